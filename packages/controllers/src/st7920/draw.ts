import type { BatchWriter } from '../graphic/batch-writer.ts';
import type { Change } from '../graphic/memory.ts';
import type { Drawn } from '../graphic/planner.ts';
import { runCosts } from '../graphic/run-costs.ts';
import { chooseRuns } from '../runs/index.ts';
import { RAM_ROWS, ROW_BYTES, ROW_WORDS, SET_GRAPHIC_ADDRESS } from './instructions.ts';

export interface St7920Pointer {
  readonly row: number;
  readonly word: number;
}

export function drawSt7920(
  writer: BatchWriter,
  change: Change,
  from: St7920Pointer | undefined,
): Drawn<St7920Pointer> {
  let pointer = writer.isPlain ? undefined : from;
  const costs = runCosts(writer.costs, 2, 2, true);
  for (let turn = 0; turn < RAM_ROWS; turn++) {
    const row = ((from?.row ?? 0) + turn) % RAM_ROWS;
    const dirty = change.dirty[row];
    if (dirty.length === 0) continue;
    const { runs } = chooseRuns(dirty, pointer?.row === row ? pointer.word : undefined, costs);
    for (const { start, length, seek } of runs) {
      if (seek) writer.seek([SET_GRAPHIC_ADDRESS | row, SET_GRAPHIC_ADDRESS | start]);
      const first = row * ROW_BYTES + start * 2;
      writer.stream(change.bytes.subarray(first, first + length * 2));
      // The chip wraps to the start of the row, but the printer screens that imitate it go to another row.
      pointer = start + length < ROW_WORDS ? { row, word: start + length } : undefined;
    }
  }
  return { writer, pointer };
}
