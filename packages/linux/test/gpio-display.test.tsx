import { emulatedModule, NIBBLE_STATES } from '@nematic/emulator';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs, sliceOf } from '../../core/test/sweep.ts';
import { createGpio } from '../src/gpio/backend.ts';
import { Cable, wiringFor } from './support/cable.ts';
import { batchOf, contextFor, rows, show, speckle, step } from './support/drive.tsx';
import { FakeKernel } from './support/fake-kernel.ts';
import { wiredGpio } from './support/wired-gpio.ts';

const WIDTHS = [4, 8] as const;
const blank = (columns: number) => ' '.repeat(columns);

describe.each([190, 270, 350])('an HD44780 at %i kHz', (oscillatorKhz) => {
  const buses = WIDTHS.flatMap((dataLines) => [false, true].map((poll) => ({ dataLines, poll })));

  test.each(buses)('shows any frames with no breach on $dataLines lines, poll $poll', async (bus) => {
    const frames = fc.array(fc.array(fc.stringMatching(/^[A-C1 ]{0,8}$/), { minLength: 4, maxLength: 4 }), {
      minLength: 1,
      maxLength: 4,
    });
    const property = fc.asyncProperty(fc.constantFrom(16, 40), frames, async (columns, screens) => {
      const options = { dataLines: bus.dataLines, gpio: { poll: bus.poll }, module: { oscillatorKhz } };
      const wired = wiredGpio(`${columns}x4`, options);
      const { app } = show(wired, null);
      for (const screen of screens) {
        app.rerender(rows(...screen));
        await app.flush();
        expect(wired.module.lines()).toEqual(screen.map((row) => row.padEnd(columns)));
      }
      expect(wired.module.takeBreaches()).toEqual([]);
    });
    await fc.assert(property, { numRuns: runs(5) });
  });
});

test('a 190 kHz chip loses nothing in 100 full frames', async () => {
  const wired = wiredGpio('16x2', { dataLines: 4, module: { oscillatorKhz: 190 } });
  const { app } = show(wired, rows('ABC'));
  for (let frame = 0; frame < 100; frame++) {
    await app.flush();
    app.rerender(rows(`${frame % 10}`.repeat(16), 'ab'[frame % 2].repeat(16)));
  }
  await app.flush();
  expect(wired.module.lines()).toEqual(['9999999999999999', 'bbbbbbbbbbbbbbbb']);
  expect(wired.module.takeBreaches()).toEqual([]);
});

test.each([
  { gpio: {}, isRight: false },
  { gpio: { waitScale: 1.5 }, isRight: true },
])('a chip slower than its datasheet needs a longer wait: $gpio', async ({ gpio, isRight }) => {
  const wired = wiredGpio('8x2', { gpio, module: { oscillatorKhz: 130 } });
  await show(wired, rows('Slow')).app.flush();
  expect(wired.module.lines()[0] === 'Slow    ').toBe(isRight);
  expect(wired.module.takeBreaches().length === 0).toBe(isRight);
});

test.each(WIDTHS)('init on %i lines recovers from all 18 nibble states', async (dataLines) => {
  for (const state of NIBBLE_STATES) {
    const wired = wiredGpio('8x2', { dataLines, module: { oscillatorKhz: 190, warm: true } });
    wired.module.faults.nibbleState(state);
    await show(wired, rows('OK')).app.flush();
    expect([state, ...wired.module.lines()]).toEqual([state, 'OK      ', blank(8)]);
    expect(wired.module.takeBreaches().filter(({ kind }) => kind === 'busy')).toEqual([]);
  }
});

