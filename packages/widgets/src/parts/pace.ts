import { type AnyKey, type KeyPress, useClock } from '@nematic/react';
import { useLayoutEffect, useState } from 'react';

/** Keys closer than this were queued up or sent by a program, and say nothing of the hand's speed. */
const QUEUED_MS = 2;
/** About a turn a second on an encoder of 20 detents. */
const FAST_TURN_MS = 60;
/** Longer than any gap between repeats. */
const RELEASED_MS = 1000;

/** Each step size is used for this many fast keys before the next. */
const KEYS_PER_STEP_SIZE = 6;
const STEP_SIZES = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000];

/** Even in the longest steps, crossing the whole range takes this many keys. */
const FEWEST_KEYS = 25;

/** Turns a fast encoder or a held key into longer steps. */
export class Pace {
  readonly #now: () => number;
  #key: AnyKey | undefined;
  #isWorking = false;
  #readyAt = 0;
  #streak = 0;
  /** Set until the code that delivered a key returns, since a busy machine can stall in the middle of a burst. */
  #isInBurst = false;

  constructor(now: () => number) {
    this.#now = now;
  }

  /** Called when a key's work is done, so that the time it took is not mistaken for the user's. */
  ready(): void {
    if (this.#isWorking) this.#readyAt = this.#now();
    this.#isWorking = false;
  }

  note(key: AnyKey, { repeat }: KeyPress): void {
    const now = this.#now();
    this.#isWorking = true;
    const gap = this.#isInBurst ? 0 : now - this.#readyAt;
    this.#isInBurst = true;
    void Promise.resolve().then(() => {
      this.#isInBurst = this.#isWorking = false;
    });
    const isTurn = key === 'next' || key === 'previous';
    const isFast = key === this.#key && (repeat ? gap < RELEASED_MS : isTurn && gap < FAST_TURN_MS);
    if (!isFast) this.#streak = 0;
    else if (repeat || gap >= QUEUED_MS) this.#streak++;
    this.#key = key;
    this.#readyAt = now;
  }

  /** The steps that the last key is worth, among `range` in all. */
  stride(range: number): number {
    const reached = STEP_SIZES.slice(0, 1 + Math.floor(this.#streak / KEYS_PER_STEP_SIZE));
    return reached.findLast((size) => size * FEWEST_KEYS <= range) ?? 1;
  }
}

export function usePace(): Pace {
  const clock = useClock();
  const [pace] = useState(() => new Pace(() => clock.now()));
  useLayoutEffect(() => pace.ready());
  return pace;
}
