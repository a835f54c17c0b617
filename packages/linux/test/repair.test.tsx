import type { Faults } from '@nematic/emulator';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../core/test/sweep.ts';
import { rows, show } from './support/drive.tsx';
import { wiredGpio } from './support/wired-gpio.ts';
import { wiredI2c } from './support/wired-i2c.ts';

const module = { oscillatorKhz: 190 };
const byte = fc.nat(255);
const fault = fc.oneof(
  fc.constant(['powerCycle']),
  fc.tuple(fc.constantFrom('command', 'data'), byte),
  fc.tuple(fc.constant('strobe'), fc.constantFrom('command', 'data'), byte),
) as fc.Arbitrary<[keyof Faults, ...unknown[]]>;

test.each([
  ['4 lines', () => wiredGpio('8x2', { dataLines: 4, module })],
  ['4 lines, polled', () => wiredGpio('8x2', { dataLines: 4, gpio: { poll: true }, module })],
  ['8 lines, polled', () => wiredGpio('8x2', { gpio: { poll: true }, module })],
  ['a backpack', () => wiredI2c('8x2', { module })],
])('one repair over %s undoes any faults, with no Clear', async (_name, wire) => {
  const wired = wire();
  const { app, errors } = show(wired, rows('Жук ♥', 'Two'));
  await app.flush();
  const picture = wired.module.text();
  const property = fc.asyncProperty(fc.array(fault, { minLength: 1, maxLength: 3 }), async (faults) => {
    for (const [name, ...values] of faults) Reflect.apply(wired.module.faults[name], undefined, values);
    wired.module.takeWrites();
    await app.repair();
    expect(wired.module.text()).toBe(picture);
    expect(wired.module.takeWrites()).not.toContainEqual({ kind: 'command', byte: 0x01, chips: 1 });
  });
  await fc.assert(property, { numRuns: runs(20) });
  expect(errors).toEqual([]);
});
