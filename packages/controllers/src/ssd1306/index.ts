import type { GraphicPanel } from '@nematic/core';
import type { Controller } from '../controller.ts';
import { graphicPlanner } from '../graphic/planner.ts';
import { I2C_COSTS } from '../oled/chip.ts';
import { describeOled, type OledDescription } from '../oled/panel.ts';
import { ssd1306Chip } from './chip.ts';

export const ssd1306: Controller<OledDescription<'ssd1306'>, GraphicPanel> = {
  fields: ['width', 'height', 'rotation'],
  // The pitch is that of the common 0.96 inch module.
  describe: (description) => describeOled(description, { ramColumns: 128, pitch: 0.17 }),
  costs: I2C_COSTS,
  createDriver: ({ height }, setup) => ({ planner: graphicPlanner(ssd1306Chip(height), setup) }),
};
