import type { CharacterPanel, Controller } from '@nematic/core';
import { DATASHEET_COSTS } from './instructions.ts';
import { describeHd44780, type Hd44780Description } from './panel.ts';
import { createHd44780Driver } from './planner.ts';

export const hd44780: Controller<Hd44780Description, CharacterPanel> = {
  name: 'hd44780',
  fields: ['columns', 'rows', 'rom', 'split'],
  describe: describeHd44780,
  costs: DATASHEET_COSTS,
  createDriver: createHd44780Driver,
  model: 'hd44780',
};
