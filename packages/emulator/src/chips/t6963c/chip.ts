import type { Report } from '../../breach.ts';
import { hex } from '../../hex.ts';
import type { Junk } from '../../junk.ts';
import { type Chip, isBlinkShown } from '../chip.ts';
import { commandName } from './commands.ts';
import { BLINK_MS, type Screen } from './screen.ts';

/** Toshiba: the clock for 40 columns of 128 rows at 60 Hz. */
export const TYPICAL_KHZ = 4915;
/** Toshiba: one byte in 16 clocks at most. */
const BYTE_US = 16_000 / TYPICAL_KHZ;
/** Densitron's application notes: 32 clocks for a simple command. */
const COMMAND_US = 32_000 / TYPICAL_KHZ;
const SCAN_LINE_US = 130;

const SET_POINTER = 0x24;
const AUTO_WRITE = 0xb0;
const AUTO_RESET = 0xb2;
const IS_DEFINED = Array.from({ length: 256 }, (_, byte) => commandName(byte) !== undefined);

export class T6963c implements Chip {
  readonly memories: Chip['memories'];
  readonly isFourBit = false;
  stallUs = 0;
  readonly #screen: Screen;
  readonly #report: Report;
  readonly #isPedantic: boolean;
  #pointer = 0;
  #auto: 'write' | 'read' | undefined;
  /** The last two data bytes, the newer in the high byte. */
  #operands = 0;
  #operandCount = 0;
  #lastCommand = 0;
  #fetched = 0;
  #hasRangeError = false;

  constructor(screen: Screen, report: Report, isPedantic: boolean) {
    this.#screen = screen;
    this.#report = report;
    this.#isPedantic = isPedantic;
    this.memories = { ram: screen.ram };
  }

  powerOn(junk: Junk): void {
    const screen = this.#screen;
    const word = () => junk.byte() * 256 + junk.byte();
    junk.fill(screen.ram);
    screen.textHome = word();
    screen.graphicHome = word();
    screen.textArea = junk.byte();
    screen.graphicArea = junk.byte();
    screen.cgOffset = junk.byte() & 0x1f;
    screen.mode = junk.byte() & 0x0b;
    this.#pointer = word();
    this.reset();
  }

  reset(): void {
    this.#screen.display = 0;
    this.#screen.isReversed = false;
    this.#auto = undefined;
    this.#operandCount = 0;
    this.#hasRangeError = false;
  }

