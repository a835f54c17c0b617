import { createRequire } from 'node:module';
import { Checks } from '../checks.ts';
import type { Size } from '../panel.ts';
import { fontFromFace, unpackRows } from './face.ts';
import type { Font } from './font.ts';

/** A built-in font, named for the width and height of its cell. */
export type FontName = '5x8' | '6x8' | '8x8' | '6x10' | '6x13' | '8x13' | '8x16' | '9x15' | '10x20';

export const FONT_NAMES: readonly FontName[] = [
  '5x8',
  '6x8',
  '8x8',
  '6x10',
  '6x13',
  '8x13',
  '8x16',
  '9x15',
  '10x20',
];

/** A file in assets/fonts. */
export interface FontTable {
  readonly width: number;
  readonly height: number;
  readonly ascent: number;
  /** One code unit for each glyph. */
  readonly characters: string;
  /** In base64: a full cell for each glyph, with every row padded to whole bytes. */
  readonly rows: string;
}

/** Reads a built-in font. Keep the result: it remembers the glyphs that it has decoded. */
export function builtinFont(name: FontName): Font {
  new Checks().oneOf('A font', name, FONT_NAMES, 'a font from `await loadFont(path)`');
  const table: FontTable = createRequire(import.meta.url)(`#core/fonts/${name}.json`);
  const { width, height, ascent, characters } = table;
  const rows = Buffer.from(table.rows, 'base64');
  const glyphBytes = Math.ceil(width / 8) * height;
  const has = (character: string) => character.length === 1 && characters.includes(character);
  const glyph = (character: string) => {
    if (!has(character)) return undefined;
    const image = unpackRows(rows.subarray(characters.indexOf(character) * glyphBytes), width, height);
    return { image, left: 0, top: 0, advance: width };
  };
  return fontFromFace({ name, width, height, ascent, has, glyph });
}

/** The font whose cells are the panel's tiles, so that a changed character changes one tile. */
export function defaultFontName(tile: Size): FontName {
  return FONT_NAMES.find((name) => name === `${tile.width}x${tile.height}`) ?? '6x8';
}
