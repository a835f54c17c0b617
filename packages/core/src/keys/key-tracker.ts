import type { AnyKey, PressOptions } from '../input.ts';
import type { KeyMeaning } from './key-tables.ts';

/** How buttons feel. All times are in milliseconds. */
export interface KeyTiming {
  /** How long a contact must be steady to count: 10 by default. */
  readonly debounceMs?: number;
  /** How long `enter` is held for a long press: 600 by default. 0 makes it act at once, as it goes down. */
  readonly longPressMs?: number;
  /** How long an arrow is held before it repeats: 400 by default. */
  readonly repeatDelayMs?: number;
  /** The time between repeats: 100 by default. 0 switches repeating off. */
  readonly repeatMs?: number;
}

/** A held digit must not fill a PIN, nor a held switch flip back and forth. */
const REPEATING: ReadonlySet<AnyKey> = new Set([
  ...['up', 'down', 'left', 'right', 'next', 'previous'],
  ...['erase', 'rewind', 'fast-forward', 'volume-up', 'volume-down'],
]);

/** The press that a held key repeats, if any. A held Backspace goes on erasing, and never goes back. */
export function repeatOf(key: AnyKey, how?: PressOptions): [AnyKey, PressOptions] | undefined {
  if (REPEATING.has(key)) return [key, { ...how, repeat: true }];
  return how?.types !== undefined && REPEATING.has(how.types) ? [how.types, { repeat: true }] : undefined;
}

function pressOf(meaning: KeyMeaning): [key: AnyKey, how?: PressOptions] {
  return typeof meaning === 'string' ? [meaning] : [meaning.key, { types: meaning.types }];
}

interface Button {
  /** The contact as last seen, and since when. */
  isClosed: boolean;
  changedAt: number;
  /** The contact after debouncing. */
  isDown: boolean;
  /** When the long press or the next repeat is due. */
  dueAt: number;
}

/** Turns time-stamped contact levels into presses. It has no timer: call `advance` when it asks. */
export class KeyTracker {
  readonly #press: (key: AnyKey, how?: PressOptions) => void;
  readonly #timing: Required<KeyTiming>;
  readonly #buttons = new Map<KeyMeaning, Button>();

  constructor(press: (key: AnyKey, how?: PressOptions) => void, timing: KeyTiming = {}) {
    const { debounceMs = 10, longPressMs = 600, repeatDelayMs = 400, repeatMs = 100 } = timing;
    this.#press = press;
    this.#timing = { debounceMs, longPressMs, repeatDelayMs, repeatMs };
  }

  /** Notes a contact's level. Presses are timed by `atMs`, so the call may come late. */
  set(key: KeyMeaning, isClosed: boolean, atMs: number): void {
    const button = this.#buttons.get(key) ?? {
      isClosed: false,
      changedAt: 0,
      isDown: false,
      dueAt: Infinity,
    };
    if (isClosed === button.isClosed) return;
    this.advance(atMs);
    this.#buttons.set(key, Object.assign(button, { isClosed, changedAt: atMs }));
  }

  /** Delivers what is due. Gives the time at which to call again, or Infinity. */
  advance(nowMs: number): number {
    let next = Infinity;
    for (const [key, button] of this.#buttons) {
      const steadyAt = button.changedAt + this.#timing.debounceMs;
      if (button.isClosed !== button.isDown && nowMs >= steadyAt) this.#settle(key, button);
      if (button.isClosed && nowMs >= button.dueAt) this.#hold(key, button, nowMs);
      next = Math.min(next, button.isClosed === button.isDown ? button.dueAt : steadyAt);
    }
    return next;
  }

  #settle(meaning: KeyMeaning, button: Button): void {
    const press = pressOf(meaning);
    const { longPressMs, repeatDelayMs, repeatMs } = this.#timing;
    const wasPending = button.dueAt !== Infinity;
    const canBeLong = press[0] === 'enter' && longPressMs > 0;
    button.isDown = button.isClosed;
    button.dueAt = Infinity;
    if (!button.isDown) {
      if (canBeLong && wasPending) this.#press(...press);
    } else if (canBeLong) {
      button.dueAt = button.changedAt + longPressMs;
    } else {
      if (repeatOf(...press) && repeatMs > 0) button.dueAt = button.changedAt + repeatDelayMs;
      this.#press(...press);
    }
  }

  /** Repeats that were missed are dropped: a burst would overshoot what the user can see. */
  #hold(meaning: KeyMeaning, button: Button, nowMs: number): void {
    const press = pressOf(meaning);
    const repeat = press[0] === 'enter' ? undefined : repeatOf(...press);
    button.dueAt = repeat ? nowMs + this.#timing.repeatMs : Infinity;
    if (repeat) this.#press(...repeat);
    else this.#press('enter', { long: true });
  }
}
