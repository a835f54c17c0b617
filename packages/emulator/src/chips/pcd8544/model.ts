import type { GraphicPanel } from '@nematic/core';
import type { Report } from '../../breach.ts';
import { hex } from '../../hex.ts';
import type { Junk } from '../../junk.ts';
import type { Chip, ChipModel, ChipView } from '../chip.ts';
import { oneChip } from '../one-chip.ts';
import { drawDots, pageDot } from '../page-ram.ts';

const COLUMNS = 84;
const PAGES = 6;

// Philips PCD8544 datasheet, tables 1 and 2.
const POWER_DOWN = 4;
const VERTICAL = 2;
const EXTENDED = 1;
const DISPLAY_MODES: Readonly<Record<number, string | undefined>> = {
  8: 'Blank display',
  9: 'Light every dot',
  12: 'Normal display',
  13: 'Inverse display',
};

const isFunctionSet = (byte: number) => byte >> 3 === 4;

function instructionName(byte: number, isExtended: boolean): string | undefined {
  if (byte === 0) return 'No operation';
  if (isFunctionSet(byte)) {
    return `Function set: ${byte & EXTENDED ? 'extended' : 'basic'}${byte & POWER_DOWN ? ', power down' : ''}`;
  }
  if (byte & 0x80) return `Set ${isExtended ? 'voltage' : 'column'} ${byte & 0x7f}`;
  if (!isExtended) return byte >> 3 === 8 ? `Set page ${byte & 7}` : DISPLAY_MODES[byte];
  if (byte >> 3 === 2) return `Set bias ${byte & 7}`;
  return byte >> 2 === 1 ? `Set temperature curve ${byte & 3}` : undefined;
}

const AFTER_RESET = { modes: POWER_DOWN, display: 8, page: 0, column: 0, bias: 0, voltage: 0 };

class Pcd8544 implements Chip {
  readonly memories = { ram: new Uint8Array(COLUMNS * PAGES) };
  readonly #report: Report;
  #state = { ...AFTER_RESET };

  constructor(report: Report) {
    this.#report = report;
  }

  powerOn(junk: Junk): void {
    junk.fill(this.memories.ram);
    this.reset();
  }

  reset(): void {
    this.#state = { ...AFTER_RESET };
  }

  command(byte: number): number {
    const state = this.#state;
    const isExtended = (state.modes & EXTENDED) !== 0;
    if (instructionName(byte, isExtended) === undefined) {
      const set = isExtended ? 'extended' : 'basic';
      this.#report('undefined-command', `The PCD8544's ${set} set has no command ${hex(byte)}.`);
    } else if (isFunctionSet(byte)) state.modes = byte & 7;
    else if (byte & 0x80) state[isExtended ? 'voltage' : 'column'] = byte & 0x7f;
    else if (byte & 0x40) state.page = byte & 7;
    else if (byte & 0x10) state.bias = byte & 7;
    else if (byte & 0x08) state.display = byte;
    return 0;
  }

  data(byte: number): number {
    const state = this.#state;
    if (state.column >= COLUMNS || state.page >= PAGES) {
      this.#report('beyond-ram', `Column ${state.column} of page ${state.page} is beyond the 84 by 6.`);
      return 0;
    }
    this.memories.ram[state.page * COLUMNS + state.column] = byte;
    const isVertical = (state.modes & VERTICAL) !== 0;
    const isAtEnd = isVertical ? state.page === PAGES - 1 : state.column === COLUMNS - 1;
    if (isVertical || isAtEnd) state.page = (state.page + 1) % PAGES;
    if (!isVertical || isAtEnd) state.column = (state.column + 1) % COLUMNS;
    return 0;
  }

  /** The glass shows nothing with the voltage off, or at another bias than its description's. */
  view(panel: GraphicPanel): ChipView {
    const { modes, display, voltage, bias } = this.#state;
    const isOn = !(modes & POWER_DOWN) && display !== 8;
    const dots = drawDots(panel, isOn && voltage > 0 && bias === panel.parameters?.bias, (x, y) =>
      display === 9 ? 1 : pageDot(this.memories.ram, COLUMNS, x, y) ^ (display & 1),
    );
    return { dots, isOn };
  }
}

export const pcd8544: ChipModel = {
  resetNs: 100,
  build: oneChip(Pcd8544),
  decoder() {
    let isExtended = false;
    return ({ kind, byte }) => {
      if (kind === 'data') return `Write ${hex(byte)}`;
      if (isFunctionSet(byte)) isExtended = (byte & EXTENDED) !== 0;
      return instructionName(byte, isExtended) ?? `Undefined command ${hex(byte)}`;
    };
  },
};
