import { Edge, FlexDirection, type Node as YogaNode } from 'yoga-layout/load';
import { ElementNode, type HostNode } from '../tree/nodes.ts';
import { NOWHERE } from '../tree/rect.ts';
import { textBlockOf } from '../tree/shape-node.ts';
import { applyStyle, NO_STYLE } from '../tree/style.ts';
import { measureLeaf } from './measure.ts';
import { applyShrink, updateFitsAnyHeight } from './shrink.ts';
import { createYogaNode } from './yoga.ts';

function applyBorder({ content }: ElementNode, yoga: YogaNode): void {
  const sides = (content.kind === 'box' && content.border?.sides) || NOWHERE;
  yoga.setBorder(Edge.Left, sides.left);
  yoga.setBorder(Edge.Top, sides.top);
  yoga.setBorder(Edge.Right, sides.right);
  yoga.setBorder(Edge.Bottom, sides.bottom);
}

/** Brings a shown element's Yoga node up to date with its props. Yoga ignores a value that it already has. */
export function restyle(node: ElementNode): void {
  if (node.yoga === undefined) return;
  const hasTurned = node.appliedStyle.get('flexDirection') !== node.style.get('flexDirection');
  applyStyle(node.yoga, node.appliedStyle, node.style);
  node.appliedStyle = node.style;
  applyShrink(node);
  if (node.content.kind === 'box') applyBorder(node, node.yoga);
  updateFitsAnyHeight(node);
  if (hasTurned) node.shown.forEach(applyShrink);
}

/** Gives an element and its shown descendants their Yoga nodes. */
export function attach(node: ElementNode): YogaNode {
  const yoga = createYogaNode();
  node.yoga = yoga;
  node.isStale = true;
  yoga.setFlexDirection(FlexDirection.Row);
  node.block = textBlockOf(node, node.scene.typesetter);
  restyle(node);
  if (node.content.kind === 'box') syncChildren(node);
  else measureLeaf(node, yoga);
  return yoga;
}

/** Frees the Yoga nodes of an element and its descendants. */
export function release(node: ElementNode): void {
  // The parent first: a child that is freed first is searched for in its parent's list.
  node.yoga?.free();
  node.shown.forEach(release);
  node.yoga = node.block = node.shrink = undefined;
  node.measurements = [];
  node.shown = [];
  node.fitsAnyHeight = false;
  node.appliedStyle = NO_STYLE;
  node.rect = node.clip = node.visible = node.bounds = NOWHERE;
}

function isShown(node: HostNode): node is ElementNode {
  return node instanceof ElementNode && !node.isHidden && node.props.display !== 'none';
}

/** Makes a box's Yoga children match its shown children. */
export function syncChildren(box: ElementNode): void {
  const { yoga, shown: before } = box;
  if (yoga === undefined) return;
  const after = box.children.filter(isShown);

  // Calls into Yoga are dear, so both unchanged ends stay in place.
  const most = Math.min(before.length, after.length);
  let head = 0;
  while (head < most && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;

  for (const child of before.slice(head, before.length - tail)) {
    box.scene.damage.add(child.bounds);
    if (child.yoga) yoga.removeChild(child.yoga);
    if (child.parent !== box || !isShown(child)) release(child);
  }
  for (let index = head; index < after.length - tail; index++) {
    const child = after[index];
    child.isStale = true;
    yoga.insertChild(child.yoga ?? attach(child), index);
  }
  box.shown = after;
  updateFitsAnyHeight(box);
}
