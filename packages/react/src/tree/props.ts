/** The props of a host element. They come from JavaScript too, so nothing about them is trusted. */
export type Props = Readonly<Record<string, unknown>>;

/**
 * A bare number counts cells on a character panel and pixels on a graphic one. `'3ch'` counts characters and
 * `'2lh'` lines, on both.
 */
export type Length = number | `${number}ch` | `${number}lh`;

/** A length, or a share of the parent. */
export type LengthOrPercent = Length | `${number}%`;

/** Where children stand across the direction of a Box. */
export type Alignment = 'flex-start' | 'center' | 'flex-end' | 'stretch';

/** How spare room is dealt out. */
export type Distribution =
  'flex-start' | 'center' | 'flex-end' | 'space-between' | 'space-around' | 'space-evenly';

/** The size and place of an element within its parent. The names and meanings are those of CSS flexbox. */
export interface ItemProps {
  /** Includes the border and the padding. */
  readonly width?: LengthOrPercent | 'auto';
  /** Includes the border and the padding. */
  readonly height?: LengthOrPercent | 'auto';
  /** The least width. */
  readonly minWidth?: LengthOrPercent;
  /** The least height. */
  readonly minHeight?: LengthOrPercent;
  /** The greatest width. */
  readonly maxWidth?: LengthOrPercent;
  /** The greatest height. */
  readonly maxHeight?: LengthOrPercent;
  /** Width divided by height. */
  readonly aspectRatio?: number;
  /** Its share of the spare room. 0 by default. */
  readonly flexGrow?: number;
  /**
   * Its share of a shortage. In a row, 1 by default. In a column, 0, so that lines are clipped and never
   * squeezed together, unless it has `flexGrow`, a height in percent or hidden overflow.
   */
  readonly flexShrink?: number;
  /** Its size before growing or shrinking. */
  readonly flexBasis?: LengthOrPercent | 'auto';
  /** Overrides the parent's `alignItems`. */
  readonly alignSelf?: Alignment | 'baseline' | 'auto';
  /** Room outside, on all sides. */
  readonly margin?: LengthOrPercent | 'auto';
  /** Room outside, left and right. */
  readonly marginX?: LengthOrPercent | 'auto';
  /** Room outside, above and below. */
  readonly marginY?: LengthOrPercent | 'auto';
  /** Room above. */
  readonly marginTop?: LengthOrPercent | 'auto';
  /** Room to the right. */
  readonly marginRight?: LengthOrPercent | 'auto';
  /** Room below. */
  readonly marginBottom?: LengthOrPercent | 'auto';
  /** Room to the left. */
  readonly marginLeft?: LengthOrPercent | 'auto';
  /** `'absolute'` takes it out of the flow, and places it within its parent. */
  readonly position?: 'relative' | 'absolute';
  /** Offset from the top. */
  readonly top?: LengthOrPercent;
  /** Offset from the right. */
  readonly right?: LengthOrPercent;
  /** Offset from the bottom. */
  readonly bottom?: LengthOrPercent;
  /** Offset from the left. */
  readonly left?: LengthOrPercent;
  /** `'none'` hides it and keeps its state. */
  readonly display?: 'flex' | 'none';
}

/** How a Box arranges its children. The names and meanings are those of CSS flexbox. */
export interface ContainerProps {
  /** `'row'` by default. */
  readonly flexDirection?: 'row' | 'column' | 'row-reverse' | 'column-reverse';
  /** `'nowrap'` by default. */
  readonly flexWrap?: 'nowrap' | 'wrap' | 'wrap-reverse';
  /** Along the direction. `'flex-start'` by default. */
  readonly justifyContent?: Distribution;
  /** Across the direction. `'stretch'` by default. */
  readonly alignItems?: Alignment | 'baseline';
  /** Between wrapped lines. `'flex-start'` by default. */
  readonly alignContent?: Distribution | 'stretch';
  /** Room between children, both ways. */
  readonly gap?: Length;
  /** Room between columns. */
  readonly columnGap?: Length;
  /** Room between rows. */
  readonly rowGap?: Length;
  /** Room inside, on all sides. */
  readonly padding?: LengthOrPercent;
  /** Room inside, left and right. */
  readonly paddingX?: LengthOrPercent;
  /** Room inside, above and below. */
  readonly paddingY?: LengthOrPercent;
  /** Room inside the top. */
  readonly paddingTop?: LengthOrPercent;
  /** Room inside the right side. */
  readonly paddingRight?: LengthOrPercent;
  /** Room inside the bottom. */
  readonly paddingBottom?: LengthOrPercent;
  /** Room inside the left side. */
  readonly paddingLeft?: LengthOrPercent;
  /** `'hidden'` clips the children to the inside of the border. */
  readonly overflow?: 'visible' | 'hidden';
  /** `overflow`, sideways only. */
  readonly overflowX?: 'visible' | 'hidden';
  /** `overflow`, up and down only. */
  readonly overflowY?: 'visible' | 'hidden';
  /** Draws a border: a cell wide on a character panel, and 1 to 3 pixels on a graphic one. */
  readonly borderStyle?: BorderStyle;
  /** False leaves out the top of the border. */
  readonly borderTop?: boolean;
  /** False leaves out the right side of the border. */
  readonly borderRight?: boolean;
  /** False leaves out the bottom of the border. */
  readonly borderBottom?: boolean;
  /** False leaves out the left side of the border. */
  readonly borderLeft?: boolean;
}

/** `'classic'` is drawn with `+`, `-` and `|` on a character panel, and dotted on a graphic one. */
export type BorderStyle = 'single' | 'round' | 'bold' | 'double' | 'classic';
