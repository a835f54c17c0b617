import type { BusWrite, CharacterPanel, Controller } from '@nematic/core';
import { panelChecks } from '../catalogue/checks.ts';
import { oledColors } from '../catalogue/looks.ts';
import { blindStep } from '../hd44780/bus-writes.ts';
import { DATASHEET_COSTS, EIGHT_BITS, FUNCTION_SET, TWO_LINES } from '../hd44780/instructions.ts';
import { checkedCells, describeHd44780, type RelativeDescription, SLOWEST_FACTOR } from '../hd44780/panel.ts';
import { createHd44780Driver } from '../hd44780/planner.ts';
import { loadRom } from '../roms/index.ts';
import { createCharset } from '../text/index.ts';

/** A character OLED with a WS0010 or an RS0010, such as Winstar's WEH modules. */
export interface Ws0010Description extends RelativeDescription<'ws0010'> {
  /** Every chip has both fonts: `'A00'`, the Japanese one, by default. */
  readonly rom?: 'A00' | 'cyrillic';
}

/** The function set's low bits. The datasheet forbids the two Western fonts on a 4-bit bus. */
const FONTS = { A00: 0, cyrillic: 2 };
/** LCDproc sends it at each start, and luma its twin for graphics. */
const TEXT_MODE_POWER_ON = 0x17;
/** Where luma's copy of the Russian font differs from the LCDs' Cyrillic ROM. */
const OTHER_LETTERS = [0xd5, 0xeb];
/** The datasheet's, and LCDproc's. */
const CLEAR_US = 6200;
/** The datasheet and luma wait 500 ms after power-on, and backends stretch each wait by the factor. */
const POWER_ON_US = Math.ceil(500_000 / SLOWEST_FACTOR);
/** Adafruit's library waits only this long. */
const RESTART_US = 50_000;

/**
 * Five zero nibbles put the chip before the second half of a byte, as its datasheet says, and as luma
 * relies on. The HD44780's wake-up is not reliable here. The strobe after them completes a Home.
 */
function wake(isFourBit: boolean, font: number, isShowing: boolean): BusWrite[] {
  const mode = FUNCTION_SET | (isFourBit ? 0 : EIGHT_BITS) | TWO_LINES | font;
  return [
    blindStep('wait', 0, isShowing ? RESTART_US : POWER_ON_US),
    ...Array.from({ length: 5 }, () => blindStep('wake', 0)),
    blindStep('wake', mode, DATASHEET_COSTS.clearUs),
    // On eight lines, a chip that noise has left in 4-bit mode takes these two for one function set.
    ...(isFourBit ? [] : [blindStep('wake', mode), blindStep('wake', mode)]),
    blindStep('command', mode),
    blindStep('command', TEXT_MODE_POWER_ON),
  ];
}

export const ws0010: Controller<Ws0010Description, CharacterPanel> = {
  name: 'ws0010',
  listed: ['16x2', '20x4'],
  fields: ['columns', 'rows', 'rom'],
  describe(description) {
    const cells = checkedCells('WS0010', description, [2, 4]);
    const rom = panelChecks.oneOf('rom', description.rom ?? 'A00', ['A00', 'cyrillic']);
    return {
      ...cells,
      rom,
      ports: describeHd44780({ controller: 'hd44780', ...cells }).ports,
      look: oledColors('L'),
    };
  },
  costs: DATASHEET_COSTS,
  createDriver: (panel, setup) =>
    createHd44780Driver(panel, {
      ...setup,
      // Its letters have the HD44780's codes, but not always its dots.
      charset: createCharset(
        { ...loadRom(panel.rom), hasOwnDots: false },
        { forbidden: panel.rom === 'cyrillic' ? OTHER_LETTERS : [] },
      ),
      wake: (isShowing) =>
        wake(setup.dataLines === 4, panel.rom === 'cyrillic' ? FONTS.cyrillic : FONTS.A00, isShowing),
      slowClearUs: CLEAR_US,
      hasLongLines: true,
    }),
  model: 'ws0010',
};
