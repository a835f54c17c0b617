export * from './key-tables.ts';
export * from './key-tracker.ts';
export * from './quadrature.ts';
