export { chooseRuns } from './choose-runs.ts';
export type { Run, RunCosts } from './types.ts';
