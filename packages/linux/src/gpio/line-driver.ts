import type { BusWrite } from '@nematic/core';
import type { Syscalls } from '../system/system.ts';
import { ParallelBus } from './parallel-bus.ts';
import type { SenderSetup } from './sender.ts';
import { Signals } from './signals.ts';
import { ThreeWireBus } from './three-wire-bus.ts';

/** The longest that any of the controllers is given: u8g2's figure for the KS0108. */
const RESET_PULSE_NS = 5_000_000;
/** A short pause between status reads spares the bus, and costs less than one turn of the data lines. */
const POLL_GAP_NS = 10_000;
const CHIPS = [1, 2, 4];

/** Carries out batches on claimed lines. It blocks, so it runs in a thread of its own. */
export class LineDriver {
  readonly #system: Syscalls;
  readonly #setup: SenderSetup;
  readonly #isStopping: () => boolean;
  readonly #signals: Signals;
  readonly #bus: ParallelBus | ThreeWireBus;
  /** When each chip is sure to be free, indexed by its mask. */
  readonly #readyNs = [0, 0, 0, 0, 0];

  constructor(system: Syscalls, setup: SenderSetup, isStopping: () => boolean) {
    this.#system = system;
    this.#setup = setup;
    this.#isStopping = isStopping;
    this.#signals = new Signals(system, setup);
    this.#bus = new (setup.masks.dataLines === 1 ? ThreeWireBus : ParallelBus)(system, this.#signals, setup);
  }

  run(writes: readonly BusWrite[], isLit: boolean): Uint8Array {
    const { backlight } = this.#setup.masks;
    const readBack: number[] = [];
    this.#signals.drive(isLit ? backlight : 0, backlight);
    try {
      for (const write of writes) {
        if (write.kind !== 'wait') this.#awaitChips(write);
        if (this.#isStopping()) throw new Error('The display was closed in mid-write.');
        if (write.kind === 'read') readBack.push(this.#read(true, write.chips));
        else if (write.kind === 'reset') this.#pulseReset();
        else if (write.kind !== 'wait') {
          this.#bus.write(write.kind === 'data', write.byte, write.chips, write.kind === 'wake');
        }
        this.#markBusy(write);
      }
    } finally {
      if (this.#bus instanceof ParallelBus) this.#bus.rest();
    }
    return Uint8Array.from(readBack);
  }

  #markBusy({ chips, busyUs }: BusWrite): void {
    const busyNs = busyUs * 1000 * this.#setup.port.slowestFactor * this.#setup.waitScale;
    const now = this.#system.nowNs();
    for (const chip of CHIPS) {
      if (chips & chip) this.#readyNs[chip] = Math.max(this.#readyNs[chip], now) + busyNs;
    }
  }

  #awaitChips({ chips, statusMask }: BusWrite): void {
    const { pollTimeoutMs } = this.#setup;
    for (const chip of CHIPS) {
      if (!(chips & chip)) continue;
      if (pollTimeoutMs === undefined || statusMask === 0) this.#system.waitUntil(this.#readyNs[chip]);
      else this.#poll(chip, statusMask, pollTimeoutMs);
      this.#readyNs[chip] = 0;
    }
  }

  #poll(chip: number, mask: number, timeoutMs: number): void {
    const ready = this.#setup.port.style === 'cd-wr' ? mask : 0;
    const deadline = this.#system.nowNs() + timeoutMs * 1e6;
    while (!this.#isStopping()) {
      // The time is taken first, so that a thread that was put aside still looks once more.
      const isLate = this.#system.nowNs() > deadline;
      const status = this.#read(false, chip);
      if ((status & mask) === ready) return;
      if (isLate) {
        throw new Error(
          `The display stayed busy for ${timeoutMs} ms (status 0x${status.toString(16)}). Check its power, the read pin and the direction of the level shifter, or drop poll to use timed waits.`,
        );
      }
      this.#system.waitUntil(this.#system.nowNs() + POLL_GAP_NS);
    }
  }

  #read(isData: boolean, chip: number): number {
    // A read needs `poll`, by which the user confirms that the data pins can bear the module's voltage.
    if (this.#setup.pollTimeoutMs === undefined || !(this.#bus instanceof ParallelBus)) {
      throw new Error('This bus is write-only. Reading needs the poll option of gpio().');
    }
    return this.#bus.read(isData, chip);
  }

  #pulseReset(): void {
    const { reset } = this.#setup.masks;
    if (!this.#signals.drive(reset, reset)) return;
    this.#system.waitUntil(this.#system.nowNs() + RESET_PULSE_NS);
    this.#signals.drive(0, reset);
  }
}
