// Yoga takes the bottom of a text for its baseline, and JavaScript cannot tell it otherwise. So such items are laid out at
// the start of their line, and then given the margin that lines them up.
import { Align, Edge, Wrap } from 'yoga-layout/load';
import type { ElementNode } from '../tree/nodes.ts';
import { FLOAT_SLACK } from './measure.ts';
import { isColumn } from './shrink.ts';

export const isInFlow = ({ props }: ElementNode) => props.position !== 'absolute';

/** As in CSS, only in a row, and an automatic margin comes first. */
export function standsOnBaseline(node: ElementNode): boolean {
  const { parent, style } = node;
  const own = style.get('alignSelf') ?? Align.Auto;
  if (!parent || (own === Align.Auto ? parent.style.get('alignItems') : own) !== Align.Baseline) return false;
  const isAuto = (side: string) =>
    (style.get(side) ?? style.get('marginY') ?? style.get('margin')) === 'auto';
  return isInFlow(node) && !isColumn(parent) && !isAuto('marginTop') && !isAuto('marginBottom');
}

/** That of a text's first line. An empty text stands on its bottom edge. */
export function ascentOf({ block, yoga }: ElementNode): number | undefined {
  if (block === undefined || yoga === undefined) return undefined;
  return (
    block.lines(Math.floor(yoga.getComputedWidth() + FLOAT_SLACK))[0]?.ascent ?? yoga.getComputedHeight()
  );
}

/** From its top. A box has that of its first child, and what has none stands on its bottom edge. */
function baselineOf(node: ElementNode): number {
  const first = node.shown.find(standsOnBaseline) ?? node.shown.find(isInFlow);
  if (first?.yoga) return first.yoga.getComputedTop() + baselineOf(first);
  node.alignedAscent = ascentOf(node);
  return node.alignedAscent ?? node.yoga?.getComputedHeight() ?? 0;
}

/** Adds the margins to the children of a row that has been laid out without them. */
export function alignBaselines(row: ElementNode): void {
  const wrap = row.style.get('flexWrap') ?? Wrap.NoWrap;
  const edge = wrap === Wrap.WrapReverse ? Edge.Bottom : Edge.Top;
  const items = row.shown.filter(standsOnBaseline).flatMap((node) => {
    const { yoga, style } = node;
    if (!yoga) return [];
    const [margin, height] = [yoga.getComputedMargin(edge), yoga.getComputedHeight()];
    const [top, offset] = [yoga.getComputedTop(), Number(style.get('top')) || 0];
    const line = wrap === Wrap.NoWrap ? 0 : (edge === Edge.Top ? top : -top - height) - offset;
    const depth = margin + (edge === Edge.Top ? baselineOf(node) : height - baselineOf(node));
    return { node, line: Math.round(line), margin, offset, depth };
  });
  const deepest = new Map<number, number>();
  for (const { line, depth } of items) deepest.set(line, Math.max(depth, deepest.get(line) ?? depth));
  for (const { node, line, margin, offset, depth } of items) {
    const newMargin = margin + (deepest.get(line) ?? depth) - depth;
    node.yoga?.setMargin(edge, newMargin);
    // In a row that wraps, Yoga makes room for this margin but does not move the item by it.
    if (wrap !== Wrap.NoWrap) node.yoga?.setPosition(Edge.Top, offset + newMargin);
    node.hasBaselineMargin = true;
  }
}

export function removeBaselineMargin(node: ElementNode): void {
  node.alignedAscent = undefined;
  if (!node.hasBaselineMargin) return;
  node.hasBaselineMargin = false;
  node.yoga?.setMargin(Edge.Top, node.style.get('marginTop'));
  node.yoga?.setMargin(Edge.Bottom, node.style.get('marginBottom'));
  const top = node.style.get('top');
  if (top !== 'auto') node.yoga?.setPosition(Edge.Top, top);
}
