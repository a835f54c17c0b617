import type { Grid } from './grid.ts';
import type { Layer } from './memory-map.ts';

/** A scroll must bring this share of the rows into place, on balance. Fewer are soon rewritten. */
const LEAST_GAIN = 1 / 4;

function rowsAsText({ bytes, stride }: Grid): string[] {
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
  const rows: string[] = [];
  for (let at = 0; at < text.length; at += stride) rows.push(text.slice(at, at + stride));
  return rows;
}

/** By how many rows the picture has moved up, or 0 if following it would not pay. */
function findScroll(before: Grid, after: Grid): number {
  const oldRows = rowsAsText(before);
  const newRows = rowsAsText(after);
  const places = new Map(oldRows.map((text, row) => [text, row]));
  // Each row that was somewhere else votes for that move.
  const votes = new Int32Array(2 * newRows.length);
  let move = 0;
  for (let row = 0; row < newRows.length; row++) {
    const from = newRows[row] === oldRows[row] ? undefined : places.get(newRows[row]);
    if (from !== undefined && ++votes[newRows.length + from - row] > votes[newRows.length + move])
      move = from - row;
  }
  let gain = 0;
  for (let row = 0; row < newRows.length; row++) {
    if (newRows[row] === oldRows[row + move]) gain++;
    if (newRows[row] === oldRows[row]) gain--;
  }
  return gain >= newRows.length * LEAST_GAIN ? move : 0;
}

/** The home from which the window on the glass shows most of the new grid already. */
export function followScroll(layer: Layer, home: number, before: Grid, after: Grid): number {
  const { rows, bytes, lowestHome, highestHome } = layer;
  const step = findScroll(before, after) * (bytes / rows);
  if (Math.abs(step) > highestHome - lowestHome) return home;
  // The RAM may not wrap where we think, so a window that reaches one end starts again at the other.
  if (home + step > highestHome) return lowestHome;
  return home + step < lowestHome ? highestHome : home + step;
}
