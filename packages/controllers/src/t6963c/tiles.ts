import { blankGrid, type Grid, gridOf } from './grid.ts';
import { TILE_ROWS } from './instructions.ts';
import type { MemoryMap } from './memory-map.ts';

/** A picture as the text layer shows it: for each cell, one byte wide and eight rows high, the code of a tile. */
export interface Tiling {
  readonly dots: Grid;
  readonly codes: Grid;
  /** By code, as in CG RAM. The tiles that no cell shows are a cache. */
  readonly tiles: BigUint64Array;
  /** The spare code taken last. Taking them in turn puts new tiles side by side, which saves seeks. */
  readonly lastCode: number;
}

/** This code's tile stays empty. */
const BLANK = 0;

/**
 * A change that has more than a few new tiles, and mostly those, is a drawing such as a chart, and its tiles seldom
 * come back. Once the cache is full, each cell's own tile is redrawn, so that the letters stay cached.
 */
const FEW_TILES = 8;
const MOSTLY_NEW = 2 / 3;

export function blankTiling({ columns, text, graphic, tileCount }: MemoryMap): Tiling {
  return {
    dots: blankGrid(columns, graphic.rows),
    codes: blankGrid(columns, text.rows),
    tiles: new BigUint64Array(tileCount),
    lastCode: BLANK,
  };
}

/** Calls back with each cell that differs: its place in the grid of codes, and its new dots. */
function forChangedCells(before: Grid, after: Grid, visit: (cell: number, tile: bigint) => void): void {
  const { bytes, words, stride } = after;
  const oldWords = before.words;
  const rowWords = stride / 4;
  const mask = gridOf(new Uint8Array(4), 4);
  const tile = new BigUint64Array(1);
  const rows = new Uint8Array(tile.buffer);
  for (let top = 0; top < words.length; top += TILE_ROWS * rowWords) {
    const end = Math.min(words.length, top + TILE_ROWS * rowWords);
    // The last row of cells may be cut short.
    rows.fill(0);
    for (let word = top; word < top + rowWords; word++) {
      let differences = 0;
      for (let at = word; at < end; at += rowWords) differences |= words[at] ^ oldWords[at];
      if (differences === 0) continue;
      mask.words[0] = differences;
      for (let byte = 0; byte < 4; byte++) {
        if (mask.bytes[byte] === 0) continue;
        for (let at = word * 4 + byte, row = 0; at < end * 4; at += stride) rows[row++] = bytes[at];
        visit((top / TILE_ROWS + word - top) * 4 + byte, tile[0]);
      }
    }
  }
}

function codesIn({ bytes }: Grid, tileCount: number): Uint8Array {
  const found = new Uint8Array(tileCount);
  for (let cell = 0; cell < bytes.length; cell++) found[bytes[cell]] = 1;
  found[BLANK] = 1;
  return found;
}

/** The tiling of a new picture, and the codes that it defines anew. Undefined if it has too many tiles. */
export function retile(old: Tiling, dots: Grid): { tiling: Tiling; defined: number[] } | undefined {
  const codes = gridOf(old.codes.bytes.slice(), old.codes.stride);
  /** The cells that wait for each new tile. */
  const missing = new Map<bigint, number[]>();
  let changedCells = 0;
  forChangedCells(old.dots, dots, (cell, tile) => {
    const code = old.tiles.indexOf(tile);
    changedCells++;
    codes.bytes[cell] = code < 0 ? BLANK : code;
    if (code < 0 && missing.get(tile)?.push(cell) === undefined) missing.set(tile, [cell]);
  });
  let { tiles, lastCode } = old;
  if (missing.size === 0) return { tiling: { dots, codes, tiles, lastCode }, defined: [] };

  const isFull = tiles[tiles.length - 1] !== 0n;
  const isDrawing = isFull && missing.size > Math.max(FEW_TILES, changedCells * MOSTLY_NEW);
  const needed = codesIn(codes, tiles.length);
  const shown = codesIn(old.codes, tiles.length);
  let untried = tiles.length;

  /** The next code in turn that neither picture shows. */
  function spareCode(): number | undefined {
    while (untried-- > 0) {
      lastCode = (lastCode + 1) % tiles.length;
      if (!needed[lastCode] && !shown[lastCode]) return lastCode;
    }
    return undefined;
  }

  tiles = tiles.slice();
  const defined: number[] = [];
  for (const [tile, cells] of missing) {
    const oldCode = old.codes.bytes[cells[0]];
    const own = needed[oldCode] ? undefined : oldCode;
    const code = (isDrawing ? own : undefined) ?? spareCode() ?? own ?? needed.indexOf(0);
    if (code < 0) return undefined;
    tiles[code] = tile;
    needed[code] = 1;
    defined.push(code);
    for (const cell of cells) codes.bytes[cell] = code;
  }
  return { tiling: { dots, codes, tiles, lastCode }, defined: defined.sort((a, b) => a - b) };
}

/**
 * The old codes, with a blank in each cell that would otherwise show a tile that is meant for another.
 * Undefined if there is none, as whenever there were spare codes.
 */
export function withoutRedefined(before: Grid, after: Grid, defined: readonly number[]): Grid | undefined {
  let cleared: Grid | undefined;
  for (const code of defined) {
    for (let cell = before.bytes.indexOf(code); cell >= 0; cell = before.bytes.indexOf(code, cell + 1)) {
      if (after.bytes[cell] === code) continue;
      cleared ??= gridOf(before.bytes.slice(), before.stride);
      cleared.bytes[cell] = BLANK;
    }
  }
  return cleared;
}
