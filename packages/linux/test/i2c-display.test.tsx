import { emulatedI2cBus, emulatedModule, type I2cBusOptions, NIBBLE_STATES } from '@nematic/emulator';
import fc from 'fast-check';
import { type I2cOptions, i2c } from 'nematic/i2c';
import { describe, expect, test } from 'vitest';
import { runs } from '../../core/test/sweep.ts';
import { batchOf, contextFor, rows, show, speckle, step } from './support/drive.tsx';
import { wiredI2c } from './support/wired-i2c.ts';

const LOW_DATA = [0, 1, 2, 3] as const;
const lowLight = { data: LOW_DATA, backlight: 7, backlightActive: 'low' } as const;

const BOARDS: [I2cOptions['board'], I2cBusOptions][] = [
  ['pcf8574', {}],
  ['lcm1602', { pins: { rs: 0, rw: 1, e: 2, data: [4, 5, 6, 7], backlight: 3, backlightActive: 'low' } }],
  ['mjkdz', { address: 0x20, pins: { rs: 6, rw: 5, e: 4, ...lowLight } }],
  ['lcdxio', { address: 0x20, pins: { rs: 4, rw: 5, e: 6, ...lowLight } }],
  ['mcp23008', { expander: 'mcp23008' }],
  ['wide.hk', { expander: 'mcp23008', pins: { rs: 4, rw: 5, e: 7, data: LOW_DATA, backlight: 6 } }],
  ['jeelabs', { expander: 'mcp23008', pins: { rs: 4, e: 6, data: LOW_DATA, backlight: 7 } }],
  ['mcp23017', { expander: 'mcp23017' }],
  [
    { rs: 7, e: 0, data: [4, 3, 2, 1], backlight: 5 },
    { pins: { rs: 7, e: 0, data: [4, 3, 2, 1], backlight: 5 } },
  ],
];

describe.each(BOARDS)('the board %o', (board, hardware) => {
  const wire = (clockHz: number, oscillatorKhz: number, warm = false) =>
    wiredI2c('8x2', { i2c: { board, clockHz, buttons: false }, hardware, module: { oscillatorKhz, warm } });

  test('shows text with no breach at every oscillator and bus clock', async () => {
    for (const oscillatorKhz of [190, 270, 350]) {
      for (const clockHz of [100_000, 400_000, 1_000_000]) {
        const wired = wire(clockHz, oscillatorKhz);
        const { app } = show(wired, rows('Starting', 'up'));
        await app.flush();
        app.rerender(rows('Hi', '21 C'));
        await app.flush();
        await app.repair();
        expect(wired.module.lines()).toEqual(['Hi      ', '21 C    ']);
        expect(wired.module.takeBreaches()).toEqual([]);
      }
    }
  });

  test('switches the backlight', async () => {
    const { backend, module, panel } = wire(100_000, 270);
    await backend.open(contextFor(panel));
    for (const backlight of [0, 1, 0]) {
      await backend.write(batchOf([], { backlight }));
      expect(module.glass().settings.backlight).toBe(backlight);
    }
  });

  test('is set up again by a repair after losing power', async () => {
    const wired = wire(100_000, 190);
    const { app } = show(wired, rows('Before'));
    await app.flush();
    wired.bus.powerCycle();
    app.rerender(rows('After'));
    await app.flush();
    await app.repair();
    expect(wired.module.lines()).toEqual(['After   ', '        ']);
    expect(wired.module.glass().settings.backlight).toBe(1);
  });
});

test('init recovers from all 18 nibble states', async () => {
  for (const state of NIBBLE_STATES) {
    const wired = wiredI2c('8x2', { i2c: { clockHz: 400_000 }, module: { oscillatorKhz: 190, warm: true } });
    wired.module.faults.nibbleState(state);
    await show(wired, rows('OK')).app.flush();
    expect([state, ...wired.module.lines()]).toEqual([state, 'OK      ', '        ']);
    expect(wired.module.takeBreaches().filter(({ kind }) => kind === 'busy')).toEqual([]);
  }
});

