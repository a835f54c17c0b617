import type { GraphicPanel } from '@nematic/core';
import type { Report } from '../../breach.ts';
import type { Junk } from '../../junk.ts';
import type { Chip, ChipModel, ChipView } from '../chip.ts';
import { CommandReader, tableDecoder, tableOf, withNibble } from '../command-table.ts';
import { oneChip } from '../one-chip.ts';
import { drawDots, pageDot } from '../page-ram.ts';

const COLUMNS = 132;
const LINES = 64;
/** One more line, for icons, which no glass here has. */
const ICON_PAGE = 8;
const ALL_CIRCUITS = 7;

/** The ST7565R's, with the UC1701's 0xFA. */
const commands = () =>
  tableOf([
    [0x00, 0x0f, 'Set column, low nibble #'],
    [0x10, 0x1f, 'Set column, high nibble #'],
    [0x20, 0x27, 'Set resistor ratio #'],
    [0x28, 0x2f, 'Set power circuits #'],
    [0x40, 0x7f, 'Set start line #'],
    [0x81, 0x81, 'Set volume', 1],
    [0xa0, 0xa1, 'Set column order #'],
    [0xa2, 0xa2, 'Bias 1/9'],
    [0xa3, 0xa3, 'Bias 1/7'],
    [0xa4, 0xa4, 'Show RAM'],
    [0xa5, 0xa5, 'Light every dot'],
    [0xa6, 0xa6, 'Normal display'],
    [0xa7, 0xa7, 'Inverse display'],
    [0xac, 0xac, 'Indicator off'],
    [0xad, 0xad, 'Indicator on', 1],
    [0xae, 0xae, 'Display off'],
    [0xaf, 0xaf, 'Display on'],
    [0xb0, 0xb8, 'Set page #'],
    [0xc0, 0xc7, 'Scan rows forwards'],
    [0xc8, 0xcf, 'Scan rows backwards'],
    [0xe0, 0xe0, 'Begin read-modify-write'],
    [0xe2, 0xe2, 'Reset'],
    [0xe3, 0xe3, 'No operation'],
    [0xee, 0xee, 'End read-modify-write'],
    [0xf8, 0xf8, 'Set booster ratio', 1],
    [0xfa, 0xfa, 'Set advanced control', 1],
  ]);

const AFTER_COMMAND_RESET = { page: 0, column: 0, startLine: 0, mirrorY: 0, ratio: 4 };
const AFTER_PIN_RESET = { ...AFTER_COMMAND_RESET, on: 0, power: 0, mirrorX: 0, bias: 0, inverse: 0, lit: 0 };

/** The ST7565, ST7567 and UC1701, on a serial bus. */
class St7565 implements Chip {
  readonly memories = { ram: new Uint8Array((COLUMNS * LINES) / 8) };
  readonly #reader: CommandReader;
  readonly #report: Report;
  #state = { ...AFTER_PIN_RESET };

  constructor(report: Report) {
    this.#reader = new CommandReader(commands(), report);
    this.#report = report;
  }

  powerOn(junk: Junk): void {
    junk.fill(this.memories.ram);
    this.reset();
  }

  reset(): void {
    this.#reader.forget();
    this.#state = { ...AFTER_PIN_RESET };
  }

  command(byte: number): number {
    const [code] = this.#reader.take(byte) ?? [];
    const state = this.#state;
    if (code === undefined) return 0;
    if (code < 0x20) state.column = withNibble(state.column, code);
    else if (code < 0x28) state.ratio = code & 7;
    else if (code < 0x30) state.power = code & 7;
    else if (code < 0x80) state.startLine = code & 0x3f;
    else if (code >> 4 === 0xb) state.page = code & 0x0f;
    else if (code >> 4 === 0xc) state.mirrorY = (code >> 3) & 1;
    else if (code === 0xa0 || code === 0xa1) state.mirrorX = code & 1;
    else if (code === 0xa2 || code === 0xa3) state.bias = code & 1;
    else if (code === 0xa4 || code === 0xa5) state.lit = code & 1;
    else if (code === 0xa6 || code === 0xa7) state.inverse = code & 1;
    else if (code === 0xae || code === 0xaf) state.on = code & 1;
    else if (code === 0xe2) Object.assign(state, AFTER_COMMAND_RESET);
    return 0;
  }

  data(byte: number): number {
    const { page, column } = this.#state;
    if (column >= COLUMNS) {
      this.#report('beyond-ram', `Column ${column} is beyond the last, 131. Set the address again.`);
      return 0;
    }
    if (page !== ICON_PAGE) this.memories.ram[page * COLUMNS + column] = byte;
    this.#state.column++;
    return 0;
  }

  /** The glass is taken to be as its description says, and shows nothing at another bias or ratio. */
  view(panel: GraphicPanel): ChipView {
    const { columnOffset = 0, parameters: glass = {} } = panel;
    const state = this.#state;
    const differs = (field: 'bias' | 'ratio' | 'mirrorX' | 'mirrorY') => state[field] !== glass[field];
    const [flipsX, flipsY] = [differs('mirrorX'), differs('mirrorY')];
    const isOn = state.on === 1 && state.power === ALL_CIRCUITS;
    const dots = drawDots(panel, isOn && !differs('bias') && !differs('ratio'), (x, y) => {
      const column = flipsX ? COLUMNS - 1 - columnOffset - x : columnOffset + x;
      const line = ((flipsY ? LINES - 1 - y : y) + state.startLine) % LINES;
      return (pageDot(this.memories.ram, COLUMNS, column, line) ^ state.inverse) | state.lit;
    });
    return { dots, isOn };
  }
}

export const st7565: ChipModel = {
  resetNs: 1000,
  build: oneChip(St7565),
  decoder: () => tableDecoder(commands()),
};
