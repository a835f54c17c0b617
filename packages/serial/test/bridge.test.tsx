import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs, sliceOf } from '../../core/test/sweep.ts';
import { BridgeDevice, serialRig } from './devices/index.ts';
import {
  expectedPixels,
  greeting,
  mount,
  noise,
  OTHER_GRAPHIC_PANELS,
  OUR_MODULES,
  rows,
  start,
} from './screens.tsx';

const GRAPHIC = 'WG240128B-TFH-VZ';
const PANELS = [...OUR_MODULES, ...OTHER_GRAPHIC_PANELS];

describe.each(PANELS)('%j', (panel) => {
  test('works with the default wiring', async () => {
    const lcd = await mount('nematic', panel, greeting(0));
    await lcd.show(greeting(1));
    expect(lcd.module.pixels()).toEqual(await expectedPixels(greeting(1), panel));
    expect(lcd.troubles()).toEqual([]);
  });

  test('a repair mends the module after a power cut', async () => {
    const lcd = await mount('nematic', panel, greeting(0));
    lcd.module.faults.powerCycle();
    await lcd.app.repair();
    expect(lcd.module.pixels()).toEqual(await expectedPixels(greeting(0), panel));
    expect(lcd.errors).toEqual([]);
  });
});

test.each(sliceOf(PANELS, 4))(
  'on a noisy line %j gets exactly the writes that it gets on a clean one',
  async (panel) => {
    const writesAt = async (rate) => {
      const lcd = start('nematic', panel, greeting(0));
      lcd.cable.setNoise(rate);
      for (let count = 0; count < 30; count++) await lcd.show(greeting(count));
      expect(lcd.troubles()).toEqual([]);
      expect(lcd.cable.damaged > 0).toBe(rate > 0);
      return lcd.module
        .takeWrites()
        .map(({ kind, byte, chips }) => `${kind} ${byte} ${chips}`)
        .join();
    };
    expect(await writesAt(0.01)).toBe(await writesAt(0));
  },
);

test.each(['40x4', ...OTHER_GRAPHIC_PANELS])(
  'a repair of a sound %j reads it, and rewrites nothing',
  async (panel) => {
    const lcd = await mount('nematic', panel, greeting(0));
    lcd.module.takeWrites();
    await lcd.app.repair();
    expect(lcd.module.takeWrites().filter(({ kind }) => kind === 'data')).toEqual([]);
  },
);

test('a full 240x128 frame takes at most 1.25 line bytes a write, answers included', async () => {
  const lcd = await mount('nematic', GRAPHIC, noise(240, 128, 1));
  const { answered } = lcd.cable;
  const sent = await lcd.bytesFor(noise(240, 128, 2));
  const { writes } = lcd.frames.at(-1);
  expect(writes).toBeGreaterThan(3800);
  expect((sent.length + lcd.cable.answered - answered) / writes).toBeLessThanOrEqual(1.25);
  expect(
    Math.max(
      ...String.fromCharCode(...sent)
        .split('\0')
        .map((frame) => frame.length + 1),
    ),
  ).toBe(63);
  expect(lcd.module.pixels()).toEqual(await expectedPixels(noise(240, 128, 2), GRAPHIC));
});

test('any writes reach the module as they are, however many kinds of step they need', async () => {
  const rig = serialRig('nematic', '40x4', {
    device: new BridgeDevice('40x4', { checkTiming: false }),
    pins: { rs: 13, e: [8, 10], data: [4, 5, 6, 7] },
  });
  rig.module.faults.nibbleState('4-bit');
  await rig.backend.open({ panel: rig.module.panel, fail: expect.unreachable });
  const run = fc.record({
    byte: fc.nat(255),
    step: fc.nat(1),
    length: fc.oneof(fc.nat(8), fc.nat(300)),
    chips: fc.integer({ min: 1, max: 3 }),
    busyUs: fc.nat(20),
  });
  const property = fc.asyncProperty(fc.array(run), async (runs) => {
    const writes = runs.flatMap(({ byte, step, length, ...rest }) =>
      Array.from({ length }, (_, index) => ({
        kind: 'data',
        byte: (byte + step * index) & 0xff,
        statusMask: 0,
        ...rest,
      })),
    );
    await rig.backend.write({ writes, settings: { backlight: 1 }, resync: false });
    const summary = (list) => list.map(({ byte, chips }) => `${byte} ${chips}`).join();
    expect(summary(rig.module.takeWrites())).toBe(summary(writes));
  });
  await fc.assert(property, { numRuns: runs(50) });
  await rig.backend.close();
});

