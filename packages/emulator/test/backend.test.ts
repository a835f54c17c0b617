import { resolvePanel } from '@nematic/controllers/data';
import { DEFAULT_SETTINGS, FatalError, VirtualClock } from '@nematic/core';
import { emulator } from '@nematic/emulator';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bench, kinds } from './support.ts';

const step = (kind, byte, busyUs, chips = 1, statusMask = 0) => ({ kind, byte, chips, busyUs, statusMask });
const command = (byte, chips = 1) => step('command', byte, byte < 4 ? 1530 : 39, chips, 0x80);
const data = (byte, chips = 1) => step('data', byte, 43, chips, 0x80);
const batch = (writes, resync = false) => ({ writes, settings: DEFAULT_SETTINGS, resync });

function started(options = {}, chips = 1) {
  const lcd = emulator({ panel: '8x2', ...options });
  const wakes = options.dataLines === 4 ? [0x30, 0x30, 0x30, 0x20] : [0x30];
  lcd.write(
    batch([
      step('wait', 0, 40_000, chips),
      ...wakes.map((byte) => step('wake', byte, 4100, chips)),
      ...[options.dataLines === 4 ? 0x28 : 0x38, 0x01, 0x0c].map((byte) => command(byte, chips)),
    ]),
  );
  return lcd;
}

test('any traffic gives the same glass and reads on every bus, at every speed', () => {
  const anyStep = fc.oneof(
    fc.integer({ min: 0, max: 255 }).map((byte) => data(byte)),
    fc
      .constantFrom(1, 2, 4, 5, 6, 7, 0x0f, 0x10, 0x18, 0x1c, 0x48, 0x84, 0xa7, 0xc0)
      .map((byte) => command(byte)),
    fc.constant(step('read', 0, 43)),
  );
  const anyBus = fc.record({
    dataLines: fc.constantFrom(4, 8),
    oscillatorKhz: fc.constantFrom(190, 270, 350),
    pollStatus: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(anyStep, { maxLength: 40 }), anyBus, (steps, bus) => {
      const writes = [command(0x80), ...steps];
      const { module, command: send } = bench('8x2');
      send(0x38, 0x01, 0x0c);
      const reads = writes.flatMap(({ kind, byte }) =>
        kind === 'read' ? module.read('data') : (module.write(kind, byte) ?? []),
      );
      const lcd = started({ ...bus, strict: false });
      expect([...(lcd.write(batch(writes)) ?? [])]).toEqual(reads);
      expect(lcd.pixels()).toEqual(module.pixels());
      expect(kinds(lcd)).toEqual(kinds(module));
    }),
  );
});

test('a wait that is too short ends the app, also across batches', () => {
  const lcd = started();
  lcd.write(batch([step('command', 0x01, 39)]));
  expect(() => lcd.write(batch([data(0x41)]))).toThrow(
    new FatalError(
      'The emulated 8x2 saw a breach of its datasheet. Data 0x41 came 1.47 ms too early and was lost: the chip was still busy with command 0x01.',
      { cause: expect.objectContaining({ kind: 'busy' }) },
    ),
  );
});

test('breaches after a fault are excused until the repair begins', () => {
  const lcd = started();
  lcd.module.faults.command(0xa8);
  lcd.write(batch([data(0x41)]));
  expect(() => lcd.write(batch([data(0x41)], true))).toThrow(FatalError);
  expect(lcd.takeBreaches().map((breach) => breach.afterFault)).toEqual([true, false]);
});

test('one chip of two is written while the other is busy', () => {
  const lcd = started({ panel: '40x4' }, 3);
  const before = lcd.busUs;
  lcd.write(batch(Array.from({ length: 20 }, (_, index) => data(0x41, 1 + (index % 2)))));
  expect(lcd.busUs - before).toBeLessThan(11 * 62);
  expect(lcd.lines().map((line) => line.trimEnd().length)).toEqual([10, 0, 10, 0]);
});

