import type { Costs } from '@nematic/core';
import type { RunCosts } from '../runs/index.ts';

/**
 * Where a seek is very dear, rewriting a long gap can be cheaper by a hair. A lone changed unit stops short
 * of that, so that one pixel never takes more than 10 writes.
 */
const LONGEST_LONE_GAP = 3;

/** The part of the run costs that all these chips share, for a plan with `count` dirty units. */
export function streamCosts(costs: Costs, count: number, unitBytes = 1) {
  const { dataUs, switchUs = 0 } = costs;
  return {
    unit: dataUs * unitBytes,
    open: switchUs,
    close: switchUs,
    canBridge: (from: number, to: number) => count > 1 || to - from <= LONGEST_LONE_GAP,
  } satisfies Partial<RunCosts>;
}
