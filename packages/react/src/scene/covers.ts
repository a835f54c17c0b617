import type { ElementNode } from '../tree/nodes.ts';
import { intersection, isEmpty, overlap, type Rect, sameRect } from '../tree/rect.ts';
import { type BoxHandle, nodeOf } from './box-handle.ts';

/** Marks a Box that keeps keys from whatever it overlaps. */
export interface Cover {
  /** Asks it to go, because a key was meant for something under it. */
  readonly giveWay?: () => void;
}

type Test = (other: ElementNode, area: Rect) => boolean;

function topmostIn(nodes: readonly ElementNode[], area: Rect, test: Test): ElementNode | undefined {
  for (const node of nodes.toReversed()) {
    if (!overlap(node.bounds, area)) continue;
    const found = topmostIn(node.shown, area, test) ?? (test(node, area) ? node : undefined);
    if (found) return found;
  }
}

/** Searches what is painted after a Box. One with no size stands for something that may be drawn anywhere. */
function topmostOver(handle: BoxHandle, test: Test): ElementNode | undefined {
  const node = nodeOf(handle);
  const later: ElementNode[] = [];
  for (let at = node; at.parent; at = at.parent) {
    const { shown } = at.parent;
    later.push(...shown.slice(shown.indexOf(at) + 1));
  }
  return topmostIn(later, isEmpty(node.visible) ? node.scene.area : node.visible, test);
}

/** The `cover` of the topmost Box that has one and overlaps this Box. */
export function coverOver(handle: BoxHandle): Cover | undefined {
  const found = topmostOver(
    handle,
    ({ props, visible }, area) => Boolean(props.cover) && overlap(visible, area),
  );
  return found?.props.cover as Cover | undefined;
}

/** Whether one opaque Box hides all of this Box. */
export function isPaintedOver(handle: BoxHandle): boolean {
  const hides: Test = ({ content, visible }, area) =>
    content.kind === 'box' && content.isOpaque && sameRect(intersection(visible, area), area);
  return topmostOver(handle, hides) !== undefined;
}
