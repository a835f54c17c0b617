import type { RunCosts, RunPlan } from './types.ts';

/**
 * The cheapest way to write the dirty addresses, which must be in rising order, in one upward sweep. The
 * sweep may begin at the pointer and come back for the addresses below it.
 */
export function chooseRuns(dirty: ArrayLike<number>, pointer: number | undefined, costs: RunCosts): RunPlan {
  if (dirty.length === 0) return { runs: [], cost: 0, pointer };
  const first = costs.ring === undefined ? 0 : afterWidestGap(dirty, costs.ring);
  const plan = sweep(dirty, first, pointer, costs);
  if (pointer === undefined) return plan;
  const next = firstAtOrAbove(dirty, pointer) % dirty.length;
  // Starting out of order pays only if it saves the first seek.
  if (next === first || !isBridged(pointer, dirty[next], costs.startsOpen ?? false, costs)) return plan;
  const fromPointer = sweep(dirty, next, pointer, costs);
  return fromPointer.cost < plan.cost ? fromPointer : plan;
}

/** The units to rewrite on the way, or a negative number if writing on never gets there. */
function gapBetween(from: number, to: number, ring: number | undefined): number {
  return to < from && ring !== undefined ? to - from + ring : to - from;
}

/** Whether writing on is the cheaper way to an address. On a tie a seek wins, since it leaves clean units alone. */
function isBridged(from: number, to: number, isOpen: boolean, costs: RunCosts): boolean {
  const { seek, unit, open = 0, close = 0, ring, canBridge } = costs;
  const gap = gapBetween(from, to, ring);
  if (gap <= 0) return gap === 0;
  return gap * unit < seek + (isOpen ? close + open : 0) && (canBridge?.(from, to) ?? true);
}

/** Visits the dirty addresses from index `first` and round again. Each gap is a choice of its own. */
function sweep(
  dirty: ArrayLike<number>,
  first: number,
  pointer: number | undefined,
  costs: RunCosts,
): RunPlan {
  const { seek, unit, open = 0, close = 0, ring, startsOpen = false } = costs;
  const runs: { start: number; length: number; seek: boolean }[] = [];
  let run: (typeof runs)[number] | undefined;
  let cost = 0;
  let at = pointer;
  for (let index = 0; index < dirty.length; index++) {
    const address = dirty[(first + index) % dirty.length];
    if (run !== undefined && address === at) run.length++;
    else {
      const isOpen = startsOpen || run !== undefined;
      const from = at !== undefined && isBridged(at, address, isOpen, costs) ? at : undefined;
      if (from === undefined) cost += (isOpen ? close : 0) + seek + open;
      else if (!isOpen) cost += open;
      if (from === undefined || run === undefined) {
        run = { start: from ?? address, length: 0, seek: from === undefined };
        runs.push(run);
      }
      run.length += gapBetween(from ?? address, address, ring) + 1;
    }
    at = address + 1 === ring ? 0 : address + 1;
  }
  for (const { length } of runs) cost += length * unit;
  return { runs, cost, pointer: at };
}

function afterWidestGap(dirty: ArrayLike<number>, ring: number): number {
  let best = 0;
  let widest = dirty[0] + ring - dirty[dirty.length - 1];
  for (let index = 1; index < dirty.length; index++) {
    if (dirty[index] - dirty[index - 1] > widest) {
      widest = dirty[index] - dirty[index - 1];
      best = index;
    }
  }
  return best;
}

function firstAtOrAbove(dirty: ArrayLike<number>, address: number): number {
  let index = 0;
  while (index < dirty.length && dirty[index] < address) index++;
  return index;
}
