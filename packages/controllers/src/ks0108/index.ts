import type { Controller, GraphicPanel } from '@nematic/core';
import { graphicPlanner } from '../graphic/planner.ts';
import { ks0108Chips } from './chip.ts';
import { BUSY_US } from './instructions.ts';
import { describeKs0108, type Ks0108Description } from './panel.ts';

export const ks0108: Controller<Ks0108Description, GraphicPanel> = {
  name: 'ks0108',
  listed: ['128x64', '192x64'],
  fields: ['width', 'height', 'selectActive', 'rotation'],
  describe: describeKs0108,
  costs: { commandUs: BUSY_US, dataUs: BUSY_US },
  createDriver: ({ width }, setup) => ({ planner: graphicPlanner(ks0108Chips(width), setup) }),
  model: 'ks0108',
};
