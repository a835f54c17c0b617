import type { CharacterPanel, Controller, I2cPort } from '@nematic/core';
import { panelChecks } from '../catalogue/checks.ts';
import { lcdColors } from '../catalogue/looks.ts';
import { blindStep } from '../hd44780/bus-writes.ts';
import { DATASHEET_COSTS, FUNCTION_SET, TWO_LINES } from '../hd44780/instructions.ts';
import { checkedCells, type RelativeDescription, SLOWEST_FACTOR } from '../hd44780/panel.ts';
import { createHd44780Driver } from '../hd44780/planner.ts';

/** A character panel with an AiP31068, such as Seeed's Grove LCDs. */
export interface Aip31068Description extends RelativeDescription<'aip31068'> {
  /** The chip of the RGB backlight. By default both of Grove's are sought, and there need be none. */
  readonly backlight?: 'grove' | 'grove-v4' | 'grove-v5' | 'none';
}

// The registers are those of Seeed's library. Zephyr's driver has the same for version 4.
const GROVE_V4 = {
  address: 0x62,
  setup: [
    [0x00, 0x00],
    [0x08, 0xff],
    [0x01, 0x20],
  ],
  red: 4,
  green: 3,
  blue: 2,
} as const;
const GROVE_V5 = {
  address: 0x30,
  reset: [0x00, 0x07],
  setup: [[0x04, 0x15]],
  red: 6,
  green: 7,
  blue: 8,
} as const;

const BACKLIGHTS: Readonly<Record<string, I2cPort['backlights']>> = {
  grove: [GROVE_V5, GROVE_V4],
  'grove-v4': [GROVE_V4],
  'grove-v5': [GROVE_V5],
  none: [],
};

/** Seeed's library and Zephyr both ask for four bits, which means nothing on I2C. The waits are Seeed's. */
const wake = () => [
  blindStep('wait', 0, 50_000),
  ...[4500, 150, undefined, undefined].map((us) => blindStep('command', FUNCTION_SET | TWO_LINES, us)),
];

export const aip31068: Controller<Aip31068Description, CharacterPanel> = {
  name: 'aip31068',
  listed: ['16x2'],
  fields: ['columns', 'rows', 'backlight'],
  describe(description) {
    const backlight = panelChecks.oneOf(
      'backlight',
      description.backlight ?? 'grove',
      Object.keys(BACKLIGHTS),
    );
    const backlights = BACKLIGHTS[backlight];
    const port: I2cPort = {
      style: 'i2c',
      chips: 1,
      addresses: [0x3e],
      slowestFactor: SLOWEST_FACTOR,
      backlights,
    };
    const look = backlight === 'none' ? undefined : { ...lcdColors('T', 'F'), backlight: 'LED, RGB' };
    return { ...checkedCells('AiP31068', description, [2, 4]), ports: [port], look };
  },
  costs: DATASHEET_COSTS,
  createDriver: (panel, setup) => createHd44780Driver(panel, { ...setup, wake }),
  model: 'aip31068',
};
