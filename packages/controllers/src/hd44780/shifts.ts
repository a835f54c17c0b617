import { FIRST_PATTERN } from '../text/index.ts';
import { type ChipPicture, type ChipState, isSlot } from './chip.ts';
import { Draft } from './draft.ts';
import { DATA, PLAIN_ENTRY, type Prices, timeOf } from './instructions.ts';
import { type DdramLayout, RING, stepBetween, wrap } from './layout.ts';
import { paint } from './paint.ts';
import type { Rules } from './rules.ts';
import { shiftingEntry, shiftOnWrite } from './shift-on-write.ts';

/** Leaving the shift-on-write mode costs a command, so it is entered only after this many steps of a ticker. */
const STEPS_BEFORE_SHIFT_ON_WRITE = 3;

/** Unrelated pictures often match a little better at some other offset. A shift must save this share of the time. */
const SINGLE_SHIFT_SAVING = 0.25;

/** A single shift that brings the wrap point into view must also save this many seeks. */
const WRAP_MARGIN_SEEKS = 4;

/** Text moves by a few cells at a time. Looking further takes a small board longer than it saves. */
const LONGEST_STEP = 3;

/** A shift this short is noted even when it saves too little, in case it is the first of many. */
const LONGEST_NOTED_STEP = 2;

/**
 * Tries each shift that could beat the plan, nearest first.
 *
 * A shift can bring into view the wrap point, where a line's memory ends, and later writes across it need a seek.
 * So a single shift must save a margin, and one that continues a scroll need only cost no more. A shift back to
 * offset 0 is allowed to cost as much as those extra seeks have cost so far.
 */
export function withBestShift(plan: Draft, chip: ChipState, picture: ChipPicture, rules: Rules): Draft {
  const { layout, prices } = rules;
  plan.lastStep = 0;
  plan.tickerSteps = 0;
  plan.wrapSeeksUs = plan.offset === 0 ? 0 : chip.wrapSeeksUs + wrapSeeksUs(chip, plan, layout, prices);
  // A step longer than the window would pass over cells that neither picture shows.
  const farthest = Math.min(LONGEST_STEP, layout.lineLength - layout.hiddenLength);
  const moves = movesOfLines(chip, picture, farthest, layout);
  // Most frames end here.
  if (moves.length === 0 && chip.offset === 0 && chip.entry === PLAIN_ENTRY) return plan;

  const planUs = timeOf(plan.ops, chip.afterData, prices);
  const marginUs = Math.max(prices.seekUs, planUs * SINGLE_SHIFT_SAVING);
  let best = plan;
  let bestScore = planUs;

  const offer = (step: number, byHome: boolean) => {
    const offset = wrap(chip.offset + step, layout.lineLength);
    const count = Math.abs(step);
    const hasMoved = !byHome && moves.includes(step);
    if (!hasMoved && offset !== 0 && chip.entry !== shiftingEntry(step)) return;
    const keepsMoving = step === chip.lastStep && hasMoved;
    const isShiftingOnWrite = !byHome && chip.entry === shiftingEntry(step);
    const wrapMarginUs = offset > layout.hiddenLength ? WRAP_MARGIN_SEEKS * prices.seekUs : 0;
    const biasUs = offset === 0 ? -chip.wrapSeeksUs : keepsMoving ? 0 : marginUs + wrapMarginUs;
    const movesUs = byHome ? prices.clearUs : isShiftingOnWrite ? 0 : count * prices.commandUs;
    const spareUs = bestScore - movesUs - (count <= LONGEST_NOTED_STEP ? Math.min(biasUs, 0) : biasUs);
    // A picture has not moved unless the shift leaves fewer cells to write.
    const mostCells =
      offset === 0 || isShiftingOnWrite ? RING : plan.ops.filter((op) => op >= DATA).length - 1;
    if (spareUs < 0 || !mightFit(spareUs, mostCells, chip, picture, layout.positions[offset], prices)) return;

    const byWrites = byHome ? undefined : shiftOnWrite(chip, picture, step, layout);
    const tickerSteps = byWrites === undefined ? 0 : keepsMoving ? chip.tickerSteps + 1 : 1;
    const draft =
      byWrites !== undefined && (isShiftingOnWrite || tickerSteps >= STEPS_BEFORE_SHIFT_ON_WRITE)
        ? byWrites
        : shifted(chip, picture, rules, step, byHome);
    const us = timeOf(draft.ops, chip.afterData, prices);
    if (us + biasUs < bestScore || (us + biasUs === bestScore && keepsMoving)) {
      best = draft;
      bestScore = us + biasUs;
      draft.lastStep = byHome ? 0 : step;
      draft.tickerSteps = Math.min(tickerSteps, STEPS_BEFORE_SHIFT_ON_WRITE);
      draft.wrapSeeksUs = 0;
    } else if (us <= planUs && plan.lastStep === 0 && !byHome) plan.lastStep = step;
  };

  if (chip.lastStep !== 0) offer(chip.lastStep, false);
  // A picture that moves on as it did has been found already.
  if (best !== plan) return best;
  for (
    let count = 1;
    count <= farthest && count * prices.commandUs <= bestScore + chip.wrapSeeksUs;
    count++
  ) {
    if (count !== chip.lastStep) offer(count, false);
    if (-count !== chip.lastStep) offer(-count, false);
  }
  if (chip.offset !== 0) offer(stepBetween(chip.offset, 0, layout), true);
  return best;
}

