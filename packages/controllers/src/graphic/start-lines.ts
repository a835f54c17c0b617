import { type Change, changeTo, type Memory, type MemoryLayout, type Rows } from './memory.ts';

/** Moving the start line makes the old picture jump, so it must save more than chance would. */
const MOVE_WEIGHT = 1.1;

/** Off a page boundary each line of text lies in two pages, which makes later changes dearer. */
const UNALIGNED_WEIGHT = 1.15;

/** One word in so many is looked for. It shares no factor with a row's length, so every column has its turn. */
const SAMPLE_STEP = 3;

/** The start line that most words of the picture ask for, since the memory holds them in the row that it implies. */
function likeliestLine(
  { rowWords, ramRows }: MemoryLayout,
  { rows }: Memory,
  picture: Rows,
  current: number,
): number {
  const votes = new Uint8Array(ramRows);
  let best = current;
  let unmoved = 0;
  for (let at = 0; at < picture.length; at += SAMPLE_STEP) {
    const word = picture[at];
    if (word === 0 || word === -1) continue;
    if (word === rows[(at + current * rowWords) % rows.length]) {
      unmoved++;
      continue;
    }
    const found = rows.indexOf(word);
    if (found < 0 || (found - at) % rowWords !== 0) continue;
    const line = ((found - at) / rowWords + ramRows) % ramRows;
    if (++votes[line] > votes[best]) best = line;
  }
  // Many a word is found first in another row than the one it came from, so half as many votes are enough.
  return votes[best] > 1 && 2 * votes[best] > unmoved ? best : current;
}

/**
 * The start line that leaves least to write, of these few: the current one, the one that follows a scroll,
 * and, when much of the picture changes anyway, the page boundary above.
 */
export function bestStartLine(
  layout: MemoryLayout,
  memory: Memory,
  picture: Rows,
  current: number,
  inPlace: Change,
) {
  const weighed = (line: number, { count }: Change) =>
    count * (line === current ? 1 : MOVE_WEIGHT) * (line % layout.bandRows === 0 ? 1 : UNALIGNED_WEIGHT);
  let line = likeliestLine(layout, memory, picture, current);
  if (line === current && inPlace.count >= layout.visibleRows) line -= line % layout.bandRows;
  const change = line === current ? inPlace : changeTo(layout, memory, picture, line);
  return weighed(line, change) < weighed(current, inPlace)
    ? { line, change }
    : { line: current, change: inPlace };
}
