import { expect, test } from 'vitest';
import { crcBytes } from '../src/crc.ts';
import { CrystalfontzDevice } from './devices/index.ts';
import { expectedPixels, greeting, mount, rows, start } from './screens.tsx';

const ascii = (text) => [...Buffer.from(text)];

test('the CRC is CRC-16/X-25', () => {
  expect(crcBytes(ascii('123456789'))).toEqual([0x6e, 0x90]);
  expect(crcBytes([0x00, 0x00])).toEqual([0x47, 0x0f]);
});

test('a change is one packet', async () => {
  const lcd = await mount('crystalfontz', '20x4', rows(''));
  expect(await lcd.bytesFor(rows('Hi'))).toEqual([0x1f, 0x04, 0x00, 0x00, 0x48, 0x69, 0xc7, 0xd3]);
});

test.each([
  [631, '20x2'],
  [635, '20x4'],
])('the CFA%i shows all of ASCII, from its own ROM', async (model, panel) => {
  const lcd = await mount('crystalfontz', panel, rows(''), { device: new CrystalfontzDevice(model) });
  const all = `${String.fromCharCode(...Array.from({ length: 94 }, (_, index) => 0x21 + index))}°ÄÖñü§`;
  for (let at = 0; at < all.length; at += 20) {
    await lcd.show(rows('', all.slice(at, at + 20)));
    expect(lcd.device.lines()[1]).toBe(all.slice(at, at + 20));
  }
  expect(lcd.troubles()).toEqual([]);
});

test.each([
  [533, '16x2', 25],
  [635, '20x4', 127],
])('the CFA%i gets contrast in its own range', async (model, panel, contrast) => {
  const lcd = await mount(
    'crystalfontz',
    panel,
    rows(''),
    { device: new CrystalfontzDevice(model) },
    { contrast: 0.5 },
  );
  expect(lcd.device.contrast).toBe(contrast);
});

test('the first CFA633 firmware is sent whole rows', async () => {
  const lcd = await mount('crystalfontz', '16x2', greeting(0), {
    device: new CrystalfontzDevice(633, { isOld: true }),
  });
  await lcd.show(greeting(1));
  expect(lcd.module.pixels()).toEqual(await expectedPixels(greeting(1), '16x2'));
  expect(lcd.device.commands.filter((type) => type === 0x1f)).toHaveLength(1);
});

test('a device at the other speed is found', async () => {
  const device = Object.assign(new CrystalfontzDevice(635), { baudRate: 19200 });
  const lcd = await mount('crystalfontz', '20x4', rows('found'), { device });
  expect(lcd.device.lines()[0]).toBe('found'.padEnd(20));
});

test('a model of another size is named, with the panel to use', async () => {
  const lcd = start('crystalfontz', '16x2', rows(''), { device: new CrystalfontzDevice(635) });
  await expect(lcd.app.flush()).rejects.toThrow("is a CFA635, but the panel is 16x2. Use panel: '20x4'.");
});

test('a silent device is reported with the speeds that were tried', async () => {
  const lcd = start('crystalfontz', '16x2', rows(''));
  lcd.cable.isSilent = true;
  await expect(lcd.app.flush()).rejects.toThrow(
    'No Crystalfontz display answers on /dev/ttyTEST at 19200 or 115200 baud',
  );
});

test.each([
  [635, '20x4', [1, 2, 3, 4, 5, 6], ['up', 'down', 'left', 'right', 'enter', 'back']],
  [631, '20x2', [13, 15, 14, 16], ['up', 'down', 'enter', 'back']],
])(
  'the keys of the CFA%i arrive once each, in the middle of a frame and after noise',
  async (model, panel, codes, keys) => {
    const lcd = await mount('crystalfontz', panel, rows(''), { device: new CrystalfontzDevice(model) });
    lcd.cable.inject([0x80, 0x16]);
    for (const code of codes) lcd.device.pressKey(code);
    await lcd.show(rows('one', 'two'));
    expect(lcd.keys).toEqual(keys);
    expect([lcd.troubles(), lcd.warnings]).toEqual([[], []]);
  },
);

test('every frame gets through a noisy line', async () => {
  const lcd = await mount('crystalfontz', '20x4', rows(''));
  lcd.cable.setNoise(0.01);
  for (let count = 0; count < 200; count++) {
    const lines = [count, count * 7, count * 7919, 'end'].map((value) => String(value).padEnd(20));
    await lcd.show(rows(...lines));
    expect(lcd.device.lines()).toEqual(lines);
  }
  expect(lcd.cable.damaged).toBeGreaterThan(40);
});

test.each([100, 1000, 5000])('a restart %i ms before a frame ends in a full repaint', async (ms) => {
  const lcd = await mount('crystalfontz', '16x2', rows('Boiler', '20'));
  lcd.device.powerCycle();
  await lcd.pass(ms);
  await lcd.show(rows('Boiler', '21'));
  expect(lcd.device.lines()).toEqual(['Boiler'.padEnd(16), '21'.padEnd(16)]);
  expect(lcd.errors).toHaveLength(1);
});

test.each([4, 8])(
  'a repair restores the number of lines behind firmware with %i data lines',
  async (dataLines) => {
    const device = new CrystalfontzDevice(633, { dataLines });
    const lcd = await mount('crystalfontz', '16x2', greeting(0), { device });
    const { faults } = lcd.module;
    for (const injectFault of [
      () => faults.command(0x20),
      () => {},
      faults.powerCycle,
      () => faults.command(0x30),
    ]) {
      injectFault();
      await lcd.app.repair();
      expect(lcd.module.pixels()).toEqual(await expectedPixels(greeting(0), '16x2'));
    }
    expect(lcd.errors).toEqual([]);
  },
);
