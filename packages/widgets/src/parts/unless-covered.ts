import { type BoxHandle, coverOver, isPaintedOver } from '@nematic/react';

/**
 * Lets a key act on a widget only if the user can see it. `part` is what the key would act on, if not all of it.
 * Returns whether the key is used up: under a toast it clears the toast, and under anything else it passes on.
 */
export function unlessCovered(whole: BoxHandle | null, act: () => boolean, part?: BoxHandle | null): boolean {
  if (whole === null) return false;
  const cover = coverOver(part ?? whole);
  if (cover === undefined) return !isPaintedOver(whole) && act();
  cover.giveWay?.();
  return cover.giveWay !== undefined;
}