test.each([
  ['16x2', { rs: 2, e: 3, data: [14, 15, 16, 17, 18, 19, 11, 12] }, 190],
  ['16x2', { rs: 12, e: 11, data: [5, 4, 3, 2] }, 190],
  [GRAPHIC, { cd: 2, wr: 3, data: [4, 5, 6, 7, 8, 9, 10, 11] }, undefined],
])('with no read line, a slow %s is waited for', async (panel, pins, oscillatorKhz) => {
  const device = new BridgeDevice(panel, { wiring: pins, oscillatorKhz });
  const lcd = await mount('nematic', panel, greeting(0), { device, pins });
  await lcd.app.repair();
  expect(lcd.module.pixels()).toEqual(await expectedPixels(greeting(0), panel));
  expect(lcd.troubles()).toEqual([]);
});

test('a backlight dims on a PWM pin, and switches on any other', async () => {
  const levelOn = async (backlight) => {
    const pins = { rs: 13, rw: 12, e: 8, data: [4, 5, 6, 7], backlight };
    return (await mount('nematic', '16x2', rows(''), { pins }, { backlight: 0.2 })).device.levels;
  };
  expect([await levelOn(9), await levelOn(2)]).toEqual([{ 9: 51 }, { 2: 255 }]);
});

describe('faults', () => {
  test.each([true, false])(
    'a board that restarts is repainted (its notice is heard: %s)',
    async (isHeard) => {
      const lcd = await mount('nematic', '8x1', rows('one'));
      await lcd.pass(100);
      lcd.cable.isSilent = !isHeard;
      lcd.device.powerCycle();
      await lcd.pass(2000);
      lcd.cable.isSilent = false;
      await (isHeard ? lcd.app.flush() : lcd.show(rows('one!')));
      expect(lcd.device.lines()).toEqual([isHeard ? 'one     ' : 'one!    ']);
      expect(lcd.errors).toEqual([expect.stringContaining('The bridge on /dev/ttyTEST restarted')]);
    },
  );

  test('a board that falls silent is reported once, and repainted when it is back', async () => {
    const lcd = await mount('nematic', '8x1', rows('one'));
    lcd.cable.isSilent = true;
    const shown = lcd.show(rows('two'));
    await expect
      .poll(() => lcd.errors, { interval: 1 })
      .toEqual([expect.stringContaining('has stopped answering')]);
    lcd.cable.isSilent = false;
    await shown;
    expect(lcd.device.lines()).toEqual(['two     ']);
  });

  test.each([
    [
      'has no sketch',
      ({ cable }) => Object.assign(cable, { isSilent: true }),
      /does not answer at 115200 baud\. Flash the sketch .*nematic_bridge\.ino/,
    ],
    [
      'is too new',
      ({ device }) => device.identity.splice(2, 2, 2, 3),
      /versions 2 to 3, and this Nematic speaks 1\. Flash/,
    ],
    [
      'has no module',
      ({ device }) => Object.assign(device.header, { isModuleAbsent: true }),
      /busy for ever \(status 0xff\)\. Check the module's power/,
    ],
  ])('a board that %s gets a message with the fix', async (_, spoil, message) => {
    const lcd = start('nematic', '16x2', rows('one'));
    spoil(lcd);
    await expect.poll(() => lcd.errors, { interval: 1 }).toEqual([expect.stringMatching(message)]);
  });

  test('a pin that the board lacks is named', async () => {
    const lcd = start('nematic', '16x2', rows('one'), { buttons: { up: 30 } });
    await expect(lcd.app.flush()).rejects.toThrow('has no pin 30 to spare');
  });

  test('later firmware works, even with a smaller window and more to say of itself', async () => {
    const device = new BridgeDevice('40x4');
    device.identity = [0x4e, 0x4d, 1, 7, 48, 20, 2, 20, 0xaa, 0xbb];
    const lcd = await mount('nematic', '40x4', greeting(0), { device });
    await lcd.app.repair();
    expect(lcd.module.pixels()).toEqual(await expectedPixels(greeting(0), '40x4'));
    expect(lcd.troubles()).toEqual([]);
  });
});

test('a KS0108 with one select pin is written one chip at a time', async () => {
  const panel = { controller: 'ks0108' };
  const pins = { rs: 13, rw: 12, e: 8, cs: 10, data: [14, 15, 16, 17, 4, 5, 6, 7] };
  const lcd = start('nematic', panel, greeting(0), { pins });
  // The module makes its second select from the first.
  const { setPins } = lcd.module;
  lcd.module.setPins = (levels, atNs) => setPins({ ...levels, cs2: !levels.cs1 }, atNs);
  await lcd.app.flush();
  expect(lcd.module.pixels()).toEqual(await expectedPixels(greeting(0), panel));
  expect(lcd.troubles()).toEqual([]);
});
