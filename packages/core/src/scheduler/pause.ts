import type { Clock } from '../clock.ts';

/** A wait that can be cut short. */
export class Pause {
  readonly #clock: Pick<Clock, 'after'>;
  #end: (() => void) | undefined;

  constructor(clock: Pick<Clock, 'after'>) {
    this.#clock = clock;
  }

  wait(ms: number): Promise<void> {
    return new Promise((resolve) => {
      const cancel = this.#clock.after(ms, () => this.end());
      this.#end = () => {
        cancel();
        resolve();
      };
    });
  }

  end(): void {
    this.#end?.();
    this.#end = undefined;
  }
}
