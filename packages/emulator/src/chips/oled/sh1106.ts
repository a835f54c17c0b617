import type { Report } from '../../breach.ts';
import { withNibble } from '../command-table.ts';
import { sh1106Commands } from './commands.ts';
import { Oled } from './oled.ts';

const COLUMNS = 132;

export class Sh1106 extends Oled {
  /** The column to go back to, during read-modify-write. */
  #savedColumn: number | undefined;
  #outputRegister = 0;

  constructor(report: Report) {
    super(COLUMNS, sh1106Commands(), report);
  }

  override reset(): void {
    super.reset();
    this.hasSupply = true;
    this.#savedColumn = undefined;
  }

  data(byte: number): number {
    if (this.#isInRam()) this.memories.ram[this.page * COLUMNS + this.column++] = byte;
    return 0;
  }

  output(): number {
    return this.#outputRegister;
  }

  /** A read fetches the byte for the next one, so the first after an address is a dummy. */
  endRead(): number {
    if (this.column >= COLUMNS) return 0;
    this.#outputRegister = this.memories.ram[this.page * COLUMNS + this.column];
    if (this.#savedColumn === undefined) this.column++;
    return 0;
  }

  protected columnAt(x: number): number {
    return this.isRemapped ? x : COLUMNS - 1 - x;
  }

  protected executeOwn(code: number, values: readonly number[]): void {
    if (code < 0x20) this.column = withNibble(this.column, code);
    else if (code >> 4 === 0xb) this.page = code & 7;
    else if (code === 0xad) this.hasSupply = (values[0] & 1) !== 0;
    else if (code === 0xe0) this.#savedColumn = this.column;
    else if (code === 0xee) {
      this.column = this.#savedColumn ?? this.column;
      this.#savedColumn = undefined;
    }
  }

  #isInRam(): boolean {
    if (this.column < COLUMNS) return true;
    this.report(
      'beyond-ram',
      `Column ${this.column} is beyond the last, 131. The SH1106 does not wrap: set the address again.`,
    );
    return false;
  }
}
