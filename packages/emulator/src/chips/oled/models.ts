import type { GraphicPanel } from '@nematic/core';
import type { Report } from '../../breach.ts';
import type { ChipModel } from '../chip.ts';
import { type CommandTable, oledDecoder, sh1106Commands, ssd1306Commands } from './commands.ts';
import type { Oled, RowWiring } from './oled.ts';
import { Sh1106 } from './sh1106.ts';
import { Ssd1306 } from './ssd1306.ts';

const FULL_HEIGHT: RowWiring = { firstCom: 0, alternates: true };

function oledModel(
  Chip: new (report: Report, isPedantic: boolean) => Oled,
  commands: () => CommandTable,
  halfHeight: RowWiring,
): ChipModel {
  return {
    // Neither chip is ever busy, so the clock changes nothing.
    typicalKhz: 370,
    powerOnMs: 0,
    resetNs: 3000,
    build(anyPanel, report, { pedantic = false }) {
      const panel = anyPanel as GraphicPanel;
      const chip = new Chip(report, pedantic);
      return { chips: [chip], view: () => chip.view(panel, panel.height > 32 ? FULL_HEIGHT : halfHeight) };
    },
    decoder: () => oledDecoder(commands()),
  };
}

// The wiring of 128x32 glass follows from the set-up that u8g2 sends to each.
export const ssd1306 = oledModel(Ssd1306, ssd1306Commands, { firstCom: 0, alternates: false });
export const sh1106 = oledModel(Sh1106, sh1106Commands, { firstCom: 16, alternates: true });
