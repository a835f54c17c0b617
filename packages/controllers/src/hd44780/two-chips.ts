import { DATA, type Op, type Prices, priceOf } from './instructions.ts';

/** An op with the mask of its chips above it. */
export type Strobe = number;
export const CHIPS_SHIFT = 9;
export const OP_MASK = (1 << CHIPS_SHIFT) - 1;

export function strobesOf(ops: readonly Op[], chips: number): Strobe[] {
  return ops.map((op) => op | (chips << CHIPS_SHIFT));
}

/** When the last chip is done. Chips that overlap wait for each other only at a write that they share. */
export function finishTime(strobes: readonly Strobe[], afterData: boolean, prices: Prices): number {
  let first = 0;
  let second = 0;
  let wasData = afterData;
  for (const strobe of strobes) {
    const op = strobe & OP_MASK;
    const chips = prices.overlaps ? strobe >> CHIPS_SHIFT : 3;
    const us = priceOf(op, prices) + (op >= DATA === wasData ? 0 : prices.switchUs);
    wasData = op >= DATA;
    if (chips === 1) first += us;
    else if (chips === 2) second += us;
    else first = second = Math.max(first, second) + us;
  }
  return Math.max(first, second);
}

/**
 * Merges the writes of two chips. Equal writes share a strobe, unless lining them up would keep the busier
 * chip waiting.
 */
export function mergeChips(
  upper: readonly Op[],
  lower: readonly Op[],
  afterData: boolean,
  prices: Prices,
  mayShare: boolean,
): Strobe[] {
  if (!mayShare || upper.length === 0 || lower.length === 0) return interleave(upper, lower, prices, false);
  const inStep = interleave(upper, lower, prices, true);
  if (inStep.length === Math.max(upper.length, lower.length)) return inStep;
  const aligned = alignedOnCommonWrites(upper, lower, prices);
  return finishTime(aligned, afterData, prices) <= finishTime(inStep, afterData, prices) ? aligned : inStep;
}

/** Serves whichever chip is free first, or one after the other if they cannot overlap. */
function interleave(upper: readonly Op[], lower: readonly Op[], prices: Prices, mayShare: boolean): Strobe[] {
  const strobes: Strobe[] = [];
  let upperUs = 0;
  let lowerUs = 0;
  let up = 0;
  let low = 0;
  while (up < upper.length || low < lower.length) {
    if (upper[up] === lower[low] && upperUs === lowerUs && mayShare) {
      strobes.push(upper[up++] | (3 << CHIPS_SHIFT));
      low++;
    } else if (low === lower.length || (up < upper.length && (upperUs <= lowerUs || !prices.overlaps))) {
      upperUs += priceOf(upper[up], prices);
      strobes.push(upper[up++] | (1 << CHIPS_SHIFT));
    } else {
      lowerUs += priceOf(lower[low], prices);
      strobes.push(lower[low++] | (2 << CHIPS_SHIFT));
    }
  }
  return strobes;
}

/** Shares a longest common subsequence, and interleaves what lies between. */
function alignedOnCommonWrites(upper: readonly Op[], lower: readonly Op[], prices: Prices): Strobe[] {
  const width = lower.length + 1;
  const common = new Uint16Array((upper.length + 1) * width);
  for (let up = upper.length - 1; up >= 0; up--) {
    for (let low = lower.length - 1, at = up * width + low; low >= 0; low--, at--) {
      common[at] =
        upper[up] === lower[low] ? common[at + width + 1] + 1 : Math.max(common[at + width], common[at + 1]);
    }
  }
  const strobes: Strobe[] = [];
  let upDone = 0;
  let lowDone = 0;
  const catchUp = (up: number, low: number) =>
    strobes.push(...interleave(upper.slice(upDone, up), lower.slice(lowDone, low), prices, false));
  for (let up = 0, low = 0; up < upper.length && low < lower.length; ) {
    if (upper[up] === lower[low]) {
      if (up > upDone || low > lowDone) catchUp(up, low);
      strobes.push(upper[up] | (3 << CHIPS_SHIFT));
      upDone = ++up;
      lowDone = ++low;
    } else if (common[(up + 1) * width + low] >= common[up * width + low + 1]) up++;
    else low++;
  }
  catchUp(upper.length, lower.length);
  return strobes;
}
