import { DEFAULT_SETTINGS } from '@nematic/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../core/test/sweep.ts';
import { emulator } from '../src/index.ts';

test.each([
  ['16x2', 4, 0x80],
  ['40x4', 8, 0x80],
  [{ controller: 'ks0108' }, 8, 0x80],
  [{ controller: 'st7920' }, 4, 0x80],
  ['WG240128B-TFH-VZ', 8, 0x03],
])(
  'skipping the busy polls of %j changes neither the time nor the memory',
  (panel, dataLines, statusMask) => {
    const step = fc.record({ kind: fc.constantFrom('command', 'data'), byte: fc.nat(255) });
    const property = fc.property(
      fc.array(step),
      fc.integer({ min: 190, max: 6000 }),
      (steps, oscillatorKhz) => {
        const writes = steps.map((each) => ({ ...each, chips: 1, busyUs: 0, statusMask }));
        const [skipped, played] = [false, true].map((playsAll) => {
          const lcd = emulator({
            panel,
            dataLines,
            oscillatorKhz,
            pollStatus: true,
            strict: false,
            warm: true,
          });
          // A fault that waits, here for longer than the test lasts, makes every poll be played.
          if (playsAll) lcd.module.faults.loseStrobe(1e9);
          let failure = '';
          try {
            lcd.write({ writes, settings: DEFAULT_SETTINGS, resync: false });
          } catch (error) {
            failure = error.message;
          }
          return [failure, lcd.busUs, lcd.module.memory(), lcd.takeBreaches()];
        });
        expect(skipped).toEqual(played);
      },
    );
    fc.assert(property, { numRuns: runs(60) });
  },
);