test.each(
  sliceOf(
    [
      { name: 'WG240128B', panel: 'WG240128B-TFH-VZ' },
      { name: 'WG240128B, polled', panel: 'WG240128B-TFH-VZ', gpio: { poll: true } },
      {
        name: 'T6963C with no RD, CE or reset',
        panel: { controller: 't6963c', width: 128, height: 64, fontWidth: 6 },
        gpio: { rd: undefined, ce: undefined, reset: undefined },
      },
      { name: 'KS0108', panel: { controller: 'ks0108' } },
      { name: 'KS0108 with low selects', panel: { controller: 'ks0108', selectActive: 'low' } },
      { name: 'KS0108, polled', panel: { controller: 'ks0108' }, gpio: { poll: true } },
      { name: 'ST7920 on 8 lines', panel: { controller: 'st7920' }, module: { oscillatorKhz: 470 } },
      {
        name: 'ST7920 on 4 lines, polled',
        panel: { controller: 'st7920' },
        dataLines: 4,
        gpio: { poll: true },
      },
      {
        name: 'ST7920 on three wires',
        panel: { controller: 'st7920' },
        dataLines: 1,
        module: { oscillatorKhz: 470 },
      },
    ] as const,
    3,
  ),
)('$name shows a picture, and repairs it, with no breach', async ({ panel, ...options }) => {
  const wired = wiredGpio(panel, options);
  const { image, element } = speckle(wired.panel, 1);
  const { app, errors } = show(wired, element);
  await app.flush();
  expect(wired.module.pixels().data.join('')).toBe(image.data.join(''));
  for (const [index, byte] of wired.module.memory().entries()) {
    if (index % 97 === 0) wired.module.faults.poke('ram', index, byte ^ 0x10, 1);
  }
  await app.repair();
  expect(wired.module.pixels().data.join('')).toBe(image.data.join(''));
  expect([errors, wired.module.takeBreaches()]).toEqual([[], []]);
});

test.each([
  ['write', {}],
  ['write', { reset: undefined }],
  ['read', { reset: undefined, poll: true }],
] as const)('init recovers a T6963C left in auto %s mode, with %o', async (mode, gpio) => {
  const wired = wiredGpio({ controller: 't6963c', width: 64, height: 16 }, { gpio, module: { warm: true } });
  wired.module.faults.autoMode(mode);
  const { image, element } = speckle(wired.panel, 2);
  await show(wired, element).app.flush();
  expect(wired.module.pixels().data.join('')).toBe(image.data.join(''));
});

test.each([
  ['pinctrl-rp1', true],
  ['another board', false],
])('pulses survive a link that delays writes while it wakes, on %s: %s', async (label, survives) => {
  const kernel = new FakeKernel();
  const chip = kernel.addChip(label);
  const module = emulatedModule('8x2');
  const wiring = wiringFor(module.panel, 4);
  const cable = new Cable(module, wiring);
  let landsNs = 0;
  chip.onDrive.push(() => {
    const isAsleep = kernel.nowNs() > landsNs + 10_000;
    landsNs = Math.max(landsNs, kernel.nowNs() + (isAsleep ? 2000 : 0));
    cable.carry((offset) => chip.driven(offset), landsNs);
  });
  chip.onSample.push(() => kernel.waitUntil(landsNs));
  await show(
    { panel: '8x2', backend: createGpio({ ...wiring, chip: label }, kernel.load) },
    rows('Pi 5'),
  ).app.flush();
  expect(module.takeBreaches().length === 0).toBe(survives);
});

