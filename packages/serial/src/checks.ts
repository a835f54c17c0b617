import { Checks } from '@nematic/core';

export const checks = new Checks('serial()');
export const rangeChecks = new Checks('serial()', RangeError);
