export { type PagedDescription, type PagedGlass, type PagedTable, pagedController } from './controller.ts';
export type { PagedCommands, Step } from './planner.ts';
