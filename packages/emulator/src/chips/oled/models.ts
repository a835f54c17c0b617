import type { GraphicPanel } from '@nematic/core';
import type { Report } from '../../breach.ts';
import type { ChipModel } from '../chip.ts';
import { type CommandTable, tableDecoder } from '../command-table.ts';
import { oneChip } from '../one-chip.ts';
import { sh1106Commands, sh1107Commands, ssd1306Commands, ssd1309Commands } from './commands.ts';
import type { Oled, RowWiring } from './oled.ts';
import { Sh1106 } from './sh1106.ts';
import { Sh1107 } from './sh1107.ts';
import { Ssd1306, Ssd1309 } from './ssd1306.ts';

const USUAL: RowWiring = { firstCom: 0, alternates: true };

function oledModel(
  Chip: new (report: Report, isPedantic: boolean) => Oled,
  commands: () => CommandTable,
  strip: RowWiring,
): ChipModel {
  return {
    // No such chip is ever busy, so the clock changes nothing.
    typicalKhz: 370,
    powerOnMs: 0,
    resetNs: 3000,
    build(anyPanel, report, { pedantic = false }) {
      const panel = anyPanel as GraphicPanel;
      const chip = new Chip(report, pedantic);
      const wiring = panel.width > 64 && panel.height <= 32 ? strip : USUAL;
      return { chips: [chip], view: () => chip.view(panel, wiring) };
    },
    decoder: () => tableDecoder(commands()),
  };
}

// The wiring of 128x32 and 96x16 glass follows from the set-up that u8g2 sends to each.
export const ssd1306 = oledModel(Ssd1306, ssd1306Commands, { firstCom: 0, alternates: false });
export const sh1106 = oledModel(Sh1106, sh1106Commands, { firstCom: 16, alternates: true });
export const ssd1309 = oledModel(Ssd1309, ssd1309Commands, USUAL);

export const sh1107: ChipModel = {
  resetNs: 10_000,
  build: oneChip(Sh1107),
  decoder: () => tableDecoder(sh1107Commands()),
};
