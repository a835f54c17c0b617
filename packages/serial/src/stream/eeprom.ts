import type { Clock } from '@nematic/core';
import type { Piece } from '../text/dialect.ts';
import type { WearStore } from './wear-store.ts';

/** How often something may be saved: a burst, and then at a steady pace. */
export interface Ration {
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

/** The account of a device's EEPROM, which on an AVR lasts 100,000 writes. */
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

  /** The time until the ration allows another save: 0 or less if it does now. */
  waitMs(ration: Ration): number {
    return this.#earnedAt(ration) - this.#clock.date() - (ration.burst - 1) * ration.everyMs;
  }

  spend(ration: Ration): void {
    this.#keep(ration.name, this.#earnedAt(ration) + ration.everyMs);
  }

  /** When the saves so far will have been earned. */
  #earnedAt({ name, burst, everyMs }: Ration): number {
    const now = this.#clock.date();
    const earnedAt = Math.max(Number(this.#store.read()[name]) || 0, now);
    const latest = now + burst * everyMs;
    // A board with no clock of its own may start with a date far in the past.
    if (earnedAt > latest) this.#keep(name, latest);
    return Math.min(earnedAt, latest);
  }

  #keep(name: string, value: string | number): void {
    const record = this.#store.read();
    if (record[name] !== value) this.#store.write({ ...record, [name]: value });
  }
}
