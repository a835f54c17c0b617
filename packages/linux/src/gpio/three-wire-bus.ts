import type { Syscalls } from '../system/system.ts';
import type { LineMasks, SenderSetup } from './sender.ts';
import type { Signals } from './signals.ts';

/** ST7920 datasheet, serial mode at 2.7 V: SCLK is high and low for 300 ns each. Other times are shorter. */
const HALF_CLOCK_NS = 300;
/** Five ones, R/W, RS and a zero. */
const START_COMMAND = 0xf8;
const START_DATA = 0xfa;

/** The ST7920's serial bus, which takes a bit as the clock rises. */
export class ThreeWireBus {
  readonly #system: Syscalls;
  readonly #signals: Signals;
  readonly #masks: LineMasks;
  readonly #halfClockNs: number;

  constructor(system: Syscalls, signals: Signals, { masks, waitScale }: SenderSetup) {
    this.#system = system;
    this.#signals = signals;
    this.#masks = masks;
    this.#halfClockNs = HALF_CLOCK_NS * Math.max(1, waitScale);
  }

  /** Dropping the select resets the chip's bit counter, so a stray clock spoils only one byte. */
  write(isData: boolean, byte: number): void {
    const { selects, writeStrobes, dataShift } = this.#masks;
    const [select, clock, data] = [selects[1], writeStrobes[1], 1 << dataShift];
    const frame = ((isData ? START_DATA : START_COMMAND) << 16) | ((byte & 0xf0) << 8) | ((byte & 0x0f) << 4);
    for (let bit = 23; bit >= 0; bit--) {
      this.#hold(select | (((frame >> bit) & 1) << dataShift), select | clock | data);
      this.#hold(clock, clock);
    }
    this.#hold(0, clock);
    this.#hold(0, select);
  }

  #hold(active: number, mask: number): void {
    this.#signals.drive(active, mask);
    this.#system.waitUntil(this.#system.nowNs() + this.#halfClockNs);
  }
}
