import type { Costs } from '@nematic/core';
import type { BatchWriter } from '../graphic/batch-writer.ts';
import type { Change } from '../graphic/memory.ts';
import { pageBytes } from '../graphic/pages.ts';
import type { Drawn } from '../graphic/planner.ts';
import { runCosts } from '../graphic/run-costs.ts';
import { chooseRuns } from '../runs/index.ts';
import { BOTH, CHIP_COLUMNS, LEFT, PAGES, RIGHT, SET_COLUMN, SET_PAGE } from './instructions.ts';

interface Address {
  readonly page?: number;
  readonly column?: number;
}

/** The address registers of each chip, from the left. */
export type Ks0108Pointer = readonly Address[];

/**
 * One write to one chip, as a number: its byte, `DATA` if it is one, and above those its place in a sweep of the
 * memory. Within a page commands have the earlier places, so that data can meet data.
 */
type Step = number;
const DATA = 0x100;
const WRITE_BITS = 9;
const WRITE_MASK = (1 << WRITE_BITS) - 1;

/** Each page has a place for its own command, and then for a seek and for a byte in each column. */
const placeOf = (turn: number, within: number) => (turn * (1 + 2 * CHIP_COLUMNS) + within) << WRITE_BITS;

interface ChipSteps {
  readonly steps: readonly Step[];
  readonly address: Address;
}

function stepsForChip(
  change: Change,
  side: number,
  held: Address,
  firstPage: number,
  costs: Costs,
): ChipSteps {
  const left = side * CHIP_COLUMNS;
  const steps: Step[] = [];
  let { page, column } = held;
  for (let turn = 0; turn < PAGES; turn++) {
    const next = (firstPage + turn) % PAGES;
    const all = change.dirty[next];
    if (all.length === 0) continue;
    const dirty = all.filter((x) => x >= left && x < left + CHIP_COLUMNS);
    // While both chips have work in a page they go from left to right, so that equal bytes can meet.
    const from = column === undefined ? undefined : left + column;
    const keepsOrder = dirty.length < all.length && dirty[0] < (from ?? 0);
    const { runs } = chooseRuns(dirty, keepsOrder ? undefined : from, runCosts(costs, 1, 1, next === page));
    for (const { start, length } of runs) {
      if (next !== page) steps.push(placeOf(turn, 0) | SET_PAGE | next);
      if (start - left !== column) steps.push(placeOf(turn, 1 + start - left) | SET_COLUMN | (start - left));
      const bytes = pageBytes(change, next, start, start + length);
      const first = placeOf(turn, 1 + CHIP_COLUMNS + start - left) | DATA;
      for (let index = 0; index < length; index++) steps.push(first + (index << WRITE_BITS) + bytes[index]);
      column = start - left + length;
      // Sources differ on where the pointer goes after the last column: MAME's HD61202 enters the next page.
      page = column === CHIP_COLUMNS ? undefined : next;
    }
  }
  return { steps, address: { page, column } };
}

/** Sends the steps from index `from` up to `to`. */
function send(writer: BatchWriter, steps: readonly Step[], from: number, to: number, chips: number): void {
  while (from < to) {
    const bytes: number[] = [];
    while (from < to && steps[from] & DATA) bytes.push(steps[from++] & 0xff);
    writer.stream(bytes, chips);
    if (from === to) return;
    const command = steps[from++] & 0xff;
    if (command >= SET_PAGE) writer.commands([command], chips);
    else writer.seek([command], chips);
  }
}

/** Sends both chips' steps, with one strobe wherever they agree. */
function sendTogether(writer: BatchWriter, lefts: readonly Step[], rights: readonly Step[]): void {
  let sentLeft = 0;
  let sentRight = 0;
  function catchUp(left: number, right: number): void {
    // Taking turns lets one chip work while the other is written, on a bus that can make use of that.
    while (writer.costs.overlaps && sentLeft < left && sentRight < right) {
      send(writer, lefts, sentLeft, ++sentLeft, LEFT);
      send(writer, rights, sentRight, ++sentRight, RIGHT);
    }
    send(writer, lefts, sentLeft, left, LEFT);
    send(writer, rights, sentRight, right, RIGHT);
  }
  for (let left = 0, right = 0; left < lefts.length && right < rights.length && !writer.isPlain; ) {
    const lead = (lefts[left] >> WRITE_BITS) - (rights[right] >> WRITE_BITS);
    if ((lefts[left] ^ rights[right]) & WRITE_MASK) {
      if (lead <= 0) left++;
      if (lead >= 0) right++;
      continue;
    }
    catchUp(left, right);
    const first = left;
    while (left < lefts.length && right < rights.length && !((lefts[left] ^ rights[right]) & WRITE_MASK)) {
      left++;
      right++;
    }
    send(writer, lefts, first, left, BOTH);
    sentLeft = left;
    sentRight = right;
  }
  catchUp(lefts.length, rights.length);
}

export function drawKs0108(
  writer: BatchWriter,
  change: Change,
  held: Ks0108Pointer | undefined,
  masks: readonly number[],
): Drawn<Ks0108Pointer> {
  const pointer: Ks0108Pointer = held === undefined || writer.isPlain ? masks.map(() => ({})) : held;
  const firstPage =
    pointer.find(({ page }) => page !== undefined && change.dirty[page].length > 0)?.page ?? 0;
  const byChip = pointer.map((from, side) => stepsForChip(change, side, from, firstPage, writer.costs));
  if (byChip.length === 2) sendTogether(writer, byChip[0].steps, byChip[1].steps);
  else for (const [side, { steps }] of byChip.entries()) send(writer, steps, 0, steps.length, masks[side]);
  return { writer, pointer: byChip.map(({ address }) => address) };
}
