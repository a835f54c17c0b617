import { cheapestCodes, type FreeCode } from './cheapest-codes.ts';
import { blankGrid, type Grid, gridOf } from './grid.ts';
import { TILE_ROWS } from './instructions.ts';
import type { MemoryMap } from './memory-map.ts';

/** A picture as the text layer shows it: for each cell, one byte wide and eight rows high, the code of a tile. */
export interface Tiling {
  readonly dots: Grid;
  readonly codes: Grid;
  /** By code, as in CG RAM. The tiles that no cell shows are a cache. */
  readonly tiles: BigUint64Array;
  /** By code, the bytes that keeping its tile is likely to save. */
  readonly worth: Float32Array;
}

/** How new tiles are given their codes. */
export interface TileRules {
  /** A seek, with entering and leaving auto mode, takes as long as this many bytes. */
  readonly seekBytes: number;
  /** Whether tiles that were used lately are kept in preference to others. */
  readonly keepsRecent: boolean;
  /** Whether a cell's own tile may be redrawn while the cell shows it. */
  readonly redraws: boolean;
}

/** This code's tile stays empty. */
const BLANK = 0;

/** A tile that has come back, as letters do, has about an even chance of saving its eight bytes again. */
const REUSED_WORTH = 4;
/** Many new tiles, such as those of a chart, never come back. */
const NEW_WORTH = 3;
/** Each frame that needs new tiles leaves this share of the worth, so the tiles of a past screen give way. */
const FADING = 0.95;

/** Redrawing a cell's own tile saves writing its code. */
const REDRAW_SAVING = 1;
/** Taking a tile from a cell that shows it makes that cell blink, so this is more than any other choice costs. */
const BLANKING_COST = 10_000;

export function blankTiling({ columns, text, graphic, tileCount }: MemoryMap): Tiling {
  return {
    dots: blankGrid(columns, graphic.rows),
    codes: blankGrid(columns, text.rows),
    tiles: new BigUint64Array(tileCount),
    worth: new Float32Array(tileCount),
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

/** By code, the number of cells that show it. */
function cellCounts({ bytes }: Grid, tileCount: number): Uint16Array {
  const counts = new Uint16Array(tileCount);
  for (let cell = 0; cell < bytes.length; cell++) counts[bytes[cell]]++;
  return counts;
}

/** For each new tile, the cells that wait for it. */
type Missing = Map<bigint, number[]>;

/** The new tile that each code can be redrawn as, because all the cells that show the code wait for that tile. */
function findRedraws({ bytes }: Grid, shown: Uint16Array, missing: Missing): Map<number, bigint> {
  const redraws = new Map<number, bigint>();
  for (const [tile, cells] of missing) {
    const code = bytes[cells[0]];
    let count = 0;
    for (const cell of cells) if (bytes[cell] === code) count++;
    if (count === shown[code]) redraws.set(code, tile);
  }
  return redraws;
}

/** The codes that the new picture does not use yet, each with the cost of giving it to a new tile. */
function freeCodes(
  { codes, tiles, worth }: Tiling,
  shown: Uint16Array,
  redraws: ReadonlyMap<number, bigint>,
): FreeCode[] {
  const needed = cellCounts(codes, tiles.length);
  const change = new BigUint64Array(1);
  const rows = new Uint8Array(change.buffer);
  const free: FreeCode[] = [];
  for (let code = BLANK + 1; code < tiles.length; code++) {
    if (needed[code] > 0) continue;
    const tile = redraws.get(code);
    let cost = worth[code];
    let rightAtTop = 0;
    let rightAtBottom = 0;
    if (tile !== undefined) {
      cost -= REDRAW_SAVING;
      change[0] = tile ^ tiles[code];
      while (rows[rightAtTop] === 0) rightAtTop++;
      while (rows[TILE_ROWS - 1 - rightAtBottom] === 0) rightAtBottom++;
    } else if (shown[code] > 0) cost += BLANKING_COST;
    free.push({ code, cost, rightAtTop, rightAtBottom });
  }
  return free;
}

/** The tiling of a new picture, and the codes that it defines anew. Undefined if it has too many tiles. */
export function retile(
  old: Tiling,
  dots: Grid,
  rules: TileRules,
): { tiling: Tiling; defined: number[] } | undefined {
  const codes = gridOf(old.codes.bytes.slice(), old.codes.stride);
  const worth = rules.keepsRecent ? old.worth.slice() : new Float32Array(old.worth.length);
  const missing: Missing = new Map();
  forChangedCells(old.dots, dots, (cell, tile) => {
    const code = old.tiles.indexOf(tile);
    codes.bytes[cell] = code < 0 ? BLANK : code;
    if (code >= 0) worth[code] = REUSED_WORTH;
    else if (missing.get(tile)?.push(cell) === undefined) missing.set(tile, [cell]);
  });
  const tiling = { dots, codes, tiles: old.tiles.slice(), worth };
  if (missing.size === 0) return { tiling, defined: [] };

  const shown = cellCounts(old.codes, worth.length);
  const redraws = rules.redraws ? findRedraws(old.codes, shown, missing) : new Map<number, bigint>();
  const free = freeCodes(tiling, shown, redraws);
  if (free.length < missing.size) return undefined;
  // Keeps the sums finite on a bus whose data costs nothing.
  const seekBytes = Math.min(rules.seekBytes || 0, old.tiles.byteLength);
  const defined = cheapestCodes(free, missing.size, seekBytes);

  for (let code = 0; code < worth.length; code++) worth[code] *= FADING;
  const redrawn = new Set(defined.map((code) => redraws.get(code)));
  const others = [...missing.keys()].filter((tile) => !redrawn.has(tile));
  let next = 0;
  for (const code of defined) {
    const tile = redraws.get(code) ?? others[next++];
    tiling.tiles[code] = tile;
    worth[code] = NEW_WORTH;
    for (const cell of missing.get(tile) ?? []) codes.bytes[cell] = code;
  }
  return { tiling, defined };
}

/**
 * The old codes, with a blank in each cell that would otherwise show a tile that is meant for another.
 * Undefined if there is none, as whenever there were enough codes that no cell showed.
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
