import type { ElementNode } from '../tree/nodes.ts';
import { intersection, isEmpty, overlap, type Rect } from '../tree/rect.ts';
import { paintText } from './paint-text.ts';
import type { Surface } from './surface.ts';

/** Paints the part of an element and its descendants that lies in `area`. */
export function paint(node: ElementNode, surface: Surface, area: Rect, isParentInverse = false): void {
  if (!overlap(node.bounds, area)) return;
  const { content, rect, shown } = node;
  const isInverse = isParentInverse !== (content.kind === 'box' && content.isInverse);
  const brush = { clip: intersection(node.visible, area), isInverse };
  const isTouched = !isEmpty(brush.clip);

  if (content.kind === 'text') paintText(node, content, surface, brush, area);
  else if (content.kind === 'bitmap') surface.bitmap(content, rect.left, rect.top, brush);
  else {
    if (isTouched && content.isOpaque) surface.erase(brush, content.keepsDescenders);
    if (isTouched && content.border) surface.border(content.border, rect, brush);
    for (let index = 0; index < shown.length; index++) paint(shown[index], surface, area, isInverse);
    if (isTouched && content.cursor) surface.cursor(content.cursor, rect, brush);
  }
}
