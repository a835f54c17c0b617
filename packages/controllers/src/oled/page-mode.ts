import type { Change } from '../graphic/memory.ts';
import { PAGES, pageBytes } from '../graphic/pages.ts';
import { runCosts } from '../graphic/run-costs.ts';
import type { Tape } from '../graphic/tape.ts';
import { chooseRuns } from '../runs/index.ts';
import { SET_COLUMN_HIGH, SET_COLUMN_LOW, SET_PAGE } from './instructions.ts';

/** The column is the glass's. Past the last one it is 128, which no run starts at, so a seek follows. */
export interface PagePointer {
  readonly page: number;
  readonly column: number;
}

/** Writes the dirty bytes in page mode. `firstColumn` is the column of memory at the glass's left edge. */
export function drawPages(tape: Tape, change: Change, from: PagePointer | undefined, firstColumn: number) {
  let pointer = tape.isPlain ? undefined : from;
  const firstPage = pointer?.page ?? 0;
  const costs = runCosts(tape.costs, 2, 1, false);
  for (let turn = 0; turn < PAGES; turn++) {
    const page = (firstPage + turn) % PAGES;
    const dirty = change.dirty[page];
    if (dirty.length === 0) continue;
    for (const { start, length } of chooseRuns(
      dirty,
      pointer?.page === page ? pointer.column : undefined,
      costs,
    ).runs) {
      const seek = pointer?.page === page ? [] : [SET_PAGE | page];
      // Both halves always go together, since the datasheets do not say what one alone does to the pointer.
      const column = firstColumn + start;
      if (pointer?.column !== start)
        seek.push(SET_COLUMN_LOW | (column & 0x0f), SET_COLUMN_HIGH | (column >> 4));
      tape.seek(seek);
      tape.stream(pageBytes(change.bytes, page, start, start + length));
      pointer = { page, column: start + length };
    }
  }
  return { tape, pointer };
}
