import { Edge, PositionType, type Node as YogaNode } from 'yoga-layout/load';
import { ElementNode, type HostNode } from '../tree/nodes.ts';
import { hasFrame } from '../tree/pin.ts';
import { NOWHERE, sameRect } from '../tree/rect.ts';
import { textBlockOf } from '../tree/shape-node.ts';
import { applyStyle, NO_STYLE } from '../tree/style.ts';
import { applyShrink, updateFitsAnyHeight } from './shrink.ts';
import { giveUpYogaNode, takeYogaNode } from './spare-nodes.ts';
import { createYogaNode } from './yoga.ts';
import { isCacheable } from './yoga-cache.ts';

function applyBorder(node: ElementNode, yoga: YogaNode): void {
  const sides = (node.content.kind === 'box' && node.content.border?.sides) || NOWHERE;
  if (sameRect(sides, node.border)) return;
  node.border = sides;
  yoga.setBorder(Edge.Left, sides.left);
  yoga.setBorder(Edge.Top, sides.top);
  yoga.setBorder(Edge.Right, sides.right);
  yoga.setBorder(Edge.Bottom, sides.bottom);
}

/** A pinned element gets one only when it has something for Yoga to work out, and is then a root of its own. */
function yogaOf(node: ElementNode): YogaNode {
  if (node.yoga === undefined) {
    takeYogaNode(node);
    restyle(node);
  }
  return node.yoga as YogaNode;
}

/** Brings a shown element's Yoga node up to date with its props. Yoga ignores a value that it already has. */
export function restyle(node: ElementNode): void {
  if (node.yoga === undefined) {
    if (node.isAttached && hasFrame(node.style, node.content)) yogaOf(node);
    return;
  }
  const hasTurned = node.appliedStyle.get('flexDirection') !== node.style.get('flexDirection');
  applyStyle(node.yoga, node.appliedStyle, node.style);
  node.appliedStyle = node.style;
  node.isCacheable = isCacheable(node);
  applyShrink(node);
  applyBorder(node, node.yoga);
  updateFitsAnyHeight(node);
  if (hasTurned) node.shown.forEach(applyShrink);
}

/** Readies an element and its shown descendants for layout. */
export function attach(node: ElementNode): void {
  node.isAttached = node.isStale = true;
  node.block = textBlockOf(node, node.scene.typesetter);
  if (node.pin === undefined || hasFrame(node.style, node.content)) yogaOf(node);
  if (node.content.kind === 'box' && node.children.length > 0) syncChildren(node);
}

/** Takes the Yoga nodes from an element and its descendants. Its own must have left its parent's. */
export function release(node: ElementNode): void {
  setDummyChild(node, false);
  for (const child of node.shown) {
    if (child.yoga && !child.pin) node.yoga?.removeChild(child.yoga);
    release(child);
  }
  for (const child of node.children) if (child instanceof ElementNode && child.isSetAside) release(child);
  giveUpYogaNode(node);
  node.yoga = node.block = node.shrink = undefined;
  node.measurements = [];
  node.shown = [];
  node.isAttached = node.isSetAside = node.fitsAnyHeight = false;
  node.appliedStyle = NO_STYLE;
  node.border = NOWHERE;
  forgetPlace(node);
}

function forgetPlace(node: ElementNode): void {
  node.isPlaced = false;
  node.rect = node.clip = node.visible = node.bounds = NOWHERE;
  node.shown.forEach(forgetPlace);
}

function isShown(node: HostNode): node is ElementNode {
  return node instanceof ElementNode && !node.isHidden && node.props.display !== 'none';
}

/** The nodes of `before` that are gone from `after`, or out of their order in it. */
function displaced(before: readonly ElementNode[], after: readonly ElementNode[]): ElementNode[] {
  const old = after.filter((node) => node.isAttached && !node.isSetAside);
  let next = 0;
  return before.filter((node) => {
    if (old[next] !== node) return true;
    next++;
    return false;
  });
}

/** In tight spots Yoga sizes a box with no children otherwise than one whose children are all absolute. */
function setDummyChild(box: ElementNode, isWanted: boolean): void {
  if (isWanted === (box.dummyChild !== undefined)) return;
  if (box.dummyChild) {
    yogaOf(box).removeChild(box.dummyChild);
    box.dummyChild.free();
    box.dummyChild = undefined;
  } else {
    box.dummyChild = createYogaNode();
    box.dummyChild.setPositionType(PositionType.Absolute);
    yogaOf(box).insertChild(box.dummyChild, 0);
  }
}

/** Makes what is laid out in a box match its shown children. Calls into Yoga are dear, so what can stays in place. */
export function syncChildren(box: ElementNode): void {
  if (!box.isAttached) return;
  const shown = box.children.filter(isShown);
  for (const child of displaced(box.shown, shown)) {
    box.scene.damage.add(child.bounds);
    if (child.yoga && !child.pin) box.yoga?.removeChild(child.yoga);
    if (child.parent !== box) release(child);
    else child.isSetAside = true;
    if (!isShown(child)) forgetPlace(child);
  }
  box.shown = shown;
  setDummyChild(box, !box.pin && shown.length > 0 && shown.every((child) => child.pin));
  let index = 0;
  for (const child of shown) {
    const isOutside = child.isSetAside || !child.isAttached;
    if (child.isSetAside) applyShrink(child);
    else if (isOutside) attach(child);
    child.isSetAside = false;
    if (child.pin) continue;
    if (isOutside) yogaOf(box).insertChild(yogaOf(child), index);
    index++;
  }
  updateFitsAnyHeight(box);
}

/** Takes an element out of the layout, so that the next sync of its parent puts it in as what it now is. */
export function detach(node: ElementNode): void {
  const { parent, yoga } = node;
  node.scene.damage.add(node.bounds);
  if (yoga) parent?.yoga?.removeChild(yoga);
  release(node);
  if (parent) parent.shown = parent.shown.filter((child) => child !== node);
}
