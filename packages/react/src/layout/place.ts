import type { ElementNode } from '../tree/nodes.ts';
import { intersection, NOWHERE, type Rect, rectAt, sameRect, union } from '../tree/rect.ts';
import { FLOAT_SLACK } from './measure.ts';

/** Halves go down, so that centred content with an odd cell to spare leans left and up. `| 0` drops a -0. */
function round(edge: number): number {
  return Math.ceil(edge - 0.5 - FLOAT_SLACK) | 0;
}

function clipForChildren({ content, rect, clip }: ElementNode): Rect {
  if (content.kind !== 'box' || !(content.clipsX || content.clipsY)) return clip;
  const border = content.border?.sides ?? NOWHERE;
  return intersection(clip, {
    left: content.clipsX ? rect.left + border.left : clip.left,
    right: content.clipsX ? rect.right - border.right : clip.right,
    top: content.clipsY ? rect.top + border.top : clip.top,
    bottom: content.clipsY ? rect.bottom - border.bottom : clip.bottom,
  });
}

/**
 * Turns Yoga's result into whole positions on the panel, and marks what moved as damaged. With no new layout,
 * only stale nodes and what they clip are visited.
 */
export function place(
  node: ElementNode,
  parentX: number,
  parentY: number,
  clip: Rect,
  hasLayout: boolean,
): void {
  const { yoga } = node;
  if (yoga && hasLayout) {
    const { left, top, width, height } = yoga.getComputedLayout();
    node.layout = rectAt(left, top, width, height);
  }
  const { layout } = node;
  const x = parentX + layout.left;
  const y = parentY + layout.top;
  const hasMoved = x !== node.originX || y !== node.originY || !sameRect(clip, node.clip);
  if (!hasLayout && !hasMoved && !node.isStale) return;

  const rect = {
    left: round(x),
    top: round(y),
    right: round(parentX + layout.right),
    bottom: round(parentY + layout.bottom),
  };
  const visible = intersection(rect, clip);
  if (!sameRect(rect, node.rect) || !sameRect(visible, node.visible)) {
    node.scene.damage.add(node.visible);
    node.scene.damage.add(visible);
  }
  node.originX = x;
  node.originY = y;
  node.rect = rect;
  node.clip = clip;
  node.visible = node.bounds = visible;
  node.isStale = false;

  const innerClip = clipForChildren(node);
  for (const child of node.shown) {
    place(child, x, y, innerClip, hasLayout);
    node.bounds = union(node.bounds, child.bounds);
  }
}
