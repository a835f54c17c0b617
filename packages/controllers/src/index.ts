export { createDriver } from './catalogue/create-driver.ts';
export * from './data.ts';
export * from './hd44780/public.ts';
export * from './paged/index.ts';
export * from './runs/index.ts';
export * from './text/index.ts';
