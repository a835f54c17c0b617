export { type PagedDescription, pagedController } from './controller.ts';
export type { PagedCommands } from './planner.ts';
