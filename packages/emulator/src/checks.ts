import { Checks } from '@nematic/core';

export const checks = new Checks('emulator', RangeError);
