import type { Costs } from '@nematic/core';
import type { Change } from '../graphic/memory.ts';
import { PAGES, pageByte } from '../graphic/pages.ts';
import type { Drawn } from '../graphic/planner.ts';
import { streamCosts } from '../graphic/run-costs.ts';
import { seekCost, type Tape } from '../graphic/tape.ts';
import { chooseRuns } from '../runs/index.ts';
import { BOTH, CHIP_COLUMNS, LEFT, RIGHT, SET_COLUMN, SET_PAGE } from './instructions.ts';

interface Address {
  readonly page?: number;
  readonly column?: number;
}

/** The address registers of the left chip and of the right one. */
export type Ks0108Pointer = readonly [Address, Address];

/** One write to one chip. */
interface Step {
  readonly kind: 'page' | 'column' | 'data';
  readonly byte: number;
  /** Where it comes in a sweep of the chip's memory: the turn of its page, and then the column. */
  readonly turn: number;
  readonly column: number;
}

interface Half {
  readonly steps: readonly Step[];
  readonly address: Address;
}

function planHalf(change: Change, side: number, from: Address, firstPage: number, costs: Costs): Half {
  const left = side * CHIP_COLUMNS;
  const steps: Step[] = [];
  let { page, column } = from;
  for (let turn = 0; turn < PAGES; turn++) {
    const next = (firstPage + turn) % PAGES;
    const dirty = change.dirty[next].filter((x) => x >= left && x < left + CHIP_COLUMNS).map((x) => x - left);
    if (dirty.length === 0) continue;
    // While both chips have work in a page they go from left to right, so that equal bytes can meet.
    const keepsOrder = dirty.length < change.dirty[next].length && dirty[0] < (column ?? 0);
    const { runs } = chooseRuns(dirty, keepsOrder ? undefined : column, {
      ...streamCosts(costs, dirty.length),
      seek: seekCost(costs, 1),
      startsOpen: next === page,
    });
    for (const { start, length } of runs) {
      if (next !== page) steps.push({ kind: 'page', byte: SET_PAGE | next, turn, column: -1 });
      if (start !== column) steps.push({ kind: 'column', byte: SET_COLUMN | start, turn, column: start });
      for (column = start; column < start + length; column++) {
        steps.push({ kind: 'data', byte: pageByte(change.bytes, next, left + column), turn, column });
      }
      // Sources differ on where the pointer goes after the last column: MAME's HD61202 enters the next page.
      page = column === CHIP_COLUMNS ? undefined : next;
    }
  }
  return { steps, address: { page, column } };
}

function send(tape: Tape, { kind, byte }: Step, chips: number): void {
  if (kind === 'data') tape.data(byte, chips);
  else if (kind === 'column') tape.seek([byte], chips);
  else tape.commands([byte], chips);
}

/** Negative if `a` should go before `b`. Within a page commands go first, so that data can meet data. */
function order(a: Step, b: Step): number {
  return a.turn - b.turn || Number(a.kind === 'data') - Number(b.kind === 'data') || a.column - b.column;
}

/** Sends both chips' steps, with one strobe wherever they agree. */
function sendTogether(tape: Tape, lefts: readonly Step[], rights: readonly Step[]): void {
  let [sentLeft, sentRight, left, right] = [0, 0, 0, 0];
  const catchUp = () => {
    // Taking turns lets one chip work while the other is written, on a bus that can make use of that.
    while (sentLeft < left || sentRight < right) {
      if (sentLeft < left) send(tape, lefts[sentLeft++], LEFT);
      if (sentRight < right && (tape.costs.overlaps || sentLeft === left))
        send(tape, rights[sentRight++], RIGHT);
    }
  };
  while (left < lefts.length && right < rights.length) {
    const a = lefts[left];
    const b = rights[right];
    if (a.kind === b.kind && a.byte === b.byte && !tape.isPlain) {
      catchUp();
      send(tape, a, BOTH);
      sentLeft = ++left;
      sentRight = ++right;
    } else {
      const first = order(a, b);
      if (first <= 0) left++;
      if (first >= 0) right++;
    }
  }
  [left, right] = [lefts.length, rights.length];
  catchUp();
}

export function drawKs0108(
  tape: Tape,
  change: Change,
  held: Ks0108Pointer | undefined,
): Drawn<Ks0108Pointer> {
  const pointer: Ks0108Pointer = held === undefined || tape.isPlain ? [{}, {}] : held;
  const firstPage =
    pointer.find(({ page }) => page !== undefined && change.dirty[page].length > 0)?.page ?? 0;
  const [left, right] = pointer.map((from, side) => planHalf(change, side, from, firstPage, tape.costs));
  sendTogether(tape, left.steps, right.steps);
  return { tape, pointer: [left.address, right.address] };
}
