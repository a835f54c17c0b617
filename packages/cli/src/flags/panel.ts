import { CONTROLLERS, PANEL_NAMES } from '@nematic/controllers/data';

export { resolvePanel as parsePanel } from '@nematic/controllers/data';

/** The panels to offer in lists, as `--panel` takes them. */
export const CATALOGUE: readonly string[] = [
  ...PANEL_NAMES,
  ...CONTROLLERS.flatMap(({ name, listed = [] }) => listed.map((module) => `${name}:${module}`)),
];
