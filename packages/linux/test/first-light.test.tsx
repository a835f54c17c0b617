import { resolvePanel } from '@nematic/controllers';
import { i2c } from 'nematic/i2c';
import { expect, test } from 'vitest';
import { createI2c } from '../src/i2c/backend.ts';
import { contextFor, rows, show, speckle } from './support/drive.tsx';
import { errno } from './support/fake-chip.ts';
import { wiredGpio } from './support/wired-gpio.ts';
import { wiredI2c } from './support/wired-i2c.ts';

const OLED = { controller: 'ssd1306' } as const;

async function expectPicture(wired) {
  const { image, element } = speckle(wired.panel, 1);
  await show(wired, element).app.flush();
  expect(wired.module.pixels()).toEqual(image);
  expect(wired.module.takeBreaches()).toEqual([]);
}

test.each(['high', 'low'])('a KS0108 whose one select pin is %s for the left half', (selectActive) =>
  expectPicture(wiredGpio({ controller: 'ks0108', selectActive }, { gpio: { cs: 8 } })),
);

test('an OLED that is silent until it has been reset gets its picture, and the pin stays high', async () => {
  const wired = wiredI2c(OLED, { i2c: { reset: 4 } });
  const chip = wired.kernel.addChip();
  const levels = [];
  wired.bus.isConnected = false;
  chip.onDrive.push(() => {
    levels.push(chip.driven(4));
    wired.bus.isConnected = chip.driven(4);
  });
  await expectPicture(wired);
  expect([levels, chip.claimed]).toEqual([[false, true], [4]]);
});

test('closing in the middle of a reset lets go of the pin', async () => {
  const { backend, kernel, panel } = wiredI2c(OLED, { i2c: { reset: 4 } });
  kernel.addChip();
  const context = contextFor(panel);
  const opening = expect(backend.open(context)).rejects.toThrow('closed');
  await context.clock.advance(50);
  await backend.close();
  await opening;
  expect([kernel.openFiles, context.clock.pendingTimers]).toEqual([0, 0]);
});

test('a reset pin is checked', () => {
  expect(() => i2c({ reset: -1 })).toThrow('reset must be a line offset');
  expect(() => i2c({ reset: 4 }).describe(resolvePanel('16x2'))).toThrow('has no reset pin');
});

test('a CP2112, whose driver keeps 8 bits of a length, gets a whole picture', async () => {
  const wired = wiredI2c(OLED);
  wired.kernel.files.set('/sys/bus/i2c/devices/i2c-1/name', Buffer.from('CP2112 SMBus Bridge on hidraw0\n'));
  wired.kernel.addBus(1, {
    write(address, bytes) {
      if ((bytes.length & 0xff) > 61) throw errno('EINVAL');
      wired.bus.write(address, bytes.subarray(0, bytes.length & 0xff));
    },
  });
  await expectPicture(wired);
});

test.each([32, 54, 100])('an adapter that refuses over %i bytes gets a whole picture', async (limit) => {
  const wired = wiredI2c(OLED);
  wired.kernel.addBus(1, {
    write(address, bytes) {
      if (bytes.length > limit) throw errno('ENOTSUP');
      wired.bus.write(address, bytes);
    },
  });
  await expectPicture(wired);
});

test('at 40% of a slow clock, no transfer lasts the second that the kernel allows', async () => {
  const wired = wiredI2c(OLED, { i2c: { clockHz: 2000 } });
  await expectPicture(wired);
  const longest = Math.max(...wired.transfers.map(({ bytes }) => bytes.length + 1));
  expect((longest * 9) / (2000 * 0.4)).toBeLessThan(0.8);
});

const PLATE = { rs: 15, rw: 14, e: 13, data: [12, 11, 10, 9], backlightActive: 'low' } as const;
const SAINSMART = { expander: 'mcp23017', pins: { ...PLATE, backlight: 5 } } as const;

test("SainSmart's plate is lit", async () => {
  const wired = wiredI2c('16x2', { i2c: { board: 'mcp23017' }, hardware: SAINSMART });
  await show(wired, rows('Hi')).app.flush();
  expect(wired.module.glass().settings.backlight).toBe(1);
});

test.each([
  ['pcf8574', {}],
  ['lcm1602', { pins: { rs: 0, rw: 1, e: 2, data: [4, 5, 6, 7], backlight: 3, backlightActive: 'low' } }],
  ['mcp23008', { expander: 'mcp23008' }],
  ['mcp23017', { expander: 'mcp23017' }],
  ['mcp23017', SAINSMART],
])('no probe, init or repair lights a dark %s', async (board, hardware) => {
  const wired = wiredI2c('16x2', { i2c: { board }, hardware });
  const levels = [];
  wired.module.setSettings = ({ backlight }) => levels.push(backlight);
  for (let start = 0; start < 2; start++) {
    const backend = createI2c({ board }, wired.kernel.load);
    const { app } = show({ ...wired, backend }, rows('Night'), { backlight: false });
    await app.flush();
    await app.repair();
    await app.unmount();
  }
  expect(wired.module.lines()[0].trim()).toBe('Night');
  expect(levels).not.toContain(1);
});
