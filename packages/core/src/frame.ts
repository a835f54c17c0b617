import type { Rgb } from './panel.ts';
import type { Pattern } from './pattern.ts';

/** What a display has besides its picture. A device ignores what it lacks. */
export interface DisplaySettings {
  /** Brightness from 0 to 1. A backlight that can only switch is on above 0. */
  readonly backlight: number;
  /** The colour of an RGB backlight. Undefined leaves the device's own. */
  readonly color?: Rgb;
  /** From 0 to 1. Undefined leaves the device's own. */
  readonly contrast?: number;
  /** Switches the picture off and keeps it in the chip's memory. */
  readonly sleep: boolean;
}

export const DEFAULT_SETTINGS: DisplaySettings = Object.freeze({ backlight: 1, sleep: false });

/** Whether two frames have equal settings. */
export function sameSettings(a: DisplaySettings, b: DisplaySettings): boolean {
  return (
    a === b ||
    (a.backlight === b.backlight &&
      a.contrast === b.contrast &&
      a.sleep === b.sleep &&
      String(a.color) === String(b.color))
  );
}

/** A cell that shows dots of the app's own. */
export interface PatternCell {
  readonly pattern: Pattern;
  /** One cell of text to show when no glyph slot is left. Undefined picks a ROM character by density. */
  readonly fallback: string | undefined;
  /** Higher wins a glyph slot first. Letters have 0. */
  readonly priority: number;
}

/** One of the strings that `Charset.cells` gives, or a pattern. */
export type Cell = string | PatternCell;

/** The hardware cursor. The block always blinks. */
export type CursorShape = 'underline' | 'block' | 'both';

/** Where the hardware cursor is, counted from 0. */
export interface CellCursor {
  readonly column: number;
  readonly row: number;
  readonly shape: CursorShape;
}

/** What a character panel should show. Never changed once made. */
export interface CellFrame {
  readonly kind: 'cells';
  readonly columns: number;
  readonly rows: number;
  /** Row by row. */
  readonly cells: readonly Cell[];
  readonly cursor: CellCursor | undefined;
  readonly settings: DisplaySettings;
}

/** What a graphic panel should show. Never changed once made. */
export interface PixelFrame {
  readonly kind: 'pixels';
  readonly width: number;
  readonly height: number;
  /** Bytes a row: a multiple of 4, so that rows can be compared a word at a time. */
  readonly stride: number;
  /** Bit 7 is the leftmost dot, and padding is zero. It starts on a word boundary of its buffer. */
  readonly bits: Uint8Array;
  readonly settings: DisplaySettings;
}

/** What a panel should show. */
export type Frame = CellFrame | PixelFrame;

export function blankPixelFrame(width: number, height: number, settings = DEFAULT_SETTINGS): PixelFrame {
  const stride = Math.ceil(width / 32) * 4;
  return { kind: 'pixels', width, height, stride, bits: new Uint8Array(stride * height), settings };
}

/** Packs an image that has one byte a pixel. */
export function packPixels(image: { width: number; height: number; data: ArrayLike<number> }): PixelFrame {
  const frame = blankPixelFrame(image.width, image.height);
  for (let y = 0; y < image.height; y++) {
    for (let x = 0; x < image.width; x++) {
      if (image.data[y * image.width + x]) frame.bits[y * frame.stride + (x >> 3)] |= 0x80 >> (x & 7);
    }
  }
  return frame;
}
