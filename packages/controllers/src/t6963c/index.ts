import type { Controller, GraphicPanel } from '@nematic/core';
import { BYTE_US } from './instructions.ts';
import { describeT6963c, type T6963cDescription } from './panel.ts';
import { createPlanner } from './planner.ts';

export const t6963c: Controller<T6963cDescription, GraphicPanel> = {
  name: 't6963c',
  listed: ['240x128', '240x64', '128x64'],
  fields: ['width', 'height', 'fontWidth', 'ramBytes', 'rotation'],
  describe: describeT6963c,
  costs: { commandUs: BYTE_US, dataUs: BYTE_US },
  createDriver: (panel, setup) => ({ planner: createPlanner(panel, setup) }),
  model: 't6963c',
};
