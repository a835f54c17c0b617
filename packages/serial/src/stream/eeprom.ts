import type { Clock } from '@nematic/core';
import type { Piece } from '../text/dialect.ts';
import type { WearStore } from './wear-store.ts';

/** How often something may be saved: a burst, and then at a steady pace. */
export interface RateLimit {
  readonly name: string;
  readonly burst: number;
  readonly everyMs: number;
}

/** The command that sets one thing, such as the contrast. */
export interface Setting extends Piece {
  readonly name: string;
  /** True if the device writes a new value to its EEPROM. */
  readonly isSaved?: boolean;
  /** True if it puts the backlight out, which is never held back. */
  readonly isDark?: boolean;
}

/** Tracks what a device's EEPROM holds and how often it is written. On an AVR it lasts 100,000 writes. */
export class Eeprom {
  readonly #store: WearStore;
  readonly #clock: Pick<Clock, 'date'>;

  constructor(store: WearStore, clock: Pick<Clock, 'date'>) {
    this.#store = store;
    this.#clock = clock;
  }

  holds({ name, bytes }: Setting): boolean {
    return this.#store.read()[name] === String(bytes);
  }

  note({ name, bytes }: Setting): void {
    this.#keep(name, String(bytes));
  }

  /** The time until the limit allows another save: 0 or less if it does now. */
  waitMs(limit: RateLimit): number {
    return this.#steadyUntil(limit) - this.#clock.date() - (limit.burst - 1) * limit.everyMs;
  }

  spend(limit: RateLimit): void {
    this.#keep(limit.name, this.#steadyUntil(limit) + limit.everyMs);
  }

  /** When the saves so far would have ended at the steady pace, with no burst. */
  #steadyUntil({ name, burst, everyMs }: RateLimit): number {
    const now = this.#clock.date();
    const steadyUntil = Math.max(Number(this.#store.read()[name]) || 0, now);
    const latest = now + burst * everyMs;
    // A board with no clock of its own may start with a date far in the past.
    if (steadyUntil > latest) this.#keep(name, latest);
    return Math.min(steadyUntil, latest);
  }

  #keep(name: string, value: string | number): void {
    const record = this.#store.read();
    if (record[name] !== value) this.#store.write({ ...record, [name]: value });
  }
}
