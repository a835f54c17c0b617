import type { AnyKey, Key, KeyPress } from '@nematic/react';

/** A held `enter` goes back, for inputs that have no `back` key. */
export function meaningOf(key: Key, { long }: KeyPress): Key {
  return key === 'enter' && long ? 'back' : key;
}

/** Which way a key moves in a list: 1 is down, and 0 is not at all. */
export function listStep(key: AnyKey): number {
  if (key === 'down' || key === 'next') return 1;
  return key === 'up' || key === 'previous' ? -1 : 0;
}

/** Which way a key moves sideways: 1 is right, and 0 is not at all. */
export function sideStep(key: AnyKey): number {
  if (key === 'right') return 1;
  return key === 'left' ? -1 : 0;
}

/** Which way a key changes a value: `up` and `next` both raise it. */
export function valueStep(key: AnyKey): number {
  return key === 'up' || key === 'down' ? -listStep(key) : listStep(key);
}
