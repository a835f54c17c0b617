// Making a Yoga node and giving it a style take many calls into WebAssembly. So a few of those that a scene has
// finished with wait for its next elements, which often have the same style: the new row of a list, or the next page.
import { FlexDirection } from 'yoga-layout/load';
import type { ElementNode, SceneFacts, SpareNode } from '../tree/nodes.ts';
import { measureLeaf, setMeasuredLeaf } from './measure.ts';
import { createYogaNode } from './yoga.ts';

/** Of each kind: about a screenful. */
const MOST_SPARES = 32;

const sparesFor = ({ scene, content }: ElementNode): SpareNode[] =>
  content.kind === 'box' ? scene.spareBoxes : scene.spareLeaves;

/** Gives an element a Yoga node, and notes the style that this node has. */
export function takeYogaNode(node: ElementNode): void {
  // A root must start dirty, which only a new node does.
  const spare = node.pin || node.parent === undefined ? undefined : sparesFor(node).pop();
  const yoga = spare?.yoga ?? createYogaNode();
  node.yoga = yoga;
  if (node.content.kind !== 'box') setMeasuredLeaf(yoga, node);
  if (spare) {
    node.appliedStyle = spare.style;
    node.border = spare.border;
    node.shrink = spare.shrink;
    return;
  }
  if (node.content.kind !== 'box') measureLeaf(yoga);
  if (!node.style.has('flexDirection')) yoga.setFlexDirection(FlexDirection.Row);
}

/** Frees the Yoga node of an element, or keeps it as a spare. It must have left its parent's. */
export function giveUpYogaNode(node: ElementNode): void {
  const { yoga, appliedStyle: style, border, shrink } = node;
  if (yoga === undefined) return;
  const spares = sparesFor(node);
  if (node.pin || node.hasBaselineMargin || spares.length >= MOST_SPARES) return void yoga.free();
  setMeasuredLeaf(yoga, undefined);
  spares.push({ yoga, style, border, shrink });
}

export function freeSpares({ spareBoxes, spareLeaves }: SceneFacts): void {
  for (const { yoga } of [...spareBoxes.splice(0), ...spareLeaves.splice(0)]) yoga.free();
}
