import type { Line } from './atom.ts';

/** A line of more atoms than this is searched, not walked. */
const LONG_LINE = 128;

/** For each long line, where each of its atoms starts, and where the last one ends. */
const EDGES = new WeakMap<Line, Float64Array>();

function edgesOf(line: Line): Float64Array {
  let edges = EDGES.get(line);
  if (edges === undefined) {
    edges = new Float64Array(line.end - line.start + 1);
    for (let at = 1; at < edges.length; at++)
      edges[at] = edges[at - 1] + line.atoms[line.start + at - 1].width;
    EDGES.set(line, edges);
  }
  return edges;
}

/** A line without most of what lies left of `x`, so that painting its end costs no more than its start. */
export function lineFrom(line: Line, x: number): Line {
  if (line.end - line.start <= LONG_LINE) return line;
  const edges = edgesOf(line);
  let low = 0;
  for (let high = edges.length - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if (edges[middle] < x) low = middle;
    else high = middle - 1;
  }
  return { ...line, start: line.start + low, width: line.width - edges[low] };
}
