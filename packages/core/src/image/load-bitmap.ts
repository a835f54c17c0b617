import { Checks } from '../checks.ts';
import { toError } from '../errors.ts';
import { readLimitedFile } from '../files.ts';
import type { Size } from '../panel.ts';
import { LONGEST_SIDE } from './check-image.ts';
import { decodePicture } from './formats/decode.ts';
import type { Picture } from './formats/picture.ts';
import type { OwnedImage } from './image.ts';
import { applyThreshold, ditherByDiffusion, ditherOrdered, flatten, resize } from './shades.ts';

/** How {@link loadBitmap} turns a picture into dots. */
export interface BitmapOptions {
  /** A pixel darker than this is on. A whole number from 0 to 255: 128 by default. */
  readonly threshold?: number;
  /** Shows greys as patterns, in place of a threshold. `true` means `'diffusion'`, which suits photographs. */
  readonly dither?: boolean | 'diffusion' | 'ordered';
  /** Swaps on and off, as the last step. */
  readonly invert?: boolean;
  /** Scales the picture, keeping its shape, to the largest size within this many dots. */
  readonly fit?: Partial<Size>;
  /** What shows through transparent pixels. By default `'white'`, which is off. */
  readonly background?: 'white' | 'black';
}

const checks = new Checks('loadBitmap()');

function checkOptions(options: BitmapOptions): void {
  checks.fields('the options', options, ['threshold', 'dither', 'invert', 'fit', 'background']);
  const { threshold = 128, dither = false, invert = false, fit, background = 'white' } = options;
  checks.whole('threshold', threshold, 0, 255);
  checks.oneOf('dither', dither, [true, false, 'diffusion', 'ordered']);
  checks.boolean('invert', invert);
  checks.oneOf('background', background, ['white', 'black']);
  if (fit === undefined) return;
  const sides = (['width', 'height'] as const).filter((side) => fit?.[side] !== undefined);
  if (sides.length === 0) throw checks.wrong('fit', fit, '{ width, height }, with one or both');
  for (const side of sides) checks.whole(`fit.${side}`, fit[side], 1, LONGEST_SIDE);
}

function fittedSize(size: Size, { width = LONGEST_SIDE, height = LONGEST_SIDE }: Partial<Size>): Size {
  const scale = Math.min(width / size.width, height / size.height);
  return {
    width: Math.max(1, Math.round(size.width * scale)),
    height: Math.max(1, Math.round(size.height * scale)),
  };
}

function toDots(
  picture: Picture,
  { threshold = 128, dither, invert, fit, background }: BitmapOptions,
): OwnedImage {
  const shades = resize(
    flatten(picture, background === 'black' ? 0 : 255),
    fit ? fittedSize(picture, fit) : picture,
  );
  const withGreys = dither === 'ordered' ? ditherOrdered : ditherByDiffusion;
  const image = dither ? withGreys(shades) : applyThreshold(shades, threshold);
  return invert ? { ...image, data: image.data.map((dot) => dot ^ 1) } : image;
}

/** Reads a PNG, BMP, PBM or XBM file of up to 4096x4096 pixels and 32 MB. Dark pixels are on. */
export async function loadBitmap(path: string | URL, options: BitmapOptions = {}): Promise<OwnedImage> {
  checkOptions(options);
  const { name, bytes } = await readLimitedFile(path, 'image');
  try {
    return toDots(decodePicture(bytes), options);
  } catch (cause) {
    throw new Error(`Cannot load the image ${name}: ${toError(cause).message}.`, { cause });
  }
}
