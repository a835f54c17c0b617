import type { BusTraits, Driver, Panel, PlanOptions } from '@nematic/core';
import { controllerNamed } from './resolve-panel.ts';
import { rotatedPlanner } from './rotated-planner.ts';

/** Picks the planner, and the character set, for a panel on a backend. */
export function createDriver(
  panel: Panel,
  traits: BusTraits = {},
  asked: PlanOptions = { allowClear: true },
): Driver {
  const options = asked.strategy === 'plain' ? { ...asked, allowClear: false, allowShift: false } : asked;
  const controller = controllerNamed(panel.controller);
  const setup = { ...options, costs: traits.costs ?? controller.costs, dataLines: traits.dataLines ?? 8 };
  const driver = traits.driver?.(options) ?? controller.createDriver(panel, setup);
  if (panel.kind === 'character' || panel.rotation === 0) return driver;
  return { ...driver, planner: rotatedPlanner(driver.planner, panel.rotation) };
}
