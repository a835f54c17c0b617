import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { chooseRuns, type RunCosts, type RunPlan } from '../src/runs/index.ts';

const SIZE = 14;

/** Dijkstra over every sequence of the chip's operations. */
function exhaustive(dirty: number[], start: number | undefined, costs: RunCosts): number {
  const { seek, unit, open = 0, close = 0, ring } = costs;
  const queue = [{ cost: 0, done: 0, at: start, isOpen: costs.startsOpen ?? false }];
  const seen = new Set<string>();
  for (;;) {
    const cheapest = queue.reduce((best, { cost }, index) => (cost < queue[best].cost ? index : best), 0);
    const [{ cost, done, at, isOpen }] = queue.splice(cheapest, 1);
    if (done === 2 ** dirty.length - 1) return cost;
    if (seen.has(`${done} ${at} ${isOpen}`)) continue;
    seen.add(`${done} ${at} ${isOpen}`);
    queue.push({ cost: cost + (isOpen ? close : open), done, at, isOpen: !isOpen });
    for (const to of isOpen ? [] : dirty) queue.push({ cost: cost + seek, done, at: to, isOpen });
    if (at === undefined || at >= SIZE) continue;
    const index = dirty.indexOf(at);
    const written = index < 0 ? done : done | (1 << index);
    if (isOpen) queue.push({ cost: cost + unit, done: written, at: ring ? (at + 1) % ring : at + 1, isOpen });
  }
}

/** Carries a plan out, and gives what it wrote and what that cost. */
function replay({ runs }: RunPlan, dirty: number[], start: number | undefined, costs: RunCosts) {
  const written = new Set<number>();
  let [cost, pointer, isOpen] = [0, start, costs.startsOpen ?? false];
  for (const run of runs) {
    if (isOpen && run.seek) [cost, isOpen] = [cost + (costs.close ?? 0), false];
    if (run.seek) cost += costs.seek;
    else expect(pointer).toBe(run.start);
    if (!isOpen) [cost, isOpen] = [cost + (costs.open ?? 0), true];
    cost += run.length * costs.unit;
    for (let step = 0; step < run.length; step++) written.add((run.start + step) % (costs.ring ?? Infinity));
    pointer = (run.start + run.length) % (costs.ring ?? Infinity);
  }
  return { cost, pointer, missed: dirty.filter((address) => !written.has(address)) };
}

const addresses = fc
  .uniqueArray(fc.nat(SIZE - 1), { minLength: 1, maxLength: 5 })
  .map((all) => all.sort((a, b) => a - b));
const pointers = fc.option(fc.nat(SIZE - 1), { nil: undefined });
const price = fc.integer({ min: 1, max: 6 });

const anyCosts = fc.tuple(price, price, fc.nat(4), fc.boolean(), fc.boolean()).map(
  ([seek, unit, turn, startsOpen, isRing]): RunCosts => ({
    seek,
    unit,
    open: turn,
    close: turn,
    startsOpen,
    ring: isRing ? SIZE : undefined,
  }),
);

describe('chooseRuns', () => {
  it('writes nothing when nothing is dirty', () => {
    expect(chooseRuns([], 7, { seek: 3, unit: 1 })).toEqual({ runs: [], cost: 0, pointer: 7 });
  });

  it('bridges a gap of four bytes and seeks over one of six where a new run costs five', () => {
    const { runs } = chooseRuns([0, 1, 2, 7, 8, 9, 16, 17, 18], undefined, {
      seek: 3,
      unit: 1,
      open: 2,
    });
    expect(runs).toEqual([
      { start: 0, length: 10, seek: true },
      { start: 16, length: 3, seek: true },
    ]);
  });

  it('seeks where the planner forbids a bridge', () => {
    const { runs } = chooseRuns([3, 5], undefined, { seek: 9, unit: 1, canBridge: () => false });
    expect(runs.map(({ start, length }) => [start, length])).toEqual([
      [3, 1],
      [5, 1],
    ]);
  });

  it('starts at the pointer and comes back for what lies below it', () => {
    const { runs } = chooseRuns([2, 30], 30, { seek: 3, unit: 1 });
    expect(runs.map(({ start, seek }) => [start, seek])).toEqual([
      [30, false],
      [2, true],
    ]);
  });

  it('gives runs that write every dirty unit at the stated cost', () => {
    const property = fc.property(addresses, pointers, anyCosts, (dirty, pointer, costs) => {
      const plan = chooseRuns(dirty, pointer, costs);
      expect(replay(plan, dirty, pointer, costs)).toEqual({
        cost: plan.cost,
        pointer: plan.pointer,
        missed: [],
      });
    });
    fc.assert(property, { numRuns: 500 });
  });

  it('equals an exhaustive search in any order', () => {
    const property = fc.property(addresses, pointers, anyCosts, (dirty, pointer, costs) => {
      expect(chooseRuns(dirty, pointer, costs).cost).toBe(exhaustive(dirty, pointer, costs));
    });
    fc.assert(property, { numRuns: 400 });
  });
});
