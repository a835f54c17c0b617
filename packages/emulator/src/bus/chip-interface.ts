import type { Chip } from '../chips/chip.ts';
import { hex } from '../hex.ts';
import { formatNs, type Monitor } from './monitor.ts';

/** In place of a strobe's start, for a byte whose timing someone else has seen to. */
export const UNTIMED = Number.POSITIVE_INFINITY;

const POWER_ON = -1;
const DATA = -2;

/** The bus side of one chip: its busy time, and the pairing of nibbles. */
export class ChipInterface {
  readonly chip: Chip;
  readonly #monitor: Monitor;
  readonly #nsPerUs: number;
  readonly #isPedantic: boolean;
  #busyUntilNs = 0;
  #stalledUntilNs = 0;
  /** The command that made the chip busy, or `POWER_ON` or `DATA`. */
  #busyWith = POWER_ON;
  #isHalfway = false;
  #highNibble = 0;
  #zeroNibbles = 0;
  #firstStrobeNs = 0;
  #beganAfterFault = false;
  #output = 0;

  /** `slowness` is the typical clock over this chip's. */
  constructor(chip: Chip, monitor: Monitor, slowness: number, isPedantic: boolean) {
    this.chip = chip;
    this.#monitor = monitor;
    this.#nsPerUs = 1000 * slowness;
    this.#isPedantic = isPedantic;
  }

  get busyUntilNs(): number {
    return this.#busyUntilNs;
  }

  /** Forgets any half byte, and takes nothing for a while. */
  restart(busyNs: number): void {
    this.#isHalfway = false;
    this.#busyWith = POWER_ON;
    this.settle(busyNs);
  }

  /** Ends the busy time, or cuts it to `busyNs`. */
  settle(busyNs = 0): void {
    this.#busyUntilNs = this.#monitor.nowNs + busyNs;
    this.#firstStrobeNs = Math.max(this.#firstStrobeNs, this.#monitor.nowNs);
    this.#stalledUntilNs = 0;
  }

  /** Takes the data lines at the end of a strobe. Returns the byte that they complete, or -1. */
  latch(isData: boolean, lines: number, startNs: number): number {
    // luma raises E at once and waits while it is high, so real chips need be free only as the strobe ends.
    if (!this.#isHalfway) this.#begin(this.#isPedantic ? startNs : Math.max(startNs, this.#monitor.nowNs));
    this.#zeroNibbles = isData || lines > 0x0f ? 0 : this.#zeroNibbles + 1;
    if (!this.chip.isFourBit) return lines;
    this.#isHalfway = !this.#isHalfway || this.#zeroNibbles >= (this.chip.syncNibbles ?? Infinity);
    if (!this.#isHalfway) return this.#highNibble | (lines >> 4);
    this.#highNibble = lines & 0xf0;
    return -1;
  }

  /** Executes the byte that `latch` completed. */
  executeLatched(isData: boolean, byte: number): void {
    // The repair that completes a half byte is not to blame for what a fault began.
    const { isDisturbed } = this.#monitor;
    this.#monitor.isDisturbed ||= this.#beganAfterFault;
    this.execute(isData, byte, this.#firstStrobeNs);
    this.#monitor.isDisturbed = isDisturbed;
  }

  execute(isData: boolean, byte: number, startNs: number): void {
    if (this.#isTooEarly(startNs)) {
      this.#reportBusy(`${isData ? 'Data' : 'Command'} ${hex(byte)}`, startNs);
      return;
    }
    const { chip } = this;
    this.#becomeBusy(isData ? chip.data(byte) : chip.command(byte), isData ? DATA : byte);
    if (chip.stallUs) this.#stalledUntilNs = this.#monitor.nowNs + chip.stallUs * this.#nsPerUs;
    if (!chip.isFourBit) this.#isHalfway = false;
  }

  /** What the chip puts on D7 to D0 as a read's strobe begins. */
  beginRead(isData: boolean, startNs: number): number {
    if (this.#isHalfway) return ((this.#output << 4) & 0xf0) | 0x0f;
    this.#begin(startNs);
    this.#output = this.#read(isData, startNs);
    return this.chip.isFourBit ? this.#output | 0x0f : this.#output;
  }

  endRead(isData: boolean): void {
    if (this.chip.isFourBit) this.#isHalfway = !this.#isHalfway;
    if (isData && !this.#isHalfway) this.#endDataRead(this.#firstStrobeNs);
  }

  readByte(isData: boolean, startNs: number): number {
    const byte = this.#read(isData, startNs);
    if (isData) this.#endDataRead(startNs);
    return byte;
  }

  #begin(startNs: number): void {
    this.#firstStrobeNs = startNs;
    this.#beganAfterFault = this.#monitor.isDisturbed;
  }

  #read(isData: boolean, startNs: number): number {
    if (!this.chip.output || !this.chip.status)
      throw new TypeError("The chip's model cannot be read: it lacks status() or output().");
    if (isData) return this.chip.output();
    this.#stalledUntilNs = 0;
    return this.chip.status(this.#isTooEarly(startNs), this.#monitor.nowNs / this.#nsPerUs / 1000);
  }

  #endDataRead(startNs: number): void {
    if (this.#isTooEarly(startNs)) this.#reportBusy('A data read', startNs);
    else this.#becomeBusy(this.chip.endRead?.() ?? 0, DATA);
  }

  #becomeBusy(us: number, cause: number): void {
    this.#busyUntilNs = this.#monitor.nowNs + us * this.#nsPerUs;
    this.#stalledUntilNs = 0;
    this.#busyWith = cause;
  }

  #isTooEarly(startNs: number): boolean {
    return startNs + 0.5 < Math.max(this.#busyUntilNs, this.#stalledUntilNs) && this.#monitor.checksTiming;
  }

  #reportBusy(what: string, startNs: number): void {
    const early = formatNs(Math.max(this.#busyUntilNs, this.#stalledUntilNs) - startNs);
    const cause =
      this.#busyWith === POWER_ON
        ? 'starting up after power-on'
        : `busy with ${this.#busyWith === DATA ? 'a data byte' : `command ${hex(this.#busyWith)}`}`;
    const advice =
      this.#stalledUntilNs > 0 ? ' After this command, read the status or wait out a scan line.' : '';
    this.#monitor.report(
      'busy',
      `${what} came ${early} too early and was lost: the chip was still ${cause}.${advice}`,
    );
  }
}
