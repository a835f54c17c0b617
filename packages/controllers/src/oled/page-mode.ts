import type { Change } from '../graphic/memory.ts';
import { PAGES, pageByte } from '../graphic/pages.ts';
import { streamCosts } from '../graphic/run-costs.ts';
import { seekCost, type Tape } from '../graphic/tape.ts';
import { chooseRuns } from '../runs/index.ts';
import { SET_COLUMN_HIGH, SET_COLUMN_LOW, SET_PAGE } from './instructions.ts';

/** The column is the glass's. Past the last one it is 128, which no run starts at, so a seek follows. */
export interface PagePointer {
  readonly page: number;
  readonly column: number;
}

/** For the run chooser, pages are numbered this far apart, from the one that the pointer is in. */
const PAGE_SPAN = 256;

const turnOf = (address: number) => Math.floor(address / PAGE_SPAN);

/** Writes the dirty bytes in page mode. `firstColumn` is the column of memory at the glass's left edge. */
export function drawPages(tape: Tape, change: Change, held: PagePointer | undefined, firstColumn: number) {
  const from = tape.isPlain ? undefined : held;
  const pageAt = (turn: number) => ((from?.page ?? 0) + turn) % PAGES;
  const dirty: number[] = [];
  for (let turn = 0; turn < PAGES; turn++) {
    for (const column of change.dirty[pageAt(turn)]) dirty.push(turn * PAGE_SPAN + column);
  }

  const movesPage = (at: number | undefined, to: number) => at === undefined || turnOf(at) !== turnOf(to);
  const movesColumn = (at: number | undefined, to: number) => at === undefined || (to - at) % PAGE_SPAN !== 0;
  const stream = streamCosts(tape.costs, dirty.length);
  const { runs } = chooseRuns(dirty, from?.column, {
    ...stream,
    seek: (at, to) => seekCost(tape.costs, (movesPage(at, to) ? 1 : 0) + (movesColumn(at, to) ? 2 : 0)),
    canBridge: (at, to) => !movesPage(at, to) && stream.canBridge(at, to),
  });

  let at = from?.column;
  for (const { start, length } of runs) {
    const page = pageAt(turnOf(start));
    const left = start % PAGE_SPAN;
    const seek = movesPage(at, start) ? [SET_PAGE | page] : [];
    // Both halves always go together, since the datasheets do not say what one alone does to the pointer.
    const column = firstColumn + left;
    if (movesColumn(at, start)) seek.push(SET_COLUMN_LOW | (column & 0x0f), SET_COLUMN_HIGH | (column >> 4));
    tape.seek(seek);
    for (let x = left; x < left + length; x++) tape.data(pageByte(change.bytes, page, x));
    at = start + length;
  }
  const pointer = at === undefined ? undefined : { page: pageAt(turnOf(at)), column: at % PAGE_SPAN };
  return { tape, pointer };
}
