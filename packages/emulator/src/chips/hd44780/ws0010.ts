import { BLANK_PATTERN, CELL_HEIGHT, CELL_WIDTH, type CharacterPanel } from '@nematic/core';
import type { Report } from '../../breach.ts';
import { UNKNOWN_GLYPH } from '../../glass.ts';
import type { Junk } from '../../junk.ts';
import { type ChipModel, type ChipView, onOff } from '../chip.ts';
import { drawDots, pageDot } from '../page-ram.ts';
import { sharedRom } from '../rom.ts';
import { COMMAND_US, Hd44780 } from './chip.ts';
import { hd44780Decoder } from './decoder.ts';
import { hd44780 } from './model.ts';
import { glyphsOf, viewOf } from './view.ts';

// Winstar WS0010 datasheet. It gives no time but Clear's, so the others are the HD44780's shortest.
const CLEAR_US = 6200;
const LINE_BYTES = 64;
const GRAPHIC_COLUMNS = 100;
/** The two Western fonts have no tables here, and A02 stands in for them. */
const FONTS = ['A00', 'A02', 'cyrillic', 'A02'] as const;

const isModeCommand = (byte: number) => (byte & 0xf3) === 0x13;

class Ws0010 extends Hd44780 {
  readonly syncNibbles = 5;
  font = 0;
  readonly #dots = new Uint8Array(2 * GRAPHIC_COLUMNS);
  #isGraphic = false;
  #hasPower = true;
  #column = 0;
  #page = 0;

  constructor(report: Report) {
    super(report, LINE_BYTES);
  }

  override powerOn(junk: Junk): void {
    this.command(0x17);
    super.powerOn(junk);
    junk.fill(this.#dots);
    // Unlike the HD44780, it starts by counting down.
    this.command(0x04);
  }

  override command(byte: number): number {
    if (isModeCommand(byte)) {
      this.#isGraphic = (byte & 0x08) !== 0;
      this.#hasPower = (byte & 0x04) !== 0;
    } else if (this.#isGraphic && byte & 0x80) this.#column = (byte & 0x7f) % GRAPHIC_COLUMNS;
    else if (this.#isGraphic && byte & 0x40) this.#page = byte & 1;
    else super.command(byte);
    if (byte >> 5 === 1) this.font = byte & 3;
    return byte === 0x01 ? CLEAR_US : COMMAND_US;
  }

  override data(byte: number): number {
    if (!this.#isGraphic) return super.data(byte);
    this.#dots[this.#page * GRAPHIC_COLUMNS + this.#column] = byte;
    this.#column = (this.#column + 1) % GRAPHIC_COLUMNS;
    return COMMAND_US;
  }

  view(panel: CharacterPanel, timeMs: number): ChipView {
    if (this.#hasPower && !this.#isGraphic) return viewOf([this], panel, sharedRom(FONTS[this.font]), timeMs);
    const isOn = this.isOn && this.#hasPower;
    const size = { width: panel.columns * CELL_WIDTH, height: panel.rows * CELL_HEIGHT };
    const dots = drawDots(size, isOn, (x, y) =>
      x < GRAPHIC_COLUMNS && y < 16 ? pageDot(this.#dots, GRAPHIC_COLUMNS, x, y) : 0,
    );
    const cell = { code: 0x20, pattern: BLANK_PATTERN, text: isOn ? UNKNOWN_GLYPH : ' ' };
    return { dots, isOn, cells: Array(panel.columns * panel.rows).fill(cell) };
  }
}

export const ws0010: ChipModel = {
  ...hd44780,
  powerOnMs: 500,
  build(panel, report) {
    const chip = new Ws0010(report);
    return {
      chips: [chip],
      view: (timeMs) => chip.view(panel as CharacterPanel, timeMs),
      glyphs: () => glyphsOf([chip], sharedRom(FONTS[chip.font])),
    };
  },
  decoder() {
    const basic = hd44780Decoder();
    return (write) =>
      write.kind === 'command' && isModeCommand(write.byte)
        ? `${write.byte & 0x08 ? 'Graphic' : 'Text'} mode, power ${onOff(write.byte & 0x04)}`
        : basic(write);
  },
};
