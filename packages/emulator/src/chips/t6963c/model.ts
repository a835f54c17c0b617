import type { GraphicPanel } from '@nematic/core';
import { checks } from '../../checks.ts';
import type { ChipModel } from '../chip.ts';
import { sharedRom } from '../rom.ts';
import { T6963c, TYPICAL_KHZ } from './chip.ts';
import { t6963cDecoder } from './commands.ts';
import { Screen } from './screen.ts';

export const t6963c: ChipModel = {
  typicalKhz: TYPICAL_KHZ,
  powerOnMs: 0,
  // Toshiba: five clocks.
  resetNs: Math.ceil(5e6 / TYPICAL_KHZ),
  // WG240128B datasheet, section 11.
  timing: {
    setupNs: 100,
    pulseNs: 80,
    cycleNs: 0,
    holdNs: 10,
    dataSetupNs: 80,
    dataHoldNs: 40,
    accessNs: 150,
    releaseNs: 50,
  },
  build(anyPanel, report, { fontPin, columnsPin = 80, pedantic = false }) {
    const panel = anyPanel as GraphicPanel;
    const screen = new Screen(
      panel,
      panel.ramBytes,
      sharedRom('t6963c').dots,
      checks.oneOf('fontPin', fontPin ?? panel.tile.width, [5, 6, 7, 8]),
      checks.oneOf('columnsPin', columnsPin, [32, 40, 64, 80]),
    );
    return {
      chips: [new T6963c(screen, report, pedantic)],
      view: (timeMs) => screen.view(timeMs),
      glyphs: () => screen.glyphs(),
    };
  },
  decoder: t6963cDecoder,
};
