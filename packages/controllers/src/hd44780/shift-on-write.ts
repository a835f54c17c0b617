import { type ChipPicture, type ChipState, UNKNOWN } from './chip.ts';
import { Draft } from './draft.ts';
import { ENTRY_MODE, INCREMENT, SHIFT_ON_WRITE } from './instructions.ts';
import { type DdramLayout, RING, wrap } from './layout.ts';
import { differences, wantedCodes } from './paint.ts';

export function shiftingEntry(step: number): number {
  return ENTRY_MODE | SHIFT_ON_WRITE | (step > 0 ? INCREMENT : 0);
}

/**
 * Moves the picture in the entry mode where each write also shifts the display, so that a ticker's step is
 * one write. Undefined unless one write for each shift makes the whole change.
 */
export function shiftOnWrite(
  chip: ChipState,
  picture: ChipPicture,
  step: number,
  layout: DdramLayout,
): Draft | undefined {
  if (picture.cursor !== undefined) return undefined;
  const positions = layout.positions[wrap(chip.offset + step, layout.lineLength)];
  const assigned = picture.patterns.map((pattern) => chip.slots.indexOf(pattern));
  if (assigned.includes(UNKNOWN)) return undefined;
  const wanted = wantedCodes(chip.ddram, positions, picture, assigned);
  const dirty = differences(chip.ddram, wanted);
  const count = Math.abs(step);
  // With nothing to write, a write is still worth it in this mode: it keeps the counter at the ticker's edge.
  if (dirty.length > count || (dirty.length === 0 && chip.entry !== shiftingEntry(step))) return undefined;

  const draft = new Draft(chip, layout);
  const covers = (start: number) => dirty.every((at) => wrap((at - start) * Math.sign(step), RING) < count);
  const start = draft.position !== undefined && covers(draft.position) ? draft.position : dirty.find(covers);
  if (start === undefined) return undefined;
  draft.setEntry(shiftingEntry(step));
  draft.seek(start);
  for (let written = 0; written < count; written++) draft.write(wanted);
  return draft;
}
