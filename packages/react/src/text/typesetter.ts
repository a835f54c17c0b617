import {
  builtinFont,
  type Charset,
  Checks,
  defaultFontName,
  type Font,
  type FontName,
  graphemes,
  type Panel,
  type Size,
} from '@nematic/core';
import type { Atom } from './atom.ts';
import { cellFace, type Face, fontFace } from './face.ts';
import { type ShapedText, shapedText } from './text-block.ts';

/** How text looks on a graphic panel. Nested `Text` inherits it. A character panel ignores it. */
export interface TextStyle {
  /** A built-in font's name, or the result of `loadFont`. */
  readonly font?: FontName | Font;
  /** A whole number from 1 to 16 to enlarge the font by. */
  readonly scale?: number;
  /** Thickens the strokes. */
  readonly bold?: boolean;
  /** Draws a line under the text. */
  readonly underline?: boolean;
  /** Swaps the ink and the background. */
  readonly inverse?: boolean;
}

const checks = new Checks('<Text>');

const LARGEST_SCALE = 16;
const TAB_STOP_CHARACTERS = 4;

/** For each face. Several screens of labels fit, and readings that never come again are soon dropped. */
const KEPT = { texts: 256, length: 80 };

/** Turns strings into atoms for one display. */
export class Typesetter {
  /** One `ch` by one `lh`. */
  readonly character: Size;
  readonly #builtins = new Map<string, Font>();
  readonly #faces = new WeakMap<Font, Map<number, Face>>();
  readonly #shaped = new WeakMap<Face, Map<string, ShapedText>>();
  readonly #default: { readonly font: Font } | { readonly face: Face };

  constructor(panel: Panel, charset: Charset | undefined, font: TextStyle['font']) {
    if (panel.kind === 'graphic') {
      this.#default = { font: this.#font(font ?? defaultFontName(panel.tile)) };
      this.character = { width: this.#default.font.width, height: this.#default.font.height };
    } else {
      if (charset === undefined) throw new Error(`The driver for ${panel.name} gives no character set.`);
      this.#default = { face: cellFace(charset) };
      this.character = { width: 1, height: 1 };
    }
  }

  /** Throws for a style that cannot be drawn. */
  face({ font: wanted, scale = 1, bold = false, underline = false, inverse = false }: TextStyle): Face {
    if (scale !== 1) checks.whole('scale', scale, 1, LARGEST_SCALE);
    if ('face' in this.#default) return this.#default.face;
    const font = wanted ? this.#font(wanted) : this.#default.font;
    const faces = this.#faces.get(font) ?? new Map<number, Face>();
    const key = scale * 8 + (bold ? 4 : 0) + (underline ? 2 : 0) + (inverse ? 1 : 0);
    let face = faces.get(key);
    if (face === undefined) {
      face = fontFace({
        font,
        scale,
        bold: Boolean(bold),
        underline: Boolean(underline),
        inverse: Boolean(inverse),
      });
      this.#faces.set(font, faces.set(key, face));
    }
    return face;
  }

  /** Shapes text of one style. Short texts are kept, since a widget measures what it then shows. */
  shapePlain(text: string, face: Face): ShapedText {
    if (text.length > KEPT.length) return this.shape([{ text, face }]);
    let kept = this.#shaped.get(face);
    let shaped = kept?.get(text);
    if (shaped !== undefined) return shaped;
    if (kept === undefined || kept.size >= KEPT.texts) {
      kept = new Map();
      this.#shaped.set(face, kept);
    }
    shaped = this.shape([{ text, face }]);
    kept.set(text, shaped);
    return shaped;
  }

  /** Shapes several stretches of text that follow one another. */
  shape(runs: readonly Run[]): ShapedText {
    const atoms: Atom[] = [];
    let column = 0;
    for (const { text, face } of runs) {
      for (const grapheme of graphemes(text)) {
        do {
          atoms.push(face(grapheme === '\t' ? ' ' : grapheme));
          column = grapheme === '\n' ? 0 : column + 1;
        } while (grapheme === '\t' && column % TAB_STOP_CHARACTERS !== 0);
      }
    }
    return shapedText(atoms);
  }

  #font(font: FontName | Font): Font {
    if (typeof font !== 'string') {
      if (typeof font.glyphs === 'function') return font;
      throw checks.wrong('font', font, "a built-in font's name, or the awaited result of loadFont");
    }
    const builtin = this.#builtins.get(font) ?? builtinFont(font);
    this.#builtins.set(font, builtin);
    return builtin;
  }
}

export interface Run {
  text: string;
  readonly face: Face;
}
