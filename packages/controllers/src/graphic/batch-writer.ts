import type { BusWrite, Costs } from '@nematic/core';

/** What one chip's writes have in common. */
export type Pace = Pick<BusWrite, 'busyUs' | 'statusMask'>;

/** The price of a move of the address pointer that takes this many commands. */
export function seekCost(costs: Costs, commands: number): number {
  return commands === 0 ? 0 : (costs.seekUs ?? commands * costs.commandUs);
}

const DATA_WRITES = new WeakMap<Pace, BusWrite[][]>();

/** The write of each byte. Batches share them, since an object for every byte would be most of a frame's garbage. */
function dataWrites(pace: Pace, chips: number): readonly BusWrite[] {
  const byChips = DATA_WRITES.get(pace) ?? [];
  DATA_WRITES.set(pace, byChips);
  const { busyUs, statusMask } = pace;
  byChips[chips] ??= Array.from({ length: 256 }, (_, byte) => ({
    kind: 'data',
    byte,
    chips,
    busyUs,
    statusMask,
  }));
  return byChips[chips];
}

/** Collects the writes of one batch, and adds up their time at a backend's costs. */
export class BatchWriter {
  readonly costs: Costs;
  /** True under `strategy: 'plain'`: each batch sets its own address, in the chip's simplest way. */
  readonly isPlain: boolean;
  readonly #pace: Pace;
  readonly #writes: BusWrite[] = [];
  #totalUs = 0;
  #firstChipUs = 0;
  #secondChipUs = 0;
  #thirdChipUs = 0;

  constructor(costs: Costs, pace: Pace, isPlain: boolean) {
    this.costs = costs;
    this.isPlain = isPlain;
    this.#pace = pace;
  }

  get writes(): readonly BusWrite[] {
    return this.#writes;
  }

  get busUs(): number {
    if (this.#writes.length === 0) return 0;
    const { overlaps, transactionUs = 0 } = this.costs;
    return (
      transactionUs +
      (overlaps ? Math.max(this.#firstChipUs, this.#secondChipUs, this.#thirdChipUs) : this.#totalUs)
    );
  }

  commands(bytes: readonly number[], chips = 1): void {
    for (const byte of bytes) this.#send('command', byte, chips, this.costs.commandUs);
  }

  /** The commands of one move of the address pointer. */
  seek(bytes: readonly number[], chips = 1): void {
    const share = seekCost(this.costs, bytes.length) / bytes.length;
    for (const byte of bytes) this.#send('command', byte, chips, share);
  }

  data(byte: number, chips = 1): void {
    this.#send('data', byte, chips, this.costs.dataUs);
  }

  /** A run of data bytes. */
  stream(bytes: ArrayLike<number>, chips = 1): void {
    if (bytes.length === 0) return;
    this.data(bytes[0], chips);
    const writes = this.#writes;
    const made = dataWrites(this.#pace, chips);
    for (let index = 1; index < bytes.length; index++) writes.push(made[bytes[index]]);
    this.#addTime(chips, (bytes.length - 1) * this.costs.dataUs);
  }

  read(count: number, chips = 1): void {
    for (let index = 0; index < count; index++) this.#send('read', 0, chips, this.costs.dataUs);
  }

  /** A step of a start-up, when the chip's status cannot be trusted and its time is its own. */
  blind(kind: BusWrite['kind'], byte: number, busyUs: number, chips = 1): void {
    const sendUs = kind === 'wait' ? 0 : this.costs.commandUs;
    this.#add({ kind, byte, chips, busyUs, statusMask: 0 }, Math.max(sendUs, busyUs));
  }

  #send(kind: BusWrite['kind'], byte: number, chips: number, us: number): void {
    const last = this.#writes.at(-1);
    const switches = last !== undefined && (last.kind === 'data') !== (kind === 'data');
    // Polling would cut a wait short.
    const statusMask = last?.kind === 'wait' ? 0 : this.#pace.statusMask;
    const write = { kind, byte, chips, busyUs: this.#pace.busyUs, statusMask };
    this.#add(write, switches ? us + (this.costs.switchUs ?? 0) : us);
  }

  #add(write: BusWrite, us: number): void {
    this.#writes.push(write);
    this.#addTime(write.chips, us);
  }

  #addTime(chips: number, us: number): void {
    this.#totalUs += us;
    if (chips & 1) this.#firstChipUs += us;
    if (chips & 2) this.#secondChipUs += us;
    if (chips & 4) this.#thirdChipUs += us;
  }
}
