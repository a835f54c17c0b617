import { chooseRuns, type Run, type RunCosts } from '../runs/index.ts';
import type { Prices } from './instructions.ts';
import { RING, wrap } from './layout.ts';

export function runCosts(prices: Prices, afterData: boolean, ring: number | undefined): RunCosts {
  return {
    seek: prices.seekUs,
    unit: prices.dataUs,
    open: prices.switchUs,
    close: prices.switchUs,
    startsOpen: afterData,
    ring,
  };
}

/**
 * The cheapest runs that write the dirty positions. With `park`, the counter must end there, and the cost
 * of the last seek is counted unless a run ends there by itself.
 */
export function chooseCellRuns(
  dirty: readonly number[],
  counter: number | undefined,
  park: number | undefined,
  afterData: boolean,
  prices: Prices,
): readonly Run[] {
  const costs = runCosts(prices, afterData, RING);
  const free = chooseRuns(dirty, counter, costs);
  if (park === undefined || free.pointer === park) return free.runs;

  const { seekUs, dataUs, switchUs } = prices;
  const seekAfter = (runs: readonly Run[]) => seekUs + (runs.length > 0 || afterData ? switchUs : 0);
  let best = free.runs;
  let bestUs = free.cost + seekAfter(best);
  const offer = (runs: readonly Run[], us: number) => {
    if (us >= bestUs) return;
    best = runs;
    bestUs = us;
  };

  // One run from the counter to the cursor, with no seek at all.
  if (counter !== undefined) {
    const direct = wrap(park - counter, RING);
    const coversAll = dirty.every((position) => wrap(position - counter, RING) < direct);
    const length = coversAll ? direct : direct + RING;
    const run: Run = { start: counter, length, seek: false };
    offer([run], length * dataUs + (afterData ? 0 : switchUs));
  }

  // A last run that ends at the cursor, grown backwards until it meets a gap that a seek crosses for less.
  const reach = (position: number) => wrap(park - position - 1, RING) + 1;
  const lengths = dirty.map(reach).sort((a, b) => a - b);
  for (let index = 0; index < lengths.length; index++) {
    const length = lengths[index];
    if ((length - (lengths[index - 1] ?? 0) - 1) * dataUs >= seekUs + 2 * switchUs) break;
    if (lengths[index + 1] === length + 1) continue;
    const others = dirty.filter((position) => reach(position) > length);
    const before = chooseRuns(others, counter, costs);
    const last: Run = { start: wrap(park - length, RING), length, seek: true };
    offer([...before.runs, last], before.cost + seekAfter(before.runs) + switchUs + length * dataUs);
  }
  return best;
}