describe('timing', () => {
  async function timeOf(...batches: ReturnType<typeof step>[][]) {
    const { backend, panel, kernel } = wiredGpio('40x4', { module: { warm: true } });
    await backend.open(contextFor(panel));
    for (const writes of batches) await backend.write(batchOf(writes));
    return Math.round(kernel.nowNs() / 10_000) * 10;
  }

  test('busy time carries into the next batch, scaled for the slowest chip', async () => {
    expect(await timeOf([step('command', 1, 1900)])).toBe(0);
    expect(await timeOf([step('command', 1, 1900)], [step('data', 65)])).toBe(2700);
  });

  test("one of a 40x4's chips is written while the other is busy", async () => {
    expect(await timeOf([step('command', 1, 1900, 1), step('data', 65, 0, 2)])).toBe(0);
    expect(await timeOf([step('command', 1, 1900, 1), step('data', 65, 0, 3)])).toBe(2700);
  });

  test('the lines change twice a strobe, and once more where RS changes', async () => {
    const { backend, panel, chip } = wiredGpio('16x2', { dataLines: 4, gpio: { backlight: undefined } });
    await backend.open(contextFor(panel));
    let changes = 0;
    chip.onDrive.push(() => changes++);
    await backend.write(batchOf([step('command', 0x80), step('data', 65), step('data', 66)]));
    expect(changes).toBe(3 * 4 + 1);
  });

  test('the declared costs are within a tenth of the time that passes', async () => {
    for (const spec of ['20x4', 'WG240128B-TFH-VZ']) {
      const wired = wiredGpio(spec);
      let declaredUs = 0;
      const { app } = show(wired, null, { onFrame: ({ busUs }) => (declaredUs = busUs) });
      await app.flush();
      const [beforeNs, callsBefore] = [wired.kernel.nowNs(), wired.kernel.ioctls];
      app.rerender(rows('The quick brown fox', 'jumps over the', 'lazy dog'));
      await app.flush();
      // The model's calls take no time, where the costs allow 1.5 µs for a change and its read-back.
      const passedUs = (wired.kernel.nowNs() - beforeNs) / 1000 + 0.75 * (wired.kernel.ioctls - callsBefore);
      expect(Math.abs(passedUs / declaredUs - 1)).toBeLessThan(0.1);
    }
  });
});

describe('reading', () => {
  test.each([
    ['16x2', false],
    [{ controller: 't6963c', width: 64, height: 16 }, true],
  ] as const)('the read pin alone never lets %o drive the bus', async (panel, idleLevel) => {
    const wired = wiredGpio(panel);
    const levels = new Set();
    wired.chip.onDrive.push(() => levels.add(wired.chip.driven(7)));
    const { app } = show(wired, rows('Hi'));
    await app.flush();
    await app.repair();
    expect([...levels]).toEqual([idleLevel]);
    await expect(wired.backend.write(batchOf([step('read')]))).rejects.toThrow('write-only');
  });

  test.each(WIDTHS)('a polled repair on %i lines rewrites only the wrong cell', async (dataLines) => {
    const wired = wiredGpio('40x4', { dataLines, gpio: { poll: true }, module: { oscillatorKhz: 190 } });
    const { app } = show(wired, rows('One', 'Two', 'Three', 'Four'));
    await app.flush();
    wired.module.faults.poke('ram', 1, 0x58, 2);
    wired.module.takeWrites();
    await app.repair();
    expect(wired.module.takeWrites().filter(({ kind }) => kind === 'data')).toEqual([
      { kind: 'data', byte: 0x68, chips: 2 },
    ]);
    expect(wired.module.lines().map((row) => row.trim())).toEqual(['One', 'Two', 'Three', 'Four']);
    expect(wired.module.takeBreaches()).toEqual([]);
  });

  test.each(['16x2', 'WG240128B-TFH-VZ'])('polling a missing %s times out', async (spec) => {
    const { backend, panel, chip, kernel } = wiredGpio(spec, { gpio: { poll: true, pollTimeoutMs: 2 } });
    chip.outside.pop();
    await backend.open(contextFor(panel));
    const polled = { ...step('command', 0x80), statusMask: panel.kind === 'character' ? 0x80 : 3 };
    await expect(backend.write(batchOf([polled]))).rejects.toThrow(/stayed busy for 2 ms .* drop poll/);
    expect(kernel.nowNs()).toBeLessThan(2_100_000);
  });
});

test.each([
  ['high', [false, true, false]],
  ['low', [true, false, true]],
] as const)('an active-%s backlight follows the settings', async (backlightActive, expected) => {
  const { backend, panel, chip } = wiredGpio('16x2', { gpio: { backlightActive } });
  await backend.open(contextFor(panel));
  const levels = [chip.driven(12)];
  for (const backlight of [0.2, 0]) {
    await backend.write(batchOf([], { backlight }));
    levels.push(chip.driven(12));
  }
  expect(levels).toEqual(expected);
});
