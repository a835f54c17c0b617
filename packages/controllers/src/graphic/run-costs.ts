import type { Costs } from '@nematic/core';
import type { RunCosts } from '../runs/index.ts';
import { seekCost } from './batch-writer.ts';

/** For a chip whose seek takes this many commands, and whose addresses each hold this many bytes. */
export function runCosts(
  costs: Costs,
  seekCommands: number,
  unitBytes: number,
  startsOpen: boolean,
): RunCosts {
  const { dataUs, switchUs = 0 } = costs;
  return {
    seek: seekCost(costs, seekCommands),
    unit: dataUs * unitBytes,
    open: switchUs,
    close: switchUs,
    startsOpen,
  };
}
