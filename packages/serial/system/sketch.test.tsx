import { compileSketch } from '@nematic/harness';
import { beforeAll, describe, expect, test } from 'vitest';
import { stuffed, unstuffed } from '../test/devices/bridge.ts';
import { randomFrom } from '../test/devices/cable.ts';
import { serialRig } from '../test/devices/index.ts';
import {
  expectedPixels,
  greeting,
  noise,
  OTHER_GRAPHIC_PANELS,
  OUR_MODULES,
  rows,
  Settings,
  start,
} from '../test/screens.tsx';
import { Arduino } from './arduino.ts';

const GRAPHIC = 'WG240128B-TFH-VZ';
let sketch = null;

beforeAll(() => {
  sketch = compileSketch();
});

/** The simulated board may run slower than real time, which the app's own time-outs go by. */
function startOnBoard(panel, element, { pins, ...board } = {}) {
  const device = new Arduino(sketch.flash, panel, { wiring: pins, ...board });
  return start('nematic', panel, element, { device, pins }, { timeoutMs: 600_000 });
}

const writesOf = (lcd) =>
  lcd.module
    .takeWrites()
    .map(({ kind, byte, chips }) => `${kind} ${byte} ${chips}`)
    .join();

test('the sketch takes under a quarter of the flash and half of the RAM of an ATmega328P', () => {
  expect(sketch.flash.length).toBeLessThan(8192);
  expect(sketch.ramBytes).toBeLessThan(1024);
});

describe.each([...OUR_MODULES, ...OTHER_GRAPHIC_PANELS])('%j', (panel) => {
  test('shows JSX with no breach, and gets the very same writes when bytes are dropped and corrupted', async () => {
    const writes = [];
    for (const rate of [0, 0.01]) {
      const lcd = startOnBoard(panel, greeting(0));
      lcd.cable.setNoise(rate);
      for (let count = 0; count <= 25; count++) await lcd.show(greeting(count));
      expect(lcd.module.pixels()).toEqual(await expectedPixels(greeting(25), panel));
      expect(lcd.troubles()).toEqual([]);
      expect(lcd.cable.damaged > 2).toBe(rate > 0);
      // A second copy of a frame on a clean line would mean that the host gave up too soon.
      if (rate === 0) expect(lcd.device.longestBurst).toBeLessThanOrEqual(63);
      writes.push(writesOf(lcd));
    }
    expect(writes[1]).toBe(writes[0]);
  });

  test('is mended by a repair after its power was cut', async () => {
    const lcd = startOnBoard(panel, greeting(0));
    await lcd.app.flush();
    lcd.module.faults.powerCycle();
    await lcd.app.repair();
    expect(lcd.module.pixels()).toEqual(await expectedPixels(greeting(0), panel));
    lcd.module.takeBreaches();
    await lcd.app.repair();
    expect(lcd.troubles()).toEqual([]);
  });
});

test('a full 240x128 frame takes at most 1.25 line bytes a write, and never overfills the buffer', async () => {
  const lcd = startOnBoard(GRAPHIC, noise(240, 128, 1));
  await lcd.app.flush();
  const { answered } = lcd.cable;
  const sent = await lcd.bytesFor(noise(240, 128, 2));
  expect((sent.length + lcd.cable.answered - answered) / lcd.frames.at(-1).writes).toBeLessThanOrEqual(1.25);
  expect(lcd.device.longestBurst).toBe(63);
  expect(lcd.module.pixels()).toEqual(await expectedPixels(noise(240, 128, 2), GRAPHIC));
  expect(lcd.troubles()).toEqual([]);
});

test.each([
  ['polled', '40x4', undefined, 100],
  ['waited for', '16x2', { rs: 12, e: 11, data: [5, 4, 3, 2] }, 190],
  ['waited for on eight lines', '16x2', { rs: 2, e: 3, data: [14, 15, 16, 17, 18, 19, 11, 12] }, 190],
  ['waited for with CE at ground', GRAPHIC, { cd: 2, wr: 3, data: [4, 5, 6, 7, 8, 9, 10, 11] }, undefined],
])('a slow chip is %s', async (_, panel, pins, oscillatorKhz) => {
  const lcd = startOnBoard(panel, greeting(0), { pins, oscillatorKhz });
  await lcd.app.flush();
  expect(lcd.module.pixels()).toEqual(await expectedPixels(greeting(0), panel));
  expect(lcd.troubles()).toEqual([]);
});

test('a board that restarts while idle is repainted', async () => {
  const lcd = startOnBoard('8x1', rows('kept'));
  await lcd.app.flush();
  lcd.device.powerCycle();
  await lcd.pass(400);
  await lcd.app.flush();
  expect(lcd.device.lines()).toEqual(['kept    ']);
  expect(lcd.errors).toEqual([expect.stringContaining('restarted')]);
});

test('with no module the message says what to check', async () => {
  const lcd = startOnBoard('16x2', rows(''));
  lcd.device.header.isModuleAbsent = true;
  await expect
    .poll(() => lcd.errors, { timeout: 120_000 })
    .toEqual([expect.stringContaining('busy for ever')]);
});

