import { FatalError } from '../backend.ts';
import type { Clock } from '../clock.ts';
import { toError } from '../errors.ts';
import { Pause } from './pause.ts';

const FIRST_RETRY_MS = 50;
const SLOWEST_RETRY_MS = 2000;

/** Tries a display or an input again after each failure, ever less often. */
export class RetryLoop {
  readonly #pause: Pause;
  readonly #onOutage: (error: Error) => void;
  #failures = 0;
  #isStopped = false;

  /** `onOutage` hears the first of each run of failures. */
  constructor(clock: Pick<Clock, 'after'>, onOutage: (error: Error) => void) {
    this.#pause = new Pause(clock);
    this.#onOutage = onOutage;
  }

  get isInOutage(): boolean {
    return this.#failures > 0;
  }

  endOutage(): void {
    this.#failures = 0;
  }

  /** Resolves when an attempt does, or when one fails after `stop`. Rejects only with a `FatalError`. */
  async run(attempt: () => Promise<void>, release: (error: Error) => Promise<void>): Promise<void> {
    do {
      try {
        return await attempt();
      } catch (thrown) {
        const error = toError(thrown);
        if (error instanceof FatalError) throw error;
        if (this.#failures++ === 0) this.#onOutage(error);
        // The device has just failed, so a failure to release it is no news.
        await release(error).catch(() => {});
      }
      const delayMs = Math.min(FIRST_RETRY_MS * 2 ** (this.#failures - 1), SLOWEST_RETRY_MS);
      if (!this.#isStopped) await this.#pause.wait(delayMs);
    } while (!this.#isStopped);
  }

  stop(): void {
    this.#isStopped = true;
    this.#pause.end();
  }
}
