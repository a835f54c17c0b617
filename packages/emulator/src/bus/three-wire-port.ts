import type { ChipBank } from './chip-bank.ts';
import type { Monitor } from './monitor.ts';
import { PIN } from './pins.ts';

// ST7920 datasheet, serial mode at 5 V.
const CLOCK_PHASE_NS = 200;
const DATA_NS = 40;
const SELECT_NS = 60;

const SYNC_ONES = 5;
const NEVER = Number.NEGATIVE_INFINITY;

/** The ST7920's serial bus: five ones, R/W, RS and a zero, then each byte as two nibbles padded with zeros. */
export class ThreeWirePortModel {
  readonly #bank: ChipBank;
  readonly #monitor: Monitor;
  #expects: 'sync' | 'header' | 'byte' = 'sync';
  #ones = 0;
  #bits = 0;
  #bitCount = 0;
  #isData = false;
  #clockEdgeNs = NEVER;
  #clockRiseNs = NEVER;
  #dataChangeNs = NEVER;
  #selectNs = NEVER;

  constructor(bank: ChipBank, monitor: Monitor) {
    this.#bank = bank;
    this.#monitor = monitor;
  }

  restart(): void {
    this.#expect('sync');
    this.#ones = 0;
  }

  step(oldControl: number, control: number): void {
    const monitor = this.#monitor;
    const changed = oldControl ^ control;
    if (changed & PIN.cs) {
      if (control & PIN.cs) this.#selectNs = monitor.nowNs;
      else monitor.require('hold', 'The hold time of CS after SCLK', this.#clockRiseNs, SELECT_NS);
      this.restart();
    }
    if (!(control & PIN.cs)) return;
    if (changed & PIN.sid) {
      monitor.require('hold', 'The hold time of SID after SCLK', this.#clockRiseNs, DATA_NS);
      this.#dataChangeNs = monitor.nowNs;
    }
    if (!(changed & PIN.sclk)) return;
    monitor.require('pulse', 'A phase of SCLK', this.#clockEdgeNs, CLOCK_PHASE_NS);
    this.#clockEdgeNs = monitor.nowNs;
    if (!(control & PIN.sclk)) return;
    monitor.require('setup', 'The set-up time of SID before SCLK', this.#dataChangeNs, DATA_NS);
    monitor.require('setup', 'The set-up time of CS before SCLK', this.#selectNs, SELECT_NS);
    this.#clockRiseNs = monitor.nowNs;
    for (let times = this.#bank.strobesSeen(); times > 0; times--) this.#shiftIn(control & PIN.sid ? 1 : 0);
  }

  #shiftIn(bit: number): void {
    this.#bits = (this.#bits << 1) | bit;
    this.#bitCount++;
    if (this.#expects === 'header') {
      if (this.#bitCount === 3) this.#takeHeader();
      return;
    }
    // The padding keeps five ones in a row out of the data, so they always begin a transfer.
    this.#ones = bit ? this.#ones + 1 : 0;
    if (this.#ones === SYNC_ONES) {
      this.#ones = 0;
      this.#expect('header');
    } else if (this.#expects === 'byte' && this.#bitCount === 16) this.#takeByte();
  }

  #takeHeader(): void {
    const isValid = (this.#bits & 0b101) === 0;
    if (!isValid)
      this.#monitor.report('framing', 'A start byte was neither 0xF8 nor 0xFA. The bus cannot be read.');
    this.#isData = (this.#bits & 0b010) !== 0;
    this.#expect(isValid ? 'byte' : 'sync');
  }

  #takeByte(): void {
    const bits = this.#bits;
    if (bits & 0x0f0f) this.#monitor.report('framing', 'A nibble was not followed by four zeros.');
    this.#expect('byte');
    this.#bank.write(1, this.#isData, ((bits >> 8) & 0xf0) | ((bits >> 4) & 0x0f), this.#monitor.nowNs);
  }

  #expect(next: 'sync' | 'header' | 'byte'): void {
    this.#expects = next;
    this.#bits = 0;
    this.#bitCount = 0;
  }
}
