import { AsyncLocalStorage } from 'node:async_hooks';
import type { Clock } from '@nematic/core';

const TIMERS = ['setTimeout', 'setInterval'] as const;
const PATCH = Symbol('nematic.timerPatch');

/** The longest delay that Node takes. */
const NEVER_MS = 2 ** 31 - 1;

/** A loop of timers with no delay is followed this far. Then it takes 1 ms a turn, as in Node. */
export const MOST_ROUNDS = 100;

/** Whose code is running, followed across `await`. One serves all displays, since each would slow every promise. */
const owner = new AsyncLocalStorage<TimerCapture>();

type StartTimer = (
  callback: (...values: unknown[]) => void,
  ms?: number,
  ...values: unknown[]
) => NodeJS.Timeout;

interface Patch {
  readonly real: StartTimer;
  isLifted: boolean;
}

const isCleared = (handle: NodeJS.Timeout): boolean => Reflect.get(handle, '_destroyed');

function unpatched(start: StartTimer): StartTimer {
  const patch: Patch | undefined = Reflect.get(start, PATCH);
  return patch ? unpatched(patch.real) : start;
}

/**
 * Moves the timers that an app starts with `setTimeout` and `setInterval` to the virtual clock. The globals
 * are patched only while the test waits for the app, and a test's own timers stay real even then.
 */
export class TimerCapture {
  readonly #clock: Clock;
  readonly #isInEffect: () => boolean;
  readonly #undelayed = new Map<NodeJS.Timeout, () => void>();
  #rounds = 0;

  constructor(clock: Clock, isInEffect: () => boolean) {
    this.#clock = clock;
    this.#isInEffect = isInEffect;
  }

  /** Runs the app's code. What that goes on to do after an `await` is the app's too. */
  during<Result>(run: () => Result): Result {
    const lift = this.patch();
    try {
      return owner.run(this, run);
    } finally {
      lift();
    }
  }

  /** Fires the timers that were set with no delay. False if there are none, or if they have no end. */
  fireUndelayed(): boolean {
    for (const handle of this.#undelayed.keys()) if (isCleared(handle)) this.#undelayed.delete(handle);
    this.#rounds = this.#undelayed.size === 0 ? 0 : this.#rounds + 1;
    if (this.#undelayed.size === 0 || this.#rounds > MOST_ROUNDS) return false;
    for (const fire of [...this.#undelayed.values()]) this.during(fire);
    return true;
  }

  /** Returns a function that takes the patch off. */
  patch(): () => void {
    const patches = TIMERS.map((name) => {
      const patch: Patch = { real: globalThis[name], isLifted: false };
      const proxy = new Proxy(patch.real, {
        get: (real, key) => (key === PATCH ? patch : Reflect.get(real, key)),
        apply: (real, _this, given: Parameters<StartTimer>) =>
          !patch.isLifted && this.#isAppRunning()
            ? this.#start(real, name === 'setInterval', ...given)
            : real(...given),
      });
      Reflect.set(globalThis, name, proxy);
      return patch;
    });
    return () => {
      for (const patch of patches) patch.isLifted = true;
      // Displays may lift their patches in any order.
      const top = (name: string): Patch | undefined => Reflect.get(globalThis, name)[PATCH];
      for (const name of TIMERS) while (top(name)?.isLifted) Reflect.set(globalThis, name, top(name)?.real);
    };
  }

  #isAppRunning(): boolean {
    // An update from outside, such as a store's, runs effects that have no owner or another's.
    return owner.getStore() === this || this.#isInEffect();
  }

  #start(
    real: StartTimer,
    repeats: boolean,
    ...[callback, ms, ...values]: Parameters<StartTimer>
  ): NodeJS.Timeout {
    // A real timer that never fires is the handle, so that the real clearTimeout works on it at any time.
    const handle = unpatched(real)(callback, NEVER_MS).unref();
    const delay = Math.max(1, Number(ms) || 0);
    const fire = () => {
      if (isCleared(handle)) return;
      if (repeats) this.#clock.after(delay, fire);
      else clearTimeout(handle);
      callback(...values);
    };
    this.#clock.after(delay, fire);
    // Whichever call comes second finds the handle cleared.
    if (!repeats && !(Number(ms) >= 1)) this.#undelayed.set(handle, fire);
    return handle;
  }
}