  command(byte: number): number {
    this.stallUs = 0;
    if (this.#auto !== undefined && byte !== AUTO_RESET) {
      this.#report(
        'auto-mode',
        `Command ${hex(byte)} came in auto ${this.#auto} mode and was lost. Send 0xB2 first.`,
      );
      return COMMAND_US;
    }
    if (byte === AUTO_WRITE && this.#lastCommand !== SET_POINTER && this.#isPedantic) {
      this.#report('auto-mode', 'An auto write must follow Set Address Pointer (WG240128B datasheet).');
    }
    this.#lastCommand = byte;
    if (!IS_DEFINED[byte]) this.#report('undefined-command', `The T6963C has no command ${hex(byte)}.`);
    else if (byte < 0x80) this.#setRegister(byte);
    else this.#execute(byte);
    this.#operandCount = 0;
    return byte === 0xe0 || byte === 0xe8 ? SCAN_LINE_US : COMMAND_US;
  }

  data(byte: number): number {
    this.stallUs = 0;
    if (this.#auto === 'write') this.#store(byte, 1);
    else if (this.#auto === 'read')
      this.#report('auto-mode', `Data ${hex(byte)} was written in auto read mode.`);
    else {
      this.#operands = (this.#operands >> 8) | (byte << 8);
      this.#operandCount = Math.min(2, this.#operandCount + 1);
    }
    return BYTE_US;
  }

  status(isBusy: boolean, timeMs: number): number {
    // Toshiba calls bits 0 and 1 invalid in auto mode, but u8glib polls them there and works on glass.
    const autoReady = this.#auto === 'read' ? 0x04 : this.#auto === 'write' ? 0x08 : 0;
    const ready = this.#isPedantic ? autoReady || 0x03 : autoReady | 0x03;
    const blink = isBlinkShown(timeMs, BLINK_MS) ? 0x80 : 0;
    return (isBusy ? 0 : ready) | 0x20 | (this.#hasRangeError ? 0x40 : 0) | blink;
  }

  output(): number {
    return this.#auto === 'read' ? this.#screen.ram[this.#screen.indexOf(this.#pointer)] : this.#fetched;
  }

  endRead(): number {
    if (this.#auto === 'read') this.#access(1);
    else if (this.#auto === 'write') this.#report('auto-mode', 'Data was read in auto write mode.');
    return BYTE_US;
  }

  #setRegister(byte: number): void {
    this.#needOperands(byte, 2);
    const screen = this.#screen;
    const word = this.#operands;
    if (byte === 0x21) {
      screen.cursorColumn = word & 0x7f;
      screen.cursorRow = (word >> 8) & 0x1f;
    } else if (byte === 0x22) screen.cgOffset = word & 0x1f;
    else if (byte === 0x24) this.#pointer = word;
    else if (byte === 0x40) screen.textHome = word;
    else if (byte === 0x41) screen.textArea = word & 0xff;
    else if (byte === 0x42) screen.graphicHome = word;
    else screen.graphicArea = word & 0xff;
    // Toshiba: such a command stalls the chip if it meets the end of a scan line, which a driver cannot foresee.
    // u8g2 never waits for that, and works on glass.
    if (this.#isPedantic) this.stallUs = SCAN_LINE_US;
  }

  #execute(byte: number): void {
    const screen = this.#screen;
    const low = byte & 0x0f;
    switch (byte & 0xf0) {
      case 0x80:
        screen.mode = low;
        break;
      case 0x90:
        screen.display = low;
        break;
      case 0xa0:
        screen.cursorLines = low + 1;
        break;
      case 0xb0:
        this.#auto = low === 0 ? 'write' : low === 1 ? 'read' : undefined;
        break;
      case 0xc0: {
        const step = low < 2 ? 1 : low < 4 ? -1 : 0;
        if (low & 1) this.#fetched = screen.ram[this.#access(step)];
        else {
          this.#needOperands(byte, 1);
          this.#store(this.#operands >> 8, step);
        }
        break;
      }
      case 0xd0:
        // RA6963 datasheet v1.3. From memory: the flag is in the first operand, and a second is ignored.
        this.#needOperands(byte, 1);
        screen.isReversed = ((this.#operandCount === 2 ? this.#operands : this.#operands >> 8) & 1) === 1;
        break;
      case 0xe0:
        this.#peekOrCopy(low === 8);
        break;
      default: {
        const index = this.#access(0);
        const bit = 1 << (low & 7);
        screen.ram[index] = low & 8 ? screen.ram[index] | bit : screen.ram[index] & ~bit;
      }
    }
  }

  #peekOrCopy(isCopy: boolean): void {
    const screen = this.#screen;
    const offset = (this.#pointer - screen.graphicHome) & 0xffff;
    this.#hasRangeError = offset >= screen.graphicArea * screen.size.height;
    if (this.#hasRangeError) return;
    const y = Math.floor(offset / screen.graphicArea);
    const first = offset % screen.graphicArea;
    if (!isCopy) this.#fetched = screen.byteAt(first, y, true);
    else if (screen.hasAttributes)
      this.#report('mode', 'Screen copy is not available in text attribute mode.');
    else {
      for (let column = first; column < screen.graphicArea; column++) {
        screen.ram[screen.indexOf(this.#pointer + column - first)] = screen.byteAt(column, y, true);
      }
    }
  }

  #store(byte: number, step: number): void {
    this.#screen.ram[this.#access(step)] = byte;
  }

  /** Gives the index in RAM of the byte at the pointer, and steps the pointer. */
  #access(step: number): number {
    const address = this.#pointer;
    this.#pointer = (address + step) & 0xffff;
    const { length } = this.#screen.ram;
    if (address < length) return address;
    const index = this.#screen.indexOf(address);
    this.#report(
      'beyond-ram',
      `Address ${hex(address, 4)} is beyond the ${length} bytes of RAM, and reaches ${hex(index, 4)}.`,
    );
    return index;
  }

  #needOperands(byte: number, count: number): void {
    if (this.#operandCount >= count) return;
    this.#report(
      'operands',
      `Command ${hex(byte)} (${commandName(byte)}) had ${this.#operandCount} of its ${count} operands. They go before the command.`,
    );
  }
}