test('the log has whole bytes, counts a wake as a command, and keeps the newest', () => {
  expect(started({ dataLines: 4 }).takeWrites()).toEqual(
    [0x30, 0x30, 0x30, 0x20, 0x28, 0x01, 0x0c].map((byte) => ({ kind: 'command', byte, chips: 1 })),
  );
  const lcd = started({ maxWrites: 3 });
  expect(lcd.takeWrites().map((write) => write.byte)).toEqual([0x38, 0x01, 0x0c]);
  expect([lcd.takeWrites(), started({ maxWrites: 0 }).takeWrites()]).toEqual([[], []]);
});

test('the list of breaches is bounded', () => {
  const lcd = started({ strict: false });
  lcd.write(batch(new Array(500).fill(command(0xff))));
  expect([lcd.takeBreaches().length, lcd.takeBreaches().length]).toEqual([100, 0]);
});

test("the chip outlives a close, and blinks by the app's clock", async () => {
  const lcd = started();
  const context = { panel: resolvePanel('8x2'), clock: new VirtualClock() };
  lcd.open(context);
  lcd.write(batch([data(0x41), command(0x0d)]));
  lcd.close();
  lcd.open(context);
  expect([lcd.lines()[0], lcd.pixels().data[5]]).toEqual(['A       ', 1]);
  await context.clock.advance(400);
  expect(lcd.pixels().data[5]).toBe(0);
});

test('a poll of the wrong status bits times out', () => {
  const lcd = emulator({ panel: 'WG240128B-TFH-VZ', pollStatus: true });
  expect(() => lcd.write(batch([step('command', 0xb0, 10, 1, 3), step('data', 0, 10, 1, 3)]))).toThrow(
    'The status bits 0x03 never showed the chip ready.',
  );
});

test('a bus that does not suit the panel is refused before any write', () => {
  expect(() => emulator({ dataLines: 4 }).describe(resolvePanel('WG240128B-TFH-VZ'))).toThrow(
    'Set dataLines to 8',
  );
  expect(() => emulator({ panel: { controller: 'ssd1306' }, canRead: true })).toThrow('cannot be read');
  expect(() => emulator({ panel: '8x2', oscillatorKhz: 0 })).toThrow(
    'oscillatorKhz must be a number above 0',
  );
  expect(() => emulator().lines()).toThrow('no panel yet');
});

test('a watcher sees the glass after each byte, until it stops', () => {
  const lcd = started({ dataLines: 4 });
  const seen = [];
  const stop = lcd.module.watch(({ byte }) => seen.push([byte, lcd.lines()[0].trim()]));
  lcd.write(batch([data(0x41), data(0x42)]));
  stop();
  lcd.write(batch([data(0x43)]));
  expect(seen).toEqual([
    [0x41, 'A'],
    [0x42, 'AB'],
  ]);
});

test('clearing the faults counts those that have not struck', () => {
  const lcd = started();
  lcd.module.faults.loseStrobe(0);
  lcd.module.faults.flipBit(0, 5);
  lcd.write(batch([data(0x41)]));
  expect([lcd.module.faults.clear(), lcd.module.faults.clear()]).toEqual([1, 0]);
});

test('a repair is not blamed for completing a half byte that a fault began too early', () => {
  const lcd = started({ dataLines: 4 });
  lcd.module.faults.loseStrobe();
  lcd.write(batch([data(0x41), data(0x42)]));
  lcd.write(batch([step('wait', 0, 40_000), step('wake', 0x30, 4100)], true));
  expect(lcd.takeBreaches()).toMatchObject([{ kind: 'busy', afterFault: true }]);
});

test('a repair is not blamed for a fault that struck in its own probe', () => {
  const lcd = started({ dataLines: 4, canRead: true });
  lcd.module.faults.loseStrobe();
  lcd.write(batch([command(0x80), step('read', 0, 43)], true));
  lcd.write(batch([data(0x41), data(0x42), data(0x43)], true));
  expect(new Set(lcd.takeBreaches().map(({ afterFault }) => afterFault))).toEqual(new Set([true]));
});
