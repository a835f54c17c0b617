import type { AnyKey, KeyPress } from '@nematic/react';
import { sideStep, valueStep } from './parts/keys.ts';
import { usePace } from './parts/pace.ts';

/**
 * The menu's acceleration, for a value that you change yourself. Give the function every key, and the number of
 * steps from one end of the value to the other. It returns the steps to add: 0 for a key that is no arrow or turn.
 */
export function useAcceleration(): (key: AnyKey, press: KeyPress, range: number) => number {
  const pace = usePace();
  return (key, press, range) => {
    pace.note(key, press);
    return (valueStep(key) || sideStep(key)) * pace.stride(range);
  };
}
