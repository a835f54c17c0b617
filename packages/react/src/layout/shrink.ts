import { FlexDirection } from 'yoga-layout/load';
import type { ElementNode } from '../tree/nodes.ts';

export function isColumn({ style }: ElementNode): boolean {
  const direction = style.get('flexDirection');
  return direction === FlexDirection.Column || direction === FlexDirection.ColumnReverse;
}

function fitsAnyHeight(node: ElementNode): boolean {
  const { content, style, shown } = node;
  if (content.kind !== 'box' || style.has('height') || node.props.position === 'absolute') return false;
  if (content.clipsY && style.get('flexGrow')) return true;
  return (isColumn(node) || shown.length === 1) && shown.some((child) => child.fitsAnyHeight);
}

/** As in CSS, a box whose content can do with less room may shrink too, and so need not push a footer out. */
export function updateFitsAnyHeight(changed: ElementNode): void {
  for (let node: ElementNode | undefined = changed; node?.isAttached; node = node.parent) {
    if (node.fitsAnyHeight === fitsAnyHeight(node)) return;
    node.fitsAnyHeight = !node.fitsAnyHeight;
    applyShrink(node);
  }
}

/** A reading such as `3:21` or `99%`. A longer word may be better split than clipped. */
function isShortWord({ block, style, scene }: ElementNode): boolean {
  if (block === undefined || block.naturalSize.width * 2 > scene.area.right) return false;
  return block.isOneWord && !style.has('width') && !style.has('flexBasis');
}

/**
 * CSS never shrinks an item below its content, and Yoga has no such rule. Rows cope by wrapping, but a column
 * would squeeze its lines on top of each other, so there only items that are meant to be flexible shrink.
 */
function defaultShrink(node: ElementNode): number {
  const { content, style, parent } = node;
  if (content.kind === 'bitmap') return 0;
  if (parent === undefined || !isColumn(parent)) return isShortWord(node) ? 0 : 1;
  const isFlexible =
    node.fitsAnyHeight ||
    Boolean(style.get('flexGrow')) ||
    String(style.get('height')).endsWith('%') ||
    (content.kind === 'box' && content.clipsY);
  return isFlexible ? 1 : 0;
}

/** Returns whether it changed. */
export function applyShrink(node: ElementNode): boolean {
  if (node.pin) return false;
  const shrink = Number(node.style.get('flexShrink') ?? defaultShrink(node));
  if (shrink === node.shrink) return false;
  node.shrink = shrink;
  node.yoga?.setFlexShrink(shrink);
  return true;
}
