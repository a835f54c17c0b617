import type { Rect } from '../tree/rect.ts';
import type { Border } from './surface.ts';

const FAR = Number.POSITIVE_INFINITY;

/** How far a round corner reaches along each side. */
const CORNER = 2;

/** The rows of `rect` in which only the two upright sides can have dots. */
export function hasOnlySides({ sides }: Border, rect: Rect, y: number): boolean {
  return y >= rect.top + Math.max(sides.top, CORNER) && y < rect.bottom - Math.max(sides.bottom, CORNER);
}

/** Whether the border has ink at a pixel of `rect`. */
export function isBorderDot({ style, sides }: Border, rect: Rect, x: number, y: number): boolean {
  const inX = Math.min(sides.left ? x - rect.left : FAR, sides.right ? rect.right - 1 - x : FAR);
  const inY = Math.min(sides.top ? y - rect.top : FAR, sides.bottom ? rect.bottom - 1 - y : FAR);
  const depth = Math.min(inX, inY);
  switch (style) {
    case 'bold':
      return depth < 2;
    case 'double':
      return depth === 0 || depth === 2;
    case 'classic':
      return depth === 0 && (x - rect.left + y - rect.top) % 2 === 0;
    case 'round':
      return inX < CORNER && inY < CORNER ? inX === 1 && inY === 1 : depth === 0;
    default:
      return depth === 0;
  }
}