test('any frames reach a 40x4 at any clock and transfer size', async () => {
  const screen = fc.array(fc.stringMatching(/^[A-C1 ]{0,12}$/), { minLength: 4, maxLength: 4 });
  const property = fc.asyncProperty(
    fc.integer({ min: 10_000, max: 1_700_000 }),
    fc.integer({ min: 8, max: 300 }),
    fc.array(screen, { minLength: 1, maxLength: 4 }),
    async (clockHz, maxTransferBytes, screens) => {
      const pins = { rs: 0, data: [4, 5, 6, 7] } as const;
      const wired = wiredI2c('40x4', {
        i2c: { board: { ...pins, e: [2, 1], expander: 'mcp23008' }, clockHz, maxTransferBytes },
        hardware: { expander: 'mcp23008', pins: { ...pins, e: 2, e2: 1 } },
        module: { oscillatorKhz: 190 },
      });
      const { app } = show(wired, null);
      for (const lines of screens) {
        app.rerender(rows(...lines));
        await app.flush();
        expect(wired.module.lines()).toEqual(lines.map((row) => row.padEnd(40)));
      }
      expect(wired.module.takeBreaches()).toEqual([]);
      expect(wired.transfers.filter(({ bytes }) => bytes.length > maxTransferBytes)).toEqual([]);
    },
  );
  await fc.assert(property, { numRuns: runs(15) });
});

describe('the stream', () => {
  async function transfersOf(options: I2cOptions, ...batches: ReturnType<typeof batchOf>[]) {
    const { backend, panel, transfers } = wiredI2c('16x2', { i2c: options });
    await backend.open(contextFor(panel));
    await backend.write(batchOf([step('data', 0x20)]));
    transfers.length = 0;
    for (const batch of batches) await backend.write(batch);
    return transfers.map(({ bytes }) => bytes);
  }
  const hex = (bytes: number[]) => Buffer.from(bytes).toString('hex').replace(/..\B/g, '$& ');
  const moveAndPrint = batchOf([step('command', 0x85, 39), step('data', 0x41, 43), step('data', 0x42, 43)]);

  test('is one transaction, of four bytes a write and one where RS changes', async () => {
    expect((await transfersOf({}, moveAndPrint)).map(hex)).toEqual([
      '08 8c 88 5c 58 59 4d 49 1d 19 4d 49 2d 29',
    ]);
  });

  test('has two idle bytes after each write at 400 kHz, and RS changes among them', async () => {
    expect((await transfersOf({ clockHz: 400_000 }, moveAndPrint)).map(hex)).toEqual([
      '08 8c 88 5c 58 59 59 4d 49 1d 19 19 19 4d 49 2d 29',
    ]);
  });

  test("pads the next batch for a Clear's time, and longer with waitScale", async () => {
    const batches = [batchOf([step('command', 1, 1530)]), batchOf([step('command', 0x80)])];
    const lengths = async (options: I2cOptions) =>
      (await transfersOf(options, ...batches)).map((b) => b.length);
    expect(await lengths({})).toEqual([5, 24 + 4]);
    expect(await lengths({ waitScale: 2 })).toEqual([5, 48 + 4]);
  });

  test('is one byte for the backlight, and none when nothing changed', async () => {
    expect(await transfersOf({}, batchOf([]), batchOf([], { backlight: 0 }))).toEqual([[0x01]]);
  });

  test("is split at the kernel's limit, and sooner on a clock that would time out", async () => {
    const long = batchOf(Array(2100).fill(step('data', 0x41, 43)));
    const lengthsAt = async (clockHz) => (await transfersOf({ clockHz }, long)).map((bytes) => bytes.length);
    expect(await lengthsAt(400_000)).toEqual([8192, 4406]);
    expect(await lengthsAt(100_000)).toEqual([3333, 3333, 1734]);
  });
});