test('the backlight pin carries the brightness', async () => {
  const lcd = startOnBoard('8x1', rows(''));
  for (const backlight of [1, 0.25, 0]) {
    await lcd.show(<Settings backlight={backlight}>{rows('')}</Settings>);
    let lit = 0;
    for (let sample = 0; sample < 400; sample++) {
      await lcd.pass(0.5);
      lit += lcd.device.header.driven[9];
    }
    expect(lit / 400).toBeCloseTo(backlight, 1);
  }
});

test.each([0, 0.01])(
  'buttons and a fast encoder are reported while frames go out (noise %f)',
  async (rate) => {
    const lcd = startOnBoard(GRAPHIC, rows(''));
    await lcd.app.flush();
    lcd.cable.setNoise(rate);
    const turn = [
      [2, true, 3],
      [3, true, 3],
      [2, false, 3],
      [3, false, 3],
    ];
    const steps = [
      [19, true, 1],
      [19, false, 2],
      [19, true, 50],
      [19, false, 30],
      ...new Array(12).fill(turn).flat(),
    ];
    let atMs = 20;
    for (const [pin, isClosed, ms] of steps) {
      lcd.clock.after(atMs, () => lcd.device.setSwitch(pin, isClosed));
      atMs += ms;
    }
    await lcd.show(noise(240, 128, 1));
    await lcd.pass(1000);
    expect(lcd.keys).toEqual(['back', ...new Array(12).fill('next')]);
    expect(lcd.module.pixels()).toEqual(await expectedPixels(noise(240, 128, 1), GRAPHIC));
  },
);

describe('spoken to frame by frame', () => {
  const WIRING = [0, 60, 0, 194, 1, 20, 0, 176, 4, 5, 0, 0, 0, 0, 0, 4, 5, 6, 7, 13, 0, 8, 0, 0, 0, 0];

  async function board() {
    const device = new Arduino(sketch.flash, '16x2', { checkTiming: false });
    const { cable, pass } = serialRig('nematic', '16x2', { device });
    const received = [];
    await cable.open('', 115200, { receive: (bytes) => received.push(...bytes) });
    await pass(320);
    received.length = 0;
    /** Gives the messages that come back. */
    async function send(bytes) {
      cable.write(bytes);
      await pass(bytes.length / 10 + 8);
      const frames = String.fromCharCode(...received.splice(0))
        .split('\0')
        .slice(0, -1);
      return frames.map((frame) => unstuffed([...Buffer.from(frame, 'latin1')]));
    }
    return { device, send, ask: async (...message) => (await send(stuffed(message)))[0] };
  }

  test('it says who it is, and carries out a repeated request once', async () => {
    const { device, ask } = await board();
    expect(await ask(0x31, 0x11, 0)).toEqual([0xb0]);
    expect(await ask(0x10)).toEqual([0x80, 0x4e, 0x4d, 1, 1, 63, 58, 16, 20]);
    expect(await ask(0x21, ...WIRING)).toEqual([0x81]);
    const request = [0x32, 0x00, 3, 1, 0, 0, 0, 0, 0x81, 0x30];
    expect([await ask(...request), await ask(...request)]).toEqual([[0x82], [0x82]]);
    expect(await ask(0x35, 0x81, 0x30)).toEqual([0xa0]);
    expect(device.module.takeWrites()).toHaveLength(1);
  });

  test.each([
    ['a request of a later version', [0x72], [1, 7]],
    ['an operation of a later version', [0x32, 0x40], [1, 0x40]],
    ['a step that was never defined', [0x32, 0x81, 0], [1, 0]],
    ['a run that is cut short', [0x32, 0x85, 1, 2], [2, 0x85]],
    ['a read with no read line', [0x32, 0x00, 6, 1, 0, 0, 0, 0, 0x81, 0], [2, 6]],
    ['a level on the serial line', [0x32, 0x10, 1, 255], [3, 1]],
    ['a short wiring', [0x22, 0, 0], [2, 2]],
    ['a pin that the board lacks', [0x22, ...WIRING, 20], [3, 20]],
  ])('it refuses %s', async (_, request, reason) => {
    const { ask } = await board();
    await ask(0x10);
    await ask(0x21, ...WIRING);
    expect(await ask(...request)).toEqual([0x92, ...reason]);
  });

  test('it writes nothing for junk, and is well afterwards', async () => {
    const { device, send, ask } = await board();
    const random = randomFrom(7);
    await ask(0x10);
    await ask(0x21, ...WIRING);
    const answers = await send([...Array.from({ length: 3000 }, () => Math.floor(random() * 256)), 0]);
    expect(new Set(answers.map(String))).toEqual(new Set([String(0xa0)]));
    expect(device.module.takeWrites()).toEqual([]);
    expect(await ask(0x32, 0x11, 0)).toEqual([0x82]);
  });
});
