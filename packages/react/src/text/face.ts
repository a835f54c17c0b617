import { blankImage, type Charset, cacheByGrapheme, type Font, type Glyph, type Image } from '@nematic/core';
import type { Atom, Sprite } from './atom.ts';
import { embolden } from './bold.ts';

/** One style of text: it gives the atom for a grapheme. */
export type Face = (grapheme: string) => Atom;

export function cellFace(charset: Charset): Face {
  return cacheByGrapheme((text): Atom => {
    const cells = text === '\n' ? [] : charset.cells(text);
    return { text, width: cells.length, height: 1, ascent: 1, isInverse: false, cells, sprites: [] };
  });
}

export interface FontStyle {
  readonly font: Font;
  readonly scale: number;
  readonly bold: boolean;
  readonly underline: boolean;
  readonly inverse: boolean;
}

function enlarge(image: Image, scale: number): Image {
  if (scale === 1) return image;
  const { width, height, data } = image;
  const large = blankImage(width * scale, height * scale);
  for (let y = 0; y < large.height; y++) {
    for (let x = 0; x < width; x++) {
      const at = y * large.width + x * scale;
      if (data[Math.floor(y / scale) * width + x]) large.data.fill(1, at, at + scale);
    }
  }
  return large;
}

function hasDotsInRow({ top, image: { width, data } }: Sprite, row: number): boolean {
  const start = (row - top) * width;
  for (let at = start; at < start + width; at++) if (data[at]) return true;
  return false;
}

/** Whether a smeared digit would touch the next one. */
function isTight([digit]: readonly Glyph[]): boolean {
  if (digit === undefined) return false;
  const { width, data } = digit.image;
  const columns = Array.from(data).flatMap((dot, index) => (dot ? [index % width] : []));
  const spread =
    columns.reduce((a, b) => Math.max(a, b), 0) - columns.reduce((a, b) => Math.min(a, b), width);
  return spread + 2 >= digit.advance;
}

export function fontFace({ font, scale, bold, underline, inverse }: FontStyle): Face {
  const spacing = bold && isTight(font.glyphs('0')) ? 1 : 0;
  return cacheByGrapheme((text): Atom => {
    const sprites: Sprite[] = [];
    let width = 0;
    for (const { image, left, top, advance } of text === '\n' ? [] : font.glyphs(text)) {
      sprites.push({
        left: width + left * scale,
        top: top * scale,
        image: enlarge(bold ? embolden(image) : image, scale),
      });
      width += (Math.max(0, advance) + spacing) * scale;
    }
    if (underline) {
      const rule = { width, height: scale, data: new Uint8Array(width * scale).fill(1) };
      sprites.push({ left: 0, top: Math.min(font.ascent + 1, font.height - 1) * scale, image: rule });
    }
    const [height, ascent] = [font.height * scale, font.ascent * scale];
    const hasTail = sprites.some((sprite) => hasDotsInRow(sprite, height - 1));
    return { text, width, height, ascent, hasTail, isInverse: inverse, cells: [], sprites };
  });
}
