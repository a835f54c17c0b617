import { inspect } from 'node:util';
import type { Look, Size } from '@nematic/core';
import { size } from '../catalogue/looks.ts';

/** The common 93 by 70 mm module, from Elatec's EL-12864A user's guide. */
export const MODULE_128X64: Pick<Look, 'dot' | 'dotPitch' | 'viewArea' | 'board'> = {
  dot: size(0.48, 0.48),
  dotPitch: size(0.52, 0.52),
  viewArea: size(72, 40),
  board: size(93, 70),
};

/** Checks a description's size against the few that a chip is sold in. The first is the default. */
export function checkedSize<Known extends Size>(
  chip: string,
  given: Partial<Size>,
  sizes: readonly Known[],
): Known {
  const { width = sizes[0].width, height = sizes[0].height } = given;
  const found = sizes.find((known) => known.width === width && known.height === height);
  if (found !== undefined) return found;
  const isSideways = sizes.some((known) => known.width === height && known.height === width);
  const list = sizes.map((known) => `${known.width}x${known.height}`).join(' or ');
  const advice = isSideways
    ? 'For an upright picture, give the size as the chip sees it and add rotation: 90.'
    : 'Check the width, the height and the controller against the module.';
  throw new RangeError(
    `A panel with the ${chip} must be ${list}, but it is ${inspect(width)}x${inspect(height)}. ${advice}`,
  );
}
