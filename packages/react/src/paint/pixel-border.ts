import { intersection, isEmpty, type Rect, rectAt } from '../tree/rect.ts';
import type { Border } from './surface.ts';

/** How far a round corner reaches along each side. */
const CORNER = 2;

/** What lies at least `depth` dots in from each side that has a border. */
function inside({ sides }: Border, { left, top, right, bottom }: Rect, depth: number): Rect {
  return {
    left: sides.left ? left + depth : left,
    top: sides.top ? top + depth : top,
    right: sides.right ? right - depth : right,
    bottom: sides.bottom ? bottom - depth : bottom,
  };
}

/** The lines that lie `depth` dots in, each stopping `corner` dots short of the next. */
function ring(border: Border, rect: Rect, depth: number, corner = 0): Rect[] {
  const { sides } = border;
  const outer = inside(border, rect, depth);
  if (isEmpty(outer)) return [];
  const { left, top, right, bottom } = inside(border, outer, corner);
  const lines: Rect[] = [];
  if (sides.top) lines.push({ left, top: outer.top, right, bottom: outer.top + 1 });
  if (sides.bottom) lines.push({ left, top: outer.bottom - 1, right, bottom: outer.bottom });
  if (sides.left) lines.push({ left: outer.left, top, right: outer.left + 1, bottom });
  if (sides.right) lines.push({ left: outer.right - 1, top, right: outer.right, bottom });
  return lines;
}

function cornerDots(border: Border, rect: Rect): Rect[] {
  const { sides } = border;
  const inner = inside(border, rect, 1);
  if (isEmpty(inner)) return [];
  const columns = [...(sides.left ? [inner.left] : []), ...(sides.right ? [inner.right - 1] : [])];
  const rows = [...(sides.top ? [inner.top] : []), ...(sides.bottom ? [inner.bottom - 1] : [])];
  return columns.flatMap((x) => rows.map((y) => rectAt(x, y, 1, 1)));
}

/** Every other dot of a line, counted from the corner of `rect`. */
function dotted({ left, top, right, bottom }: Rect, rect: Rect): Rect[] {
  const dots: Rect[] = [];
  for (let y = top; y < bottom; y++) {
    for (let x = left + ((left - rect.left + y - rect.top) & 1); x < right; x += 2)
      dots.push(rectAt(x, y, 1, 1));
  }
  return dots;
}

/** The ink of a border around `rect`, as solid areas within the clip. */
export function borderAreas(border: Border, rect: Rect, clip: Rect): Rect[] {
  const { style } = border;
  const areas = ring(border, rect, 0, style === 'round' ? CORNER : 0);
  if (style === 'round') areas.push(...cornerDots(border, rect));
  if (style === 'bold') areas.push(...ring(border, rect, 1));
  if (style === 'double') areas.push(...ring(border, rect, 2));
  const clipped = areas.map((area) => intersection(area, clip));
  return style === 'classic' ? clipped.flatMap((line) => dotted(line, rect)) : clipped;
}
