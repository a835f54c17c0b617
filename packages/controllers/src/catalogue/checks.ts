import { Checks, type Rotation } from '@nematic/core';

export const panelChecks = new Checks('panel', RangeError);

export function checkedRotation(value: unknown = 0): Rotation {
  return panelChecks.oneOf('rotation', value, [0, 90, 180, 270]);
}
