import {
  blankPixelFrame,
  type CursorShape,
  type DisplaySettings,
  type Image,
  type PixelFrame,
} from '@nematic/core';
import type { Line } from '../text/atom.ts';
import type { BitmapContent } from '../tree/nodes.ts';
import { intersection, type Rect, rectAt } from '../tree/rect.ts';
import { hasOnlySides, isBorderDot } from './pixel-border.ts';
import type { Border, Brush, FrameSurface } from './surface.ts';

/** The thickest border. */
const SIDE_PIXELS = 3;

/** Set beside the ink bit, in the last row of a letter that has dots there. */
const TAIL = 2;

/** The picture of a graphic panel: painted a byte a pixel, and packed where it changed. */
export class PixelSurface implements FrameSurface {
  readonly #dots: Uint8Array;
  /** Dots a row: whole bytes of the frame, so that packing needs no special last byte. */
  readonly #pitch: number;
  #frame: PixelFrame;

  constructor(width: number, height: number) {
    this.#frame = blankPixelFrame(width, height);
    this.#pitch = Math.ceil(width / 8) * 8;
    this.#dots = new Uint8Array(this.#pitch * height);
  }

  erase({ clip, isInverse }: Brush, sparesTails = false): void {
    if (sparesTails) this.#change(clip, (dot) => (dot & TAIL ? dot : Number(isInverse)));
    else this.#fill(clip, isInverse);
  }

  line(
    { atoms, start, end, height, ascent }: Line,
    left: number,
    y: number,
    { clip, isInverse }: Brush,
  ): void {
    // All the background goes down first, or it would cut off a glyph that leans into the next.
    for (let index = start, x = left; index < end && x < clip.right; ) {
      const runLeft = x;
      const isRunInverse = atoms[index].isInverse;
      while (index < end && x < clip.right && atoms[index].isInverse === isRunInverse)
        x += atoms[index++].width;
      this.#fill(intersection(clip, rectAt(runLeft, y, x - runLeft, height)), isInverse !== isRunInverse);
    }
    // A glyph may lean back, so go on a little past the edge.
    for (let index = start, x = left; index < end && x < clip.right + height; x += atoms[index++].width) {
      const atom = atoms[index];
      for (const sprite of atom.sprites) {
        const top = y + ascent - atom.ascent + sprite.top;
        this.#stamp(sprite.image, x + sprite.left, top, clip, isInverse === atom.isInverse, y, y + height);
      }
      if (!atom.hasTail) continue;
      const lastRow = y + ascent - atom.ascent + atom.height - 1;
      this.#change(intersection(clip, rectAt(x, lastRow, atom.width, 1)), (dot) => dot | TAIL);
    }
  }

  bitmap({ image }: BitmapContent, x: number, y: number, { clip, isInverse }: Brush): void {
    this.#fill(intersection(clip, rectAt(x, y, image.width, image.height)), isInverse);
    this.#stamp(image, x, y, clip, !isInverse, y, y + image.height);
  }

  border(border: Border, rect: Rect, { clip, isInverse }: Brush): void {
    for (let y = clip.top; y < clip.bottom; y++) {
      const isHollow = hasOnlySides(border, rect, y);
      for (let x = clip.left; x < clip.right; x++) {
        if (isHollow && x >= rect.left + SIDE_PIXELS && x < rect.right - SIDE_PIXELS)
          x = rect.right - SIDE_PIXELS - 1;
        else if (isBorderDot(border, rect, x, y)) this.#dots[y * this.#pitch + x] = isInverse ? 0 : 1;
      }
    }
  }

  cursor(shape: CursorShape, rect: Rect, { clip }: Brush): void {
    const area = shape === 'underline' ? intersection(clip, { ...rect, top: rect.bottom - 1 }) : clip;
    this.#change(area, (dot) => dot ^ 1);
  }

  toFrame(repainted: readonly Rect[], settings: DisplaySettings): PixelFrame {
    const { width, height, stride } = this.#frame;
    const bits = this.#frame.bits.slice();
    const dots = this.#dots;
    for (const { left, top, right, bottom } of repainted) {
      for (let y = top; y < bottom; y++) {
        for (let column = left >> 3; column * 8 < right; column++) {
          let byte = 0;
          for (let at = y * this.#pitch + column * 8, last = at + 8; at < last; at++)
            byte = (byte << 1) | (dots[at] & 1);
          bits[y * stride + column] = byte;
        }
      }
    }
    this.#frame = { kind: 'pixels', width, height, stride, bits, settings };
    return this.#frame;
  }

  #change({ left, top, right, bottom }: Rect, change: (dot: number) => number): void {
    const dots = this.#dots;
    for (let y = top; y < bottom; y++) {
      for (let at = y * this.#pitch + left, end = at + right - left; at < end; at++)
        dots[at] = change(dots[at]);
    }
  }

  #fill({ left, top, right, bottom }: Rect, isOn: boolean): void {
    for (let y = top; y < bottom; y++)
      this.#dots.fill(isOn ? 1 : 0, y * this.#pitch + left, y * this.#pitch + right);
  }

  /** Sets the image's lit dots to `ink`, within the clip and between two rows. */
  #stamp(
    image: Image,
    left: number,
    top: number,
    clip: Rect,
    ink: boolean,
    fromY: number,
    toY: number,
  ): void {
    const { width, height, data } = image;
    const dots = this.#dots;
    const value = ink ? 1 : 0;
    const firstX = Math.max(left, clip.left);
    const lastX = Math.min(left + width, clip.right);
    const lastY = Math.min(top + height, clip.bottom, toY);
    if (firstX >= lastX) return;
    for (let y = Math.max(top, clip.top, fromY); y < lastY; y++) {
      const source = (y - top) * width - left;
      const target = y * this.#pitch;
      for (let x = firstX; x < lastX; x++) if (data[source + x]) dots[target + x] = value;
    }
  }
}
