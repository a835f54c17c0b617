import type { GraphicPanel } from '@nematic/core';
import type { Controller } from '../controller.ts';
import { graphicPlanner } from '../graphic/planner.ts';
import { KS0108 } from './chip.ts';
import { BUSY_US } from './instructions.ts';
import { describeKs0108, type Ks0108Description } from './panel.ts';

export const ks0108: Controller<Ks0108Description, GraphicPanel> = {
  fields: ['width', 'height', 'selectActive', 'rotation'],
  describe: describeKs0108,
  costs: { commandUs: BUSY_US, dataUs: BUSY_US },
  createDriver: (_panel, setup) => ({ planner: graphicPlanner(KS0108, setup) }),
};
