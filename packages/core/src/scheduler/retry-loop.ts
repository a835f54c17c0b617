import { FatalError } from '../backend.ts';
import type { Clock } from '../clock.ts';
import { toError } from '../errors.ts';
import { Pause } from './pause.ts';

const FIRST_RETRY_MS = 50;
const SLOWEST_RETRY_MS = 2000;

/** A device that fails again sooner than this has not recovered: its retry delay goes on growing. */
const STABLE_MS = 5000;
/** A message with a counter in it would otherwise be a new cause each time. */
const MOST_CAUSES = 8;

/** Tries a display or an input again after each failure, ever less often until it has worked for a while. */
export class RetryLoop {
  readonly #clock: Pick<Clock, 'now'>;
  readonly #pause: Pause;
  readonly #report: (error: Error) => void;
  readonly #causes = new Set<string>();
  #failures = 0;
  /** Undefined during an outage. */
  #workingSince: number | undefined = Number.NEGATIVE_INFINITY;
  #isStopped = false;

  /** `report` hears each distinct error once. */
  constructor(clock: Pick<Clock, 'after' | 'now'>, report: (error: Error) => void) {
    this.#clock = clock;
    this.#pause = new Pause(clock);
    this.#report = report;
  }

  get isInOutage(): boolean {
    return this.#workingSince === undefined;
  }

  endOutage(): void {
    this.#workingSince ??= this.#clock.now();
  }

  /** Resolves when an attempt does, or when one fails after `stop`. Rejects only with a `FatalError`. */
  async run(attempt: () => Promise<void>, release: (error: Error) => Promise<void>): Promise<void> {
    do {
      try {
        return await attempt();
      } catch (thrown) {
        const error = toError(thrown);
        if (error instanceof FatalError) throw error;
        this.#noteFailure(error);
        // The device has just failed, so a failure to release it is not reported.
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

  #noteFailure(error: Error): void {
    if (this.#workingSince !== undefined && this.#clock.now() - this.#workingSince >= STABLE_MS) {
      this.#failures = 0;
      this.#causes.clear();
    }
    this.#workingSince = undefined;
    this.#failures++;
    if (this.#causes.has(error.message) || this.#causes.size === MOST_CAUSES) return;
    this.#causes.add(error.message);
    this.#report(error);
  }
}
