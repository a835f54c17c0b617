import type { GraphicPanel } from '@nematic/core';
import type { Report } from '../../breach.ts';
import type { Junk } from '../../junk.ts';
import type { Chip, ChipView } from '../chip.ts';
import { CommandReader, withNibble } from '../command-table.ts';
import { drawDots, pageDot } from '../page-ram.ts';
import { sh1107Commands } from './commands.ts';

const SIDE = 128;
const PAGES = SIDE / 8;

const AFTER_RESET = {
  ...{ page: 0, column: 0, startLine: 0, offset: 0, lines: SIDE, contrast: 0x80 },
  ...{ isOn: false, isVertical: false, isRemapped: false, scansBackwards: false, inverse: 0, lit: 0 },
};

/** Its scan runs along the memory's columns, where that of the other OLED chips runs down the pages. */
export class Sh1107 implements Chip {
  readonly memories = { ram: new Uint8Array(SIDE * PAGES) };
  readonly #reader: CommandReader;
  #state = { ...AFTER_RESET };

  constructor(report: Report) {
    this.#reader = new CommandReader(sh1107Commands(), report);
  }

  powerOn(junk: Junk): void {
    junk.fill(this.memories.ram);
    this.reset();
  }

  reset(): void {
    this.#reader.forget();
    this.#state = { ...AFTER_RESET };
  }

  command(byte: number): number {
    const [code, value] = this.#reader.take(byte) ?? [];
    const state = this.#state;
    const isSet = (code & 1) !== 0;
    if (code === undefined) return 0;
    if (code < 0x20) state.column = withNibble(state.column, code);
    else if (code <= 0x21) state.isVertical = isSet;
    else if (code >> 4 === 0xb) state.page = code & 0x0f;
    else if (code >> 4 === 0xc) state.scansBackwards = (code & 0x08) !== 0;
    else if (code === 0xa0 || code === 0xa1) state.isRemapped = isSet;
    else if (code === 0xa4 || code === 0xa5) state.lit = code & 1;
    else if (code === 0xa6 || code === 0xa7) state.inverse = code & 1;
    else if (code === 0xae || code === 0xaf) state.isOn = isSet;
    else if (code === 0x81) state.contrast = value;
    else if (code === 0xa8) state.lines = (value % SIDE) + 1;
    else if (code === 0xd3) state.offset = value % SIDE;
    else if (code === 0xdc) state.startLine = value % SIDE;
    return 0;
  }

  data(byte: number): number {
    const state = this.#state;
    this.memories.ram[state.page * SIDE + state.column] = byte;
    if (state.isVertical) state.page = (state.page + 1) % PAGES;
    else state.column = (state.column + 1) % SIDE;
    return 0;
  }

  view(panel: GraphicPanel): ChipView {
    const { isOn, contrast, offset, lines, startLine, isRemapped, scansBackwards, inverse, lit } =
      this.#state;
    // The glass is taken to be wired as its description says.
    const firstCom = (panel.columnOffset ?? 0) - Number(panel.parameters?.displayOffset ?? 0);
    const dots = drawDots(panel, isOn, (x, y) => {
      const com = firstCom + x;
      const line = ((scansBackwards ? SIDE - 1 - com : com) + offset) & (SIDE - 1);
      if (line >= lines) return 0;
      const segment = isRemapped ? SIDE - 1 - y : y;
      return (pageDot(this.memories.ram, SIDE, (line + startLine) % SIDE, segment) ^ inverse) | lit;
    });
    return { dots, isOn, contrast };
  }
}
