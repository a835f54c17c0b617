import { lineFrom } from '../text/line-part.ts';
import type { ElementNode, TextContent } from '../tree/nodes.ts';
import { intersection, isEmpty, overlap, type Rect } from '../tree/rect.ts';
import type { Brush, Surface } from './surface.ts';

const SHARE_OF_SPARE_ROOM = { left: 0, center: 0.5, right: 1 };

function paintText(
  { block, rect }: ElementNode,
  { align }: TextContent,
  surface: Surface,
  brush: Brush,
): void {
  const width = rect.right - rect.left;
  let y = rect.top;
  for (const line of block?.lines(width) ?? []) {
    if (y >= brush.clip.bottom) return;
    const indent = Math.floor(Math.max(0, width - line.width) * SHARE_OF_SPARE_ROOM[align]);
    if (y + line.height > brush.clip.top) {
      const left = rect.left + indent;
      // A glyph may lean forward, so start a little before the edge.
      const part = lineFrom(line, brush.clip.left - left - line.height);
      surface.line(part, left + line.width - part.width, y, brush);
    }
    y += line.height;
  }
}

/** Paints the part of an element and its descendants that lies in `area`. */
export function paint(node: ElementNode, surface: Surface, area: Rect, isParentInverse = false): void {
  if (!overlap(node.bounds, area)) return;
  const { content, rect, shown } = node;
  const isInverse = isParentInverse !== (content.kind === 'box' && content.isInverse);
  const brush = { clip: intersection(node.visible, area), isInverse };
  const isTouched = !isEmpty(brush.clip);

  if (content.kind === 'text') paintText(node, content, surface, brush);
  else if (content.kind === 'bitmap') surface.bitmap(content, rect.left, rect.top, brush);
  else {
    if (isTouched && content.isOpaque) surface.erase(brush, content.sparesTails);
    if (isTouched && content.border) surface.border(content.border, rect, brush);
    for (let index = 0; index < shown.length; index++) paint(shown[index], surface, area, isInverse);
    if (isTouched && content.cursor) surface.cursor(content.cursor, rect, brush);
  }
}
