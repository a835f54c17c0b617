import type { GraphicPanel } from '@nematic/core';
import type { Controller } from '../controller.ts';
import { graphicPlanner } from '../graphic/planner.ts';
import { I2C_COSTS } from '../oled/chip.ts';
import { describeOled, type OledDescription } from '../oled/panel.ts';
import { RAM_COLUMNS, sh1106Chip } from './chip.ts';

export const sh1106: Controller<OledDescription<'sh1106'>, GraphicPanel> = {
  fields: ['width', 'height', 'rotation'],
  // The pitch is that of the common 1.3 inch module.
  describe: (description) => describeOled(description, { ramColumns: RAM_COLUMNS, pitch: 0.23 }),
  costs: I2C_COSTS,
  createDriver: ({ height }, setup) => ({ planner: graphicPlanner(sh1106Chip(height), setup) }),
};
