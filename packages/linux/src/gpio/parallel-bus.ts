import type { StrobeTiming } from '@nematic/core';
import type { Syscalls } from '../system/system.ts';
import type { LineMasks, SenderSetup } from './sender.ts';
import type { Signals } from './signals.ts';
import { Flag } from './uapi.ts';

/** Strobes bytes over four or eight data lines. Each time counts from the return of the call before it. */
export class ParallelBus {
  readonly #system: Syscalls;
  readonly #signals: Signals;
  readonly #masks: LineMasks;
  readonly #timing: StrobeTiming;
  readonly #data: number;
  readonly #selects: number;
  readonly #controls: number;
  /** Towards "busy", so that polling a module that is not there times out. */
  readonly #pull: number;
  #nextStrobeNs = 0;

  constructor(system: Syscalls, signals: Signals, { masks, port, waitScale }: SenderSetup) {
    this.#system = system;
    this.#signals = signals;
    this.#masks = masks;
    const scale = Math.max(1, waitScale);
    const { setupNs, pulseNs, holdNs, cycleNs } = port.timing;
    this.#timing = {
      setupNs: setupNs * scale,
      pulseNs: pulseNs * scale,
      holdNs: holdNs * scale,
      cycleNs: cycleNs * scale,
    };
    this.#data = ((1 << masks.dataLines) - 1) << masks.dataShift;
    this.#selects = masks.selects.reduce((all, lines) => all | lines);
    this.#controls = masks.register | masks.direction | this.#selects;
    this.#pull = port.style === 'rs-e' ? Flag.pullUp : Flag.pullDown;
  }

  write(isData: boolean, byte: number, chips: number, isOneStrobe: boolean): void {
    const { register, selects, writeStrobes, dataLines } = this.#masks;
    // R/W falls before the data lines are driven again, so the two sides never drive them together.
    this.#setControls((isData ? register : 0) | selects[chips]);
    this.#signals.listenTo(0, this.#pull);
    this.#writeStrobe(writeStrobes[chips], dataLines === 8 ? byte : byte >> 4);
    if (dataLines === 4 && !isOneStrobe) this.#writeStrobe(writeStrobes[chips], byte & 0x0f);
  }

  /** Reads data or the status from one chip. */
  read(isData: boolean, chip: number): number {
    const { register, direction, selects, readStrobes, dataLines } = this.#masks;
    this.#signals.listenTo(this.#data, this.#pull);
    this.#setControls((isData ? register : 0) | direction | selects[chip]);
    const first = this.#readStrobe(readStrobes[chip]);
    return dataLines === 8 ? first : (first << 4) | this.#readStrobe(readStrobes[chip]);
  }

  /** Deselects the chips and lowers R/W, so that noise on a strobe does the least harm between batches. */
  rest(): void {
    this.#signals.drive(0, this.#masks.direction | this.#selects);
    this.#signals.listenTo(0, this.#pull);
  }

  #setControls(active: number): void {
    if (!this.#signals.drive(active, this.#controls)) return;
    this.#nextStrobeNs = Math.max(this.#nextStrobeNs, this.#system.nowNs() + this.#timing.setupNs);
  }

  /** The data changes as the strobe begins: its set-up time counts to the strobe's end. */
  #writeStrobe(strobe: number, value: number): void {
    this.#begin(strobe | (value << this.#masks.dataShift), strobe | this.#data);
    this.#end(strobe);
  }

  #readStrobe(strobe: number): number {
    this.#begin(strobe, strobe);
    const value = this.#signals.sample() >> this.#masks.dataShift;
    this.#end(strobe);
    return value;
  }

  #begin(active: number, mask: number): void {
    this.#system.waitUntil(this.#nextStrobeNs);
    this.#signals.drive(active, mask);
    this.#system.waitUntil(this.#system.nowNs() + this.#timing.pulseNs);
  }

  #end(strobe: number): void {
    this.#signals.drive(0, strobe);
    const { holdNs, cycleNs, pulseNs } = this.#timing;
    const now = this.#system.nowNs();
    // A pulse that the scheduler stretched must not eat into the gap after it.
    this.#nextStrobeNs = now + cycleNs - pulseNs;
    this.#system.waitUntil(now + holdNs);
  }
}
