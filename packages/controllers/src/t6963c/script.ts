import type { BusWrite, Costs } from '@nematic/core';
import * as op from './instructions.ts';

/** In the record of the RAM, a byte that may hold anything. */
export const UNKNOWN = -1;

/** What is known of the chip's RAM and address pointer. */
export interface Memory {
  readonly ram: Int16Array;
  readonly pointer: number | undefined;
}

/** A backend's costs for the chip's operations, in microseconds. */
export function pricesOf({ commandUs, dataUs, seekUs, switchUs = 0 }: Costs) {
  // Every operation ends in a command, so one that carries data switches twice.
  const switchesUs = 2 * switchUs;
  const registerUs = seekUs ?? 2 * dataUs + commandUs + switchesUs;
  const autoUs = 2 * commandUs + switchesUs;
  return {
    commandUs,
    dataUs,
    /** Setting the pointer, or any other register. */
    registerUs,
    /** Entering and leaving auto mode. */
    autoUs,
    /** Rewriting this many unchanged bytes costs as much as a seek past them. */
    gapToSeek: (registerUs + autoUs) / dataUs,
    /** A byte outside auto mode. */
    singleUs: dataUs + commandUs + switchesUs,
  };
}

export type Prices = ReturnType<typeof pricesOf>;

function write(kind: BusWrite['kind'], byte: number, statusMask = op.READY, busyUs = op.BYTE_US): BusWrite {
  return { kind, byte, chips: 1, busyUs, statusMask };
}

/** Most of a batch is these, so they are made once. */
const AUTO_DATA = Array.from({ length: 256 }, (_, byte) => write('data', byte, op.AUTO_WRITE_READY));

/** Collects the writes of one batch, adds up their time, and keeps a record of what the RAM then holds. */
export class Script implements Memory {
  readonly writes: BusWrite[] = [];
  readonly ram: Int16Array;
  pointer: number | undefined;
  costUs = 0;
  readonly #prices: Prices;
  /** The run of bytes that is in `ram` and still to be sent. */
  #start = 0;
  #end = 0;

  constructor(prices: Prices, { ram, pointer }: Memory) {
    this.#prices = prices;
    this.ram = ram.slice();
    this.pointer = pointer;
  }

  reset(): void {
    this.writes.push(write('reset', 0, op.UNTRUSTED, op.RESET_US));
  }

  /** Leaves auto mode, if the chip was in it. Stray operands do no harm, since the last ones sent count. */
  realign(): void {
    this.command(op.AUTO_END, op.UNTRUSTED);
  }

  command(byte: number, statusMask = op.READY): void {
    this.writes.push(write('command', byte, statusMask));
    this.costUs += this.#prices.commandUs;
  }

  register(command: number, value: number): void {
    const last = write('command', command, op.READY, op.REGISTER_US);
    this.writes.push(write('data', value & 0xff), write('data', value >> 8), last);
    this.costUs += this.#prices.registerUs;
  }

  read(start: number, length: number): void {
    this.register(op.SET_POINTER, start);
    this.command(op.AUTO_READ);
    for (let count = 0; count < length; count++) this.writes.push(write('read', 0, op.AUTO_READ_READY));
    this.command(op.AUTO_END, op.AUTO_READ_READY);
  }

  /** Makes the RAM from `address` hold these bytes of `source`. Call it in rising order, and then `flush`. */
  store(address: number, source: ArrayLike<number>, from: number, length: number): void {
    const { ram } = this;
    const offset = from - address;
    let first = address;
    let last = address + length - 1;
    while (first <= last && ram[first] === source[first + offset]) first++;
    if (first > last) return;
    while (ram[last] === source[last + offset]) last--;

    const { gapToSeek } = this.#prices;
    let end = this.#end;
    for (let at = first; at <= last; at++) {
      if (ram[at] === source[at + offset]) continue;
      if (end === 0 || at - end >= gapToSeek) {
        this.#end = end;
        this.flush();
        this.#start = at;
      }
      ram[at] = source[at + offset];
      end = at + 1;
    }
    this.#end = end;
  }

  /** Sends the run that `store` has gathered. */
  flush(): void {
    const { ram, writes } = this;
    const start = this.#start;
    const end = this.#end;
    if (end === 0) return;
    const { registerUs, autoUs, dataUs, singleUs } = this.#prices;
    const seeks = start !== this.pointer;
    const streamUs = autoUs + (end - start) * dataUs;
    // The WG240128B's datasheet wants the pointer set before every auto write.
    const streams = streamUs + (seeks ? 0 : registerUs) < (end - start) * singleUs;
    if (seeks || streams) this.register(op.SET_POINTER, start);
    if (streams) {
      writes.push(write('command', op.AUTO_WRITE));
      for (let at = start; at < end; at++) writes.push(AUTO_DATA[ram[at]]);
      writes.push(write('command', op.AUTO_END, op.AUTO_WRITE_READY));
    } else {
      for (let at = start; at < end; at++)
        writes.push(write('data', ram[at]), write('command', op.WRITE_AND_STEP));
    }
    this.costUs += streams ? streamUs : (end - start) * singleUs;
    this.pointer = end;
    this.#end = 0;
  }
}
