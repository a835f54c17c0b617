import type { PixelFrame } from '@nematic/core';
import type { MemoryMap } from './memory-map.ts';

/** What a window should hold: rows of dots for the graphic layer, or of tile codes for the text layer. */
export interface Grid {
  readonly bytes: Uint8Array;
  /** The same memory, to compare four bytes at a time. */
  readonly words: Int32Array;
  /** Bytes from one row to the next: a multiple of 4. The padding is zero. */
  readonly stride: number;
}

export function gridOf(bytes: Uint8Array, stride: number): Grid {
  return { bytes, words: new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4), stride };
}

export function blankGrid(columns: number, rows: number): Grid {
  const stride = Math.ceil(columns / 4) * 4;
  return gridOf(new Uint8Array(stride * rows), stride);
}

export function changedRows({ words: before }: Grid, { words, stride }: Grid): number[] {
  const rowWords = stride / 4;
  const rows: number[] = [];
  for (let word = 0; word < words.length; word++) {
    if (words[word] === before[word]) continue;
    const row = Math.floor(word / rowWords);
    rows.push(row);
    word = (row + 1) * rowWords - 1;
  }
  return rows;
}

/** A frame in the chip's bytes. At six dots a byte, only the rows that differ from the last frame are repacked. */
export function dotsOf(map: MemoryMap, frame: PixelFrame, last?: { frame: PixelFrame; dots: Grid }): Grid {
  const { bits, stride, height } = frame;
  if (map.dots === 8) return gridOf(bits, stride);
  const dots = blankGrid(map.columns, height);
  if (last) dots.bytes.set(last.dots.bytes);
  const before = gridOf(last?.frame.bits ?? new Uint8Array(bits.length), stride);
  for (const row of changedRows(before, gridOf(bits, stride))) {
    for (let column = 0, x = 0; column < map.columns; column++, x += map.dots) {
      const at = row * stride + (x >> 3);
      const pair = (bits[at] << 8) | ((x >> 3) + 1 < stride ? bits[at + 1] : 0);
      dots.bytes[row * dots.stride + column] = (pair >> (16 - map.dots - (x & 7))) & ((1 << map.dots) - 1);
    }
  }
  return dots;
}
