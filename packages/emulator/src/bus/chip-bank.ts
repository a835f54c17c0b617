import type { LoggedWrite, WriteLog } from '../write-log.ts';
import type { ChipInterface } from './chip-interface.ts';
import type { Monitor } from './monitor.ts';

/** Added to the data lines when D3 to D0 are not connected, so that their pull-ups hold them high. */
export const LOW_LINES_OPEN = 0x100;

/** A fault that waits for its turn. */
export class Countdown {
  readonly #monitor: Monitor;
  #left = -1;

  constructor(monitor: Monitor) {
    this.#monitor = monitor;
  }

  arm(skipped: number): void {
    this.#left = skipped;
  }

  get isArmed(): boolean {
    return this.#left >= 0;
  }

  /** Tells whether it was still waiting. */
  disarm(): boolean {
    const wasArmed = this.isArmed;
    this.#left = -1;
    return wasArmed;
  }

  /** Counts one event, and tells whether it is the one to spoil. */
  strikes(): boolean {
    if (this.#left < 0 || this.#monitor.isMuted || this.#left-- > 0) return false;
    this.#monitor.isDisturbed = true;
    return true;
  }
}

/** The chips that share a module's bus. All traffic passes here, to be logged and now and then spoilt. */
export class ChipBank {
  readonly interfaces: readonly ChipInterface[];
  /** The mask of every chip. */
  readonly all: number;
  readonly lostStrobe: Countdown;
  readonly doubledStrobe: Countdown;
  readonly flippedWrite: Countdown;
  flippedBits = 0;
  isInReset = false;
  readonly watchers = new Set<(write: LoggedWrite) => void>();
  readonly #monitor: Monitor;
  readonly #log: WriteLog;

  constructor(interfaces: readonly ChipInterface[], monitor: Monitor, log: WriteLog) {
    this.interfaces = interfaces;
    this.all = 2 ** interfaces.length - 1;
    this.#monitor = monitor;
    this.#log = log;
    this.lostStrobe = new Countdown(monitor);
    this.doubledStrobe = new Countdown(monitor);
    this.flippedWrite = new Countdown(monitor);
  }

  /** How many times the chips see the strobe that the host has just made. */
  strobesSeen(): number {
    return (this.lostStrobe.strikes() ? 0 : 1) + (this.doubledStrobe.strikes() ? 1 : 0);
  }

  /** One write strobe, which on a chip in 4-bit mode is half a byte. */
  strobe(chips: number, isData: boolean, lines: number, startNs: number): void {
    if (this.#refusesInReset()) return;
    const levels = lines & LOW_LINES_OPEN ? (lines & 0xf0) | 0x0f : lines;
    let flip = -1;
    let sent = -1;
    let completed = 0;
    for (let index = 0; index < this.interfaces.length; index++) {
      if (!(chips & (1 << index))) continue;
      const target = this.interfaces[index];
      const byte = target.latch(isData, levels, startNs);
      if (byte < 0) continue;
      if (flip < 0) flip = this.#flip();
      sent = target.chip.isFourBit ? byte : lines & 0xff;
      completed |= 1 << index;
      target.executeLatched(isData, byte ^ flip);
    }
    if (completed !== 0) this.#record(isData, sent, completed);
  }

  /** One whole byte, whatever the bus width. */
  write(chips: number, isData: boolean, byte: number, startNs: number): void {
    if (this.#refusesInReset()) return;
    const received = byte ^ this.#flip();
    for (let index = 0; index < this.interfaces.length; index++) {
      if (chips & (1 << index)) this.interfaces[index].execute(isData, received, startNs);
    }
    this.#record(isData, byte, chips);
  }

  #record(isData: boolean, byte: number, chips: number): void {
    if (this.#monitor.isMuted) return;
    this.#log.add(isData, byte, chips);
    if (this.watchers.size === 0) return;
    for (const watcher of this.watchers) watcher({ kind: isData ? 'data' : 'command', byte, chips });
  }

  #flip(): number {
    return this.flippedWrite.strikes() ? this.flippedBits : 0;
  }

  #refusesInReset(): boolean {
    if (this.isInReset) this.#monitor.report('reset', 'A write came while RESET was low, and was lost.');
    return this.isInReset;
  }
}