test.each([
  ['20x4', 100_000],
  ['20x4', 400_000],
  [{ controller: 'ssd1306' }, 400_000],
] as const)('the costs declared for %o at %i Hz are within 5% of the wire time', async (spec, clockHz) => {
  const wired = wiredI2c(spec, { i2c: { clockHz } });
  let declaredUs = 0;
  const { app } = show(wired, null, { onFrame: ({ busUs }) => (declaredUs = busUs) });
  await app.flush();
  const before = wired.bus.nowNs;
  app.rerender(rows('Load   0.5     up', '  Disk     71%', 'Net     3   kB/s'));
  await app.flush();
  expect(Math.abs((wired.bus.nowNs - before) / 1000 / declaredUs - 1)).toBeLessThan(0.05);
});

test("the device tree's clock times the waits, and a lower clockHz gets a warning", async () => {
  for (const clockHz of [undefined, 100_000]) {
    const wired = wiredI2c('8x2', { i2c: { clockHz }, hardware: { clockHz: 400_000 } });
    wired.kernel.files.set('/sys/bus/i2c/devices/i2c-1/of_node/clock-frequency', Buffer.of(0, 6, 0x1a, 0x80));
    const warnings: string[] = [];
    await show(wired, rows('Fast'), { onWarning: (message) => warnings.push(message) }).app.flush();
    expect(wired.module.takeBreaches().length > 0).toBe(clockHz !== undefined);
    expect(warnings).toEqual(clockHz ? [expect.stringContaining('the bus runs at 400000')] : []);
  }
});

test.each([
  { controller: 'ssd1306' },
  { controller: 'ssd1306', height: 32 },
  { controller: 'sh1106' },
  { controller: 'st7920' },
] as const)('%o shows pictures with no breach', async (spec) => {
  for (const maxTransferBytes of [undefined, 17]) {
    const wired = wiredI2c(spec, { i2c: { clockHz: 400_000, maxTransferBytes } });
    const { app } = show(wired, null);
    for (const seed of [1, 2]) {
      const { image, element } = speckle(wired.panel, seed);
      app.rerender(element);
      await app.flush();
      expect(wired.module.pixels().data.join('')).toBe(image.data.join(''));
    }
    expect(wired.module.takeBreaches()).toEqual([]);
  }
});

test('an OLED gets a transaction for each run, and a wait on the clock that closing cancels', async () => {
  const { backend, panel, transfers } = wiredI2c({ controller: 'ssd1306' }, { i2c: { address: 0x3c } });
  const context = contextFor(panel);
  await backend.open(context);
  const writes = [step('command', 0xb0), step('command', 0x10), step('data', 1), step('data', 2)];
  const writing = backend.write(batchOf([...writes, step('wait', 0, 5000), step('command', 0xaf)]));
  await context.clock.advance(4);
  await backend.close();
  await expect(writing).rejects.toThrow('closed');
  expect(transfers.map(({ bytes }) => bytes)).toEqual([
    [0x00, 0xb0, 0x10],
    [0x40, 1, 2],
  ]);
  expect(context.clock.pendingTimers).toBe(0);
});

describe.each(['sync', 'async'])('a %s bus object with only write', (manner) => {
  test.each(['pcf8574', 'mcp23008', 'mcp23017'] as const)('finds and drives a %s', async (expander) => {
    const module = emulatedModule('16x2', { oscillatorKhz: 190, pedantic: true });
    const address = expander === 'pcf8574' ? 0x3f : 0x20;
    const hardware = emulatedI2cBus(module, { expander, address, clockHz: 400_000 });
    const later = async (to: number, bytes: Uint8Array) => {
      await new Promise(setImmediate);
      hardware.write(to, bytes);
    };
    const bus = { write: manner === 'sync' ? hardware.write : later };
    const backend = i2c({ bus, board: expander, clockHz: 400_000 });
    const { app, errors } = show({ panel: '16x2', backend }, rows('Hi'));
    await app.flush();
    expect(module.lines()).toEqual(['Hi              ', '                ']);
    expect([errors, module.takeBreaches()]).toEqual([[], []]);
  });
});
