import { Checks } from '@nematic/core';

export const panelChecks = new Checks('panel', RangeError);
