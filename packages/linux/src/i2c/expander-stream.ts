import type { BusWrite, Costs } from '@nematic/core';
import { CHARACTER_BUSY } from '../character-busy.ts';
import type { Board } from './boards.ts';

/** How the wire's time relates to the chip's. */
export interface WireTiming {
  /** Nine clocks. */
  readonly byteUs: number;
  /** What a write's `busyUs` is multiplied by. */
  readonly busyFactor: number;
}

/** The bytes from the one that lowers E to the one that may raise it again. */
const gapBytes = (busyUs: number, timing: WireTiming) =>
  Math.ceil((busyUs * timing.busyFactor) / timing.byteUs);

export function streamCosts(timing: WireTiming, prefixBytes: number): Costs {
  const bytes = (busyUs: number) => 3 + gapBytes(busyUs, timing);
  const { commandUs, dataUs, clearUs } = CHARACTER_BUSY;
  return {
    commandUs: bytes(commandUs) * timing.byteUs,
    dataUs: bytes(dataUs) * timing.byteUs,
    clearUs: bytes(clearUs) * timing.byteUs,
    // On a fast bus, RS changes within the padding.
    switchUs: gapBytes(commandUs, timing) > 1 ? 0 : timing.byteUs,
    transactionUs: (1 + prefixBytes) * timing.byteUs,
  };
}

/**
 * Turns writes into the levels of an expander's port, a byte for each change. Time passes only as bytes
 * cross the wire, so a wait is idle bytes, and holds however the bus is buffered or delayed.
 */
export class ExpanderStream {
  readonly #timing: WireTiming;
  readonly #rs: number;
  readonly #backlight: number;
  readonly #isBacklightLow: boolean;
  /** Indexed by a write's `chips`. */
  readonly #enables: readonly number[];
  readonly #nibbles: readonly number[];
  /** The port after the last byte, with E low. Undefined while it is unknown. */
  #port: number | undefined;
  /** For each chip, the index in the next stream of the first byte that may raise its E. */
  readonly #readyAt = [0, 0];

  constructor(board: Board, timing: WireTiming) {
    const [first, second = 0] = [board.e].flat().map((bit) => 1 << bit);
    this.#timing = timing;
    this.#rs = 1 << board.rs;
    this.#backlight = board.backlight === undefined ? 0 : 1 << board.backlight;
    this.#isBacklightLow = board.backlightActive === 'low';
    this.#enables = [0, first, second, first | second];
    this.#nibbles = Array.from({ length: 16 }, (_, nibble) =>
      board.data.reduce((port, bit, index) => port | (((nibble >> index) & 1) << bit), 0),
    );
  }

  /**
   * The byte with which to take over a port in any state. A PCF8574 starts with every pin high, so E may
   * fall here: with RS and the data left high, the worst that can latch is a character.
   */
  idle(isLit: boolean): number {
    return this.#rs | this.#nibbles[15] | this.#light(isLit);
  }

  forget(): void {
    this.#port = undefined;
  }

  encode(writes: readonly BusWrite[], isLit: boolean): number[] {
    const light = this.#light(isLit);
    const bytes = this.#port === undefined ? [this.idle(isLit)] : [];
    const before = this.#port ?? bytes[0];
    let port = (before & ~this.#backlight) | light;

    for (const { kind, byte, chips, busyUs } of writes) {
      if (kind === 'read')
        throw new Error('An I2C backpack is write-only here, and cannot carry out a read.');
      const chipsUsed = chips === 3 ? [0, 1] : [chips - 1];
      if (kind !== 'wait' && kind !== 'reset') {
        const rs = kind === 'data' ? this.#rs : 0;
        // RS must be steady before E rises. The data need not be: it is latched as E falls.
        if ((port & this.#rs) !== rs) {
          port ^= this.#rs;
          bytes.push(port);
        }
        for (const chip of chipsUsed) while (bytes.length < this.#readyAt[chip]) bytes.push(port);
        for (const nibble of kind === 'wake' ? [byte >> 4] : [byte >> 4, byte & 0x0f]) {
          port = this.#nibbles[nibble] | rs | light;
          bytes.push(port | this.#enables[chips], port);
        }
      }
      for (const chip of chipsUsed) {
        this.#readyAt[chip] =
          Math.max(this.#readyAt[chip], bytes.length - 1) + gapBytes(busyUs, this.#timing);
      }
    }

    if (bytes.length === 0 && port !== before) bytes.push(port);
    this.#port = port;
    for (const chip of [0, 1]) this.#readyAt[chip] = Math.max(-1, this.#readyAt[chip] - bytes.length);
    return bytes;
  }

  #light(isLit: boolean): number {
    return isLit === this.#isBacklightLow ? 0 : this.#backlight;
  }
}
