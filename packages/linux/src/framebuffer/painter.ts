import type { PixelFrame, Rgb, Size } from '@nematic/core';
import type { Mode } from './uapi.ts';

export interface Style {
  readonly scale: number;
  readonly foreground: Rgb;
  readonly background: Rgb;
  readonly bitOrder: 'low-first' | 'high-first';
}

/** Whole rows of the framebuffer, and the offset of the first. */
export interface Stripe {
  readonly position: number;
  readonly bytes: Uint8Array;
}

/** A large screen is painted in parts, and the event loop runs between them. */
const STRIPE_BYTES = 1 << 18;
/** In the console's palette. */
const WHITE_ENTRY = 15;

function pixelOf({ visual, depth, channels }: Mode, colour: Rgb): number {
  const [red, green, blue] = colour;
  const lightness = (0.299 * red + 0.587 * green + 0.114 * blue) / 255;
  const full = 2 ** depth - 1;
  if (visual === 'grey') return Math.round(lightness * full);
  if (visual === 'rgb') {
    const levels = [...colour, 255];
    return channels.reduce(
      (pixel, { offset, length }, at) =>
        (pixel | (Math.round((levels[at] / 255) * (2 ** length - 1)) << offset)) >>> 0,
      0,
    );
  }
  const isLight = lightness >= 0.5;
  if (visual === 'palette') return isLight ? Math.min(WHITE_ENTRY, full) : 0;
  return isLight === (visual === 'set-is-white') ? full : 0;
}

const rowOf = ({ bits, stride }: PixelFrame, y: number) => bits.subarray(y * stride, (y + 1) * stride);

/** Turns frames into rows of a framebuffer's memory, with the picture enlarged and in the middle. */
export class Painter {
  readonly #mode: Mode;
  readonly #style: Style;
  readonly #left: number;
  readonly #top: number;
  readonly #ink: number;
  readonly #emptyRow: Uint8Array;

  constructor(mode: Mode, picture: Size, style: Style) {
    this.#mode = mode;
    this.#style = style;
    this.#left = mode.x + ((mode.width - picture.width * style.scale) >> 1);
    this.#top = (mode.height - picture.height * style.scale) >> 1;
    this.#ink = pixelOf(mode, style.foreground);
    this.#emptyRow = new Uint8Array(mode.stride);
    const paper = pixelOf(mode, style.background);
    for (let x = 0; x < mode.width; x++) this.#put(this.#emptyRow, mode.x + x, paper);
  }

  /** The rows in which `frame` differs from `last`. With no `last`, the whole screen. */
  *stripes(frame: PixelFrame, last: PixelFrame | undefined): Generator<Stripe> {
    const { height, stride, y: firstRow } = this.#mode;
    let rows: Uint8Array[] = [];
    let shown = { y: Number.NaN, row: undefined as Uint8Array | undefined };
    for (let line = 0; line <= height; line++) {
      const y = Math.floor((line - this.#top) / this.#style.scale);
      if (y !== shown.y) shown = { y, row: this.#changedRow(frame, last, y) };
      const row = line < height ? shown.row : undefined;
      if (rows.length > 0 && (!row || rows.length * stride >= STRIPE_BYTES)) {
        yield { position: (firstRow + line - rows.length) * stride, bytes: Buffer.concat(rows) };
        rows = [];
      }
      if (row) rows.push(row);
    }
  }

  #changedRow(frame: PixelFrame, last: PixelFrame | undefined, y: number): Uint8Array | undefined {
    if (y < 0 || y >= frame.height) return last ? undefined : this.#emptyRow;
    const dots = rowOf(frame, y);
    if (last && Buffer.compare(dots, rowOf(last, y)) === 0) return undefined;
    const { scale } = this.#style;
    const row = this.#emptyRow.slice();
    for (let x = 0; x < frame.width; x++) {
      if (!(dots[x >> 3] & (0x80 >> (x & 7)))) continue;
      for (let copy = 0; copy < scale; copy++) this.#put(row, this.#left + x * scale + copy, this.#ink);
    }
    return row;
  }

  #put(row: Uint8Array, x: number, pixel: number): void {
    const { depth } = this.#mode;
    const at = (x * depth) >> 3;
    if (depth >= 8) {
      for (let byte = 0; byte < depth >> 3; byte++) row[at + byte] = pixel >>> (8 * byte);
      return;
    }
    const lowFirst = (x * depth) & 7;
    const shift = this.#style.bitOrder === 'low-first' ? lowFirst : 8 - depth - lowFirst;
    row[at] = (row[at] & ~(((1 << depth) - 1) << shift)) | (pixel << shift);
  }
}
