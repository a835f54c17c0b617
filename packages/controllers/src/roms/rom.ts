import { createRequire } from 'node:module';
import { CELL_HEIGHT, Checks, type RomName } from '@nematic/core';

/** A character generator ROM. */
export interface Rom {
  readonly name: string;
  /** The text of each code: `' '` for a blank one, and undefined for CGRAM and for glyphs with no name. */
  readonly characters: readonly (string | undefined)[];
  /** The code for a character, also for those that are drawn identically. */
  readonly codes: ReadonlyMap<string, number>;
  /** A code that only resembles the character. */
  readonly near: ReadonlyMap<string, number>;
  /** Eight rows for each of 256 codes, in the CGRAM format. */
  readonly dots: Uint8Array;
  /** True if `dots` are the chip's own. Otherwise they are stand-ins, good only for a preview. */
  readonly hasOwnDots?: boolean;
  /** Codes whose glyph differs from part to part. */
  readonly varies?: readonly number[];
  /** All ten rows of the glyphs that reach below the eighth in 5x10 mode. */
  readonly tallDots?: ReadonlyMap<number, Uint8Array>;
  /** True if letters stand on the eighth row, not the seventh. */
  readonly sitsLow?: boolean;
}

/** A file in assets/roms. */
export interface RomTable {
  readonly hasOwnDots: boolean;
  readonly glyphs: readonly {
    readonly code: number;
    readonly text: string;
    readonly encodes: readonly string[];
    readonly near: readonly string[];
    /** In hex, a byte a row. */
    readonly rows: string;
    readonly varies?: boolean;
  }[];
}

export const ROM_NAMES = ['A00', 'A02', 'cyrillic', 'ST0B', 't6963c'] as const;

/** Reads the tables of one ROM. */
export function loadRom(name: RomName | 't6963c'): Rom {
  new Checks('panel').oneOf('rom', name, ROM_NAMES);
  const { hasOwnDots, glyphs }: RomTable = createRequire(import.meta.url)(`#controllers/roms/${name}.json`);
  const characters = new Array<string | undefined>(256).fill(undefined);
  const codes = new Map<string, number>();
  const near = new Map<string, number>();
  const dots = Buffer.alloc(256 * CELL_HEIGHT);
  const tallDots = new Map<number, Uint8Array>();
  for (const glyph of glyphs) {
    const { code, rows } = glyph;
    characters[code] = glyph.text || undefined;
    for (const text of glyph.encodes) codes.set(text, code);
    for (const text of glyph.near) near.set(text, code);
    dots.write(rows, code * CELL_HEIGHT, CELL_HEIGHT, 'hex');
    if (rows.length > CELL_HEIGHT * 2) tallDots.set(code, Uint8Array.from(Buffer.from(rows, 'hex')));
  }
  const varies = glyphs.filter((glyph) => glyph.varies).map(({ code }) => code);
  const sitsLow = name === 'A02';
  return { name, characters, codes, near, dots: new Uint8Array(dots), hasOwnDots, varies, tallDots, sitsLow };
}
