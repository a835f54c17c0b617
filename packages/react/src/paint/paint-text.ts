import type { Line, Overhang } from '../text/atom.ts';
import { lineFrom } from '../text/line-part.ts';
import type { ElementNode, TextContent } from '../tree/nodes.ts';
import { intersection, type Rect } from '../tree/rect.ts';
import type { Brush, Surface } from './surface.ts';

const SHARE_OF_SPARE_ROOM = { left: 0, center: 0.5, right: 1 };

/** With no `align`, right-to-left lines end flush with the widest line. One that is too long keeps its start in view. */
function indentOf(line: Line, width: number, widest: number, align: TextContent['align']): number {
  const spare = width - line.width;
  if (spare < 0) return line.isRightToLeft ? spare : 0;
  if (align) return Math.floor(spare * SHARE_OF_SPARE_ROOM[align]);
  return line.isRightToLeft ? Math.min(width, widest) - line.width : 0;
}

/** Where a line's overhang may fall: anywhere in `room`, except on a side where the element cuts the line itself. */
function roomForOverhang(line: Line, left: number, top: number, rect: Rect, room: Rect): Rect {
  return intersection(room, {
    left: left < rect.left ? rect.left : room.left,
    top: room.top,
    right: left + line.width > rect.right ? rect.right : room.right,
    bottom: top + line.height > rect.bottom ? rect.bottom : room.bottom,
  });
}

const NO_OVERHANG: Overhang = { left: 0, top: 0, right: 0, bottom: 0 };

export function paintText(
  { block, rect, bounds }: ElementNode,
  { align }: TextContent,
  surface: Surface,
  brush: Brush,
  area: Rect,
): void {
  if (block === undefined) return;
  const width = rect.right - rect.left;
  const lines = block.lines(width);
  const { overhang = NO_OVERHANG } = block;
  const room = block.overhang ? intersection(bounds, area) : brush.clip;
  const end = Math.min(rect.bottom, room.bottom + overhang.top);
  let widest: number | undefined;
  for (let index = 0, y = rect.top; index < lines.length && y < end; y += lines[index++].height) {
    const line = lines[index];
    if (y + line.height + overhang.bottom <= room.top) continue;
    if (line.isRightToLeft) widest ??= block.size(width).width;
    const left = rect.left + indentOf(line, width, widest ?? 0, align);
    const part = lineFrom(line, room.left - left - overhang.right);
    const x = left + line.width - part.width;
    if (y < brush.clip.bottom && y + line.height > brush.clip.top)
      surface.line(part, x, y, brush, overhang.left);
    if (!block.overhang) continue;
    const clip = roomForOverhang(line, left, y, rect, room);
    surface.overhang?.(part, x, y, { clip, isInverse: brush.isInverse }, overhang.left);
  }
}
