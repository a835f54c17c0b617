import type { Controller, GraphicPanel } from '@nematic/core';
import { graphicPlanner } from '../graphic/planner.ts';
import { st7920Chip } from './chip.ts';
import { BUSY_US } from './instructions.ts';
import { describeSt7920, type St7920Description } from './panel.ts';

export const st7920: Controller<St7920Description, GraphicPanel> = {
  name: 'st7920',
  listed: ['128x64'],
  fields: ['width', 'height', 'rotation'],
  describe: describeSt7920,
  costs: { commandUs: BUSY_US, dataUs: BUSY_US },
  // No source confirms a scroll address other than 0 and 32, and imitations of the chip ignore it.
  createDriver: (_panel, { allowShift = false, ...setup }) => ({
    planner: graphicPlanner(st7920Chip(setup.dataLines), { ...setup, allowShift }),
  }),
  model: 'st7920',
};
