import type { Report } from '../../breach.ts';
import { hex } from '../../hex.ts';
import type { Junk } from '../../junk.ts';
import type { Chip } from '../chip.ts';

// ST7920 datasheet, at 540 kHz.
const INSTRUCTION_US = 72;
/** Its instruction table says 1.6 ms, but its start-up sequence allows 10, and no field-proven driver waits less. */
const CLEAR_US = 10_000;

/** A row of GDRAM and a line of DDRAM each hold 16 words. */
export const ROW_BYTES = 32;
export const GDRAM_ROWS = 64;

const SPACE = 0x20;

export class St7920 implements Chip {
  readonly memories = {
    ram: new Uint8Array(GDRAM_ROWS * ROW_BYTES),
    text: new Uint8Array(4 * ROW_BYTES),
    cgram: new Uint8Array(4 * ROW_BYTES),
  };
  isFourBit = false;
  isOn = false;
  isInStandby = false;
  hasGraphics = false;
  hasUnderline = false;
  hasBlock = false;
  /** In words, to the left. */
  shift = 0;
  scroll = 0;
  /** The line of text that is shown in reverse. */
  reversedLine: number | undefined;
  readonly #report: Report;
  #isExtended = false;
  #canScroll = false;
  #step = 1;
  #shiftsOnWrite = false;
  #target: keyof St7920['memories'] = 'text';
  /** In words, from the start of the target. */
  #address = 0;
  #isAtLowByte = false;
  #highByte = 0;
  /** The first half of a GDRAM address has come. */
  #awaitsColumn = false;
  #outputRegister = 0;

  constructor(report: Report) {
    this.#report = report;
  }

  /** The word of text under the cursor, or -1. */
  get cursorWord(): number {
    return this.#target === 'text' ? this.#address : -1;
  }

  powerOn(junk: Junk): void {
    junk.fill(this.memories.ram);
    junk.fill(this.memories.cgram);
    // Text is cleared by instruction, not by reset.
    junk.fill(this.memories.text);
    this.reset();
  }

  reset(): void {
    for (const byte of [0x30, 0x08, 0x06, 0x02]) this.command(byte);
    this.hasGraphics = false;
    this.#canScroll = false;
    this.scroll = 0;
    this.reversedLine = undefined;
  }

  command(byte: number): number {
    const awaitedColumn = this.#awaitsColumn;
    this.#awaitsColumn = false;
    this.#isAtLowByte = false;
    this.isInStandby = false;
    if (byte >> 5 === 1) this.#setFunction(byte);
    else if (this.#isExtended) this.#extended(byte, awaitedColumn);
    else {
      this.#basic(byte);
      if (byte === 0x01) return CLEAR_US;
    }
    return INSTRUCTION_US;
  }

  data(byte: number): number {
    const memory = this.memories[this.#target];
    const index = this.#address * 2;
    this.#awaitsColumn = false;
    if (this.#isAtLowByte) {
      memory[index] = this.#highByte;
      memory[index + 1] = byte;
      if (this.#target === 'text' && this.#shiftsOnWrite) this.shift = (this.shift + this.#step) & 15;
    } else {
      this.#highByte = byte;
      // Half a word of text shows at once. Graphics change a whole word at a time.
      if (this.#target === 'text') memory[index] = byte;
    }
    this.#advance();
    return INSTRUCTION_US;
  }

  status(isBusy: boolean): number {
    return (isBusy ? 0x80 : 0) | (this.#address & (this.#target === 'ram' ? 0x0f : 0x3f));
  }

  output(): number {
    return this.#outputRegister;
  }

  /** A read fetches the byte for the next one, so the first after an address is a dummy. */
  endRead(): number {
    this.#outputRegister = this.memories[this.#target][this.#address * 2 + (this.#isAtLowByte ? 1 : 0)];
    this.#highByte = this.#outputRegister;
    this.#advance();
    return INSTRUCTION_US;
  }

  #setFunction(byte: number): void {
    const isExtended = (byte & 0x04) !== 0;
    this.isFourBit = !(byte & 0x10);
    // The graphics bit belongs to the extended set, so the instruction that enters that set cannot change it.
    if (isExtended && this.#isExtended) this.hasGraphics = (byte & 0x02) !== 0;
    this.#isExtended = isExtended;
  }

  #basic(byte: number): void {
    if (byte & 0xc0) {
      this.#target = byte & 0x80 ? 'text' : 'cgram';
      this.#address = byte & 0x3f;
    } else if (byte & 0x10) {
      const direction = byte & 0x04 ? 1 : -1;
      if (byte & 0x08) this.shift = (this.shift - direction) & 15;
      else this.#move(direction);
    } else if (byte & 0x08) {
      this.isOn = (byte & 0x04) !== 0;
      this.hasUnderline = (byte & 0x02) !== 0;
      this.hasBlock = (byte & 0x01) !== 0;
    } else if (byte & 0x04) {
      this.#step = byte & 0x02 ? 1 : -1;
      this.#shiftsOnWrite = (byte & 0x01) !== 0;
    } else if (byte !== 0) {
      if (byte === 0x01) {
        this.memories.text.fill(SPACE);
        this.#step = 1;
      }
      this.#target = 'text';
      this.#address = 0;
      this.shift = 0;
    }
  }

  #extended(byte: number, awaitedColumn: boolean): void {
    if (byte & 0x80) this.#setGdramAddress(byte & 0x7f, awaitedColumn);
    else if (byte & 0x40) {
      if (this.#canScroll) this.scroll = byte & 0x3f;
    } else if (byte & 0x18) {
      if (!this.#mayBeRecovery(byte)) {
        this.#report(
          'undefined-command',
          `The ST7920's extended set has no command ${hex(byte)}. Select the basic set first.`,
        );
      }
    } else if (byte & 0x04) this.reversedLine = this.reversedLine === undefined ? byte & 3 : undefined;
    else if (byte & 0x02) this.#canScroll = (byte & 0x01) !== 0;
    else this.isInStandby = byte === 0x01;
  }

  #setGdramAddress(value: number, isColumn: boolean): void {
    const limit = isColumn ? ROW_BYTES / 2 : GDRAM_ROWS;
    if (value >= limit && !this.#mayBeRecovery(value)) {
      this.#report(
        'undefined-address',
        `GDRAM has no ${isColumn ? 'word' : 'row'} ${value}. The last is ${limit - 1}.`,
      );
    }
    this.#target = 'ram';
    this.#address = isColumn ? (this.#address & ~15) | (value & 15) : (value % GDRAM_ROWS) * 16;
    this.#awaitsColumn = !isColumn;
  }

  /** Recovery from an unknown nibble state ends a pending nibble with a 3, whatever instruction that makes. */
  #mayBeRecovery(byte: number): boolean {
    return this.isFourBit && (byte & 0x0f) === 3;
  }

  #advance(): void {
    if (this.#isAtLowByte) this.#move(this.#target === 'ram' ? 1 : this.#step);
    this.#isAtLowByte = !this.#isAtLowByte;
  }

  #move(step: number): void {
    const wrap = this.#target === 'ram' ? 15 : 63;
    this.#address = (this.#address & ~wrap) | ((this.#address + step) & wrap);
  }
}