/** The cells go first, so that none comes into view with what an earlier picture left in it. */
function shifted(
  chip: ChipState,
  picture: ChipPicture,
  { layout, prices }: Rules,
  step: number,
  byHome: boolean,
): Draft {
  const draft = new Draft({ ...chip, offset: wrap(chip.offset + step, layout.lineLength) }, layout);
  paint(draft, byHome ? { ...picture, cursor: undefined } : picture, prices);
  draft.offset = chip.offset;
  if (byHome) draft.home();
  else {
    // No datasheet says what a shift does while the counter is in CGRAM.
    if (draft.position === undefined) draft.seek(0);
    draft.shift(step);
  }
  if (picture.cursor !== undefined) draft.seek(layout.positions[draft.offset][picture.cursor]);
  return draft;
}

/** Any slot may do for a pattern, since it could be redefined. */
function mayShow(held: number, code: number): boolean {
  return held === code || (code >= FIRST_PATTERN && isSlot(held));
}

/**
 * The shifts after which a line that has changed is right, but for the cells that enter it. Each is given up after
 * a few cells, so a picture that has not moved costs next to nothing.
 */
function movesOfLines(
  { ddram, slots, offset }: ChipState,
  { codes, patterns }: ChipPicture,
  farthest: number,
  { lines, positions, lineLength }: DdramLayout,
): number[] {
  /** Counts no further than one past `most`. */
  function countWrong(cells: readonly number[], shown: Uint8Array, most: number): number {
    let wrong = 0;
    for (let index = 0; index < cells.length && wrong <= most; index++) {
      const code = codes[cells[index]];
      const wanted = code < FIRST_PATTERN ? code : slots.indexOf(patterns[code - FIRST_PATTERN]);
      if (ddram[shown[cells[index]]] !== wanted) wrong++;
    }
    return wrong;
  }

  const steps: number[] = [];
  for (let line = 0; line < lines.length; line++) {
    const wrongIfStill = countWrong(lines[line], positions[offset], farthest);
    for (let step = -farthest; wrongIfStill > 0 && step <= farthest; step++) {
      if (step === 0) continue;
      const most = Math.min(Math.abs(step), wrongIfStill - 1);
      if (countWrong(lines[line], positions[wrap(offset + step, lineLength)], most) <= most) steps.push(step);
    }
  }
  return steps;
}

/** A lower bound on writing the picture at these positions, which gives up early. */
function mightFit(
  limitUs: number,
  mostCells: number,
  { ddram }: ChipState,
  { codes }: ChipPicture,
  positions: Uint8Array,
  { dataUs, seekUs }: Prices,
): boolean {
  let cells = 0;
  let gapsUs = 0;
  let last = -1;
  for (let cell = 0; cell < positions.length; cell++) {
    if (mayShow(ddram[positions[cell]], codes[cell])) continue;
    const isSameStretch = last >= 0 && positions[cell] - positions[last] === cell - last;
    if (isSameStretch) gapsUs += Math.min((cell - last - 1) * dataUs, seekUs);
    last = cell;
    // The gap in which the counter starts may be free.
    if (++cells > mostCells || cells * dataUs + Math.max(0, gapsUs - seekUs) > limitUs) return false;
  }
  return true;
}

/** The extra seeks for changes that span the end of a line's memory, and with no shift would be one run. */
function wrapSeeksUs(
  before: ChipState,
  after: ChipState,
  { lineLength }: DdramLayout,
  prices: Prices,
): number {
  let us = 0;
  for (let first = 0, last = lineLength - 1; first < RING; first += lineLength, last += lineLength) {
    if (before.ddram[first] === after.ddram[first] || before.ddram[last] === after.ddram[last]) continue;
    us += prices.seekUs + 2 * prices.switchUs;
  }
  return us;
}
