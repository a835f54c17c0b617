// Yoga's caches take near matches and ignore the size of a parent, so with them a picture could depend on the trees
// that came before it. They are kept only for elements where neither can matter.
import type { Node as YogaNode } from 'yoga-layout/load';
import type { ElementNode } from '../tree/nodes.ts';
import { layOutAfresh } from './yoga.ts';

/** A text whose room keeps changing would otherwise collect measurements without end. */
const MOST_MEASUREMENTS = 8;

/** False if Yoga's result also depends on the parent's size, or on the order in which it tried sizes. */
export function isCacheable({ style, content }: ElementNode): boolean {
  if (content.kind !== 'box' && (style.has('maxWidth') || style.has('maxHeight'))) return false;
  let hasPercent = false;
  style.forEach((value) => {
    hasPercent ||= typeof value === 'string' && value !== 'auto';
  });
  return !hasPercent && !style.has('flexBasis');
}

/** Whether a text had less room than it wants in any measurement. If not, a near match is an exact one. */
function wasSqueezed({ block, measurements }: ElementNode): boolean {
  for (let index = 0; block && index < measurements.length; index++)
    if (measurements[index].room < block.naturalSize.width) return true;
  return false;
}

/** Empties the caches of a node and its ancestors. */
function markDirty(yoga: YogaNode): void {
  // Yoga refuses `markDirty` on a box, so this changes a setting that has no effect here, and changes it back.
  yoga.setIsReferenceBaseline(true);
  yoga.setIsReferenceBaseline(false);
}

/** Empties the caches that could mislead, and lists the texts that keep theirs. */
function dropUnsafeCaches(node: ElementNode, kept: ElementNode[]): void {
  const { shown, measurements } = node;
  if (node.isCacheable && measurements.length <= MOST_MEASUREMENTS && !wasSqueezed(node)) {
    if (node.block && measurements.length > 0) kept.push(node);
  } else {
    if (measurements.length > 0) node.measurements = [];
    markDirty(node.yoga as YogaNode);
  }
  for (let index = 0; index < shown.length; index++)
    if (!shown[index].pin) dropUnsafeCaches(shown[index], kept);
}

/** Gives the result of a first layout, but skips the parts of the tree that are sure to come out as they are. */
export function layOutChanges(root: ElementNode, yoga: YogaNode, width?: number, height?: number): void {
  const kept: ElementNode[] = [];
  dropUnsafeCaches(root, kept);
  yoga.calculateLayout(width, height);
  if (kept.some(wasSqueezed)) layOutAfresh(yoga, width, height);
}
