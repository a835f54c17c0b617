import type { Image } from '@nematic/core';

/** An image, and its offset from the top left of its atom. */
export interface Sprite {
  readonly left: number;
  readonly top: number;
  readonly image: Image;
}

/** One grapheme in one style. Measuring and painting both read it, so they cannot disagree. */
export interface Atom {
  readonly text: string;
  readonly width: number;
  readonly height: number;
  readonly ascent: number;
  readonly isInverse: boolean;
  /** It has dots in its last row, as a g may. */
  readonly hasTail?: boolean;
  /** What a character panel shows. */
  readonly cells: readonly string[];
  /** What a graphic panel shows. */
  readonly sprites: readonly Sprite[];
}

/** A stretch of atoms that stand on one baseline. */
export interface Line {
  readonly atoms: readonly Atom[];
  readonly start: number;
  readonly end: number;
  readonly width: number;
  readonly height: number;
  readonly ascent: number;
}
