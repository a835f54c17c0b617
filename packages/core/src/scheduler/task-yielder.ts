import { setImmediate } from 'node:timers/promises';

// Taken now, so that a test's fake timers cannot stall it.
const nextTask = setImmediate;

const MOST_ROUNDS_IN_A_TASK = 4;

/** Keeps a loop of promises from starving timers and keys. */
export class TaskYielder {
  #rounds = 0;
  #nextTask: Promise<void> | undefined;

  /** Counts a round. Gives a promise to await if there have been too many since the event loop last turned. */
  round(): Promise<void> | undefined {
    this.#nextTask ??= nextTask().then(() => {
      this.#rounds = 0;
      this.#nextTask = undefined;
    });
    return ++this.#rounds > MOST_ROUNDS_IN_A_TASK ? this.#nextTask : undefined;
  }
}
