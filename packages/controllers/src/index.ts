export { createDriver } from './catalogue/create-driver.ts';
export * from './data.ts';
export { createHd44780Driver, type Hd44780Setup } from './hd44780/planner.ts';
export * from './paged/index.ts';
export * from './runs/index.ts';
export * from './text/index.ts';
