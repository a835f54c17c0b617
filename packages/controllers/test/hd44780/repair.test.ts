import { NIBBLE_STATES } from '@nematic/emulator';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../core/test/sweep.ts';
import { COSTS, framesOf, GLYPHS, hex, LAYOUTS, rig, stories, withGlyphs } from './rig.ts';

const byte = fc.nat(255);
const named = (name, ...args) => fc.tuple(fc.constant(name), ...args);
const fault = fc.oneof(
  named('powerCycle'),
  named('poke', fc.constant('ram'), fc.nat(79), byte),
  named('poke', fc.constant('cgram'), fc.nat(63), byte),
  named('command', byte),
  named('command', fc.nat(0x3f)),
  named('data', byte),
  named('strobe', fc.constantFrom('command', 'data'), byte),
  named('nibbleState', fc.constantFrom(...NIBBLE_STATES)),
);

test('one repair restores the glass from any state, and later frames are right too', () => {
  const setup = fc.record({
    costs: fc.constantFrom(COSTS.parallel, COSTS.i2c, COSTS.dearSeek),
    dataLines: fc.constantFrom(4, 8),
    bus: fc.record({
      canRead: fc.boolean(),
      pollStatus: fc.boolean(),
      oscillatorKhz: fc.constantFrom(190, 350),
    }),
  });
  const story = stories([...'abc  ', ...GLYPHS]);
  const faults = fc.array(fault, { minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(
      fc.constantFrom(...LAYOUTS),
      setup,
      story,
      faults,
      story,
      (spec, setup, first, faults, later) => {
        const display = rig(spec, setup);
        for (const frame of framesOf(first, display.panel)) display.show(...frame);
        for (const [name, ...args] of faults) display.lcd.module.faults[name](...args);
        const writes = display.repair();
        display.expectGlassIsFrame();
        expect(display.lcd.takeBreaches()).toEqual([]);
        expect(hex(writes)).not.toMatch(display.frame.settings.sleep ? / 01 / : / (01|08|09|0A|0B) /);
        for (const frame of framesOf(later.slice(0, 3), display.panel)) {
          display.show(...frame);
          display.expectGlassIsFrame();
        }
      },
    ),
    { numRuns: runs(150) },
  );
});

test.each([false, true])(
  'a strobe lost or doubled anywhere in a batch is mended (reading: %s)',
  (canRead) => {
    for (const name of ['loseStrobe', 'doubleStrobe']) {
      for (let skipped = 0; skipped < 30; skipped++) {
        const display = rig('16x2', { dataLines: 4, bus: { canRead, strict: false } });
        display.show(['Before']);
        display.lcd.module.faults[name](skipped);
        display.show([withGlyphs('After 1'), 'and more']);
        display.repair();
        display.expectGlassIsFrame();
      }
    }
  },
);

test('on eight lines a repair of a healthy display changes no dot at any moment', () => {
  const display = rig('20x4');
  display.show([withGlyphs('a1b2'), 'two', 'three', withGlyphs('3')]);
  const dots = display.lcd.pixels().data.join('');
  for (const write of display.planner.repair(display.state, display.frame).writes) {
    display.send([write]);
    expect(display.lcd.pixels().data.join('')).toBe(dots);
  }
});

test('a repair that can read rewrites only what is wrong', () => {
  const display = rig('16x2', { bus: { canRead: true } });
  display.show([withGlyphs(' Hello 1'), ' world']);
  display.show([withGlyphs('Hello 1'), 'world']);
  const mend = () => {
    const probed = display.planner.probe(display.state).length;
    return hex(display.repair().slice(probed));
  };
  expect(mend()).toBe('');
  display.lcd.module.faults.poke('ram', 42, 0x21);
  display.lcd.module.faults.poke('cgram', 2, 0);
  display.lcd.module.faults.command(0x18);
  expect(mend()).toBe("42 =0A C2 'o'");
  display.expectGlassIsFrame();
});

test('a probe leaves the picture and the cursor as they were', () => {
  const display = rig('40x4', { dataLines: 4, bus: { canRead: true } });
  display.show(['a', 'b', withGlyphs('1'), 'd'], { cursor: { column: 5, row: 2, shape: 'both' } });
  display.send(display.planner.probe(display.state));
  display.expectGlassIsFrame();
});

test('too few bytes read back are not trusted', () => {
  const display = rig('16x2');
  display.show(['Hello']);
  display.lcd.module.faults.powerCycle();
  display.send(display.planner.repair(display.state, display.frame, new Uint8Array(3)).writes);
  display.expectGlassIsFrame();
});

test('a glyph that was not on show during a repair is sent again when it returns', () => {
  const display = rig('16x2');
  display.show([withGlyphs('12')]);
  display.show([withGlyphs('1')]);
  for (let row = 0; row < 64; row++) display.lcd.module.faults.poke('cgram', row, 0x15);
  display.repair();
  display.show([withGlyphs('12')]);
  display.expectGlassIsFrame();
});

test.each([false, true])('a repair can bring a newer frame with it (reading: %s)', (canRead) => {
  const display = rig('16x2', { bus: { canRead } });
  display.show([withGlyphs('old 12')]);
  const { state, planner, send } = display;
  display.plan([withGlyphs('2 new 3')]);
  display.lcd.module.faults.powerCycle();
  send(planner.repair(state, display.frame, canRead ? send(planner.probe(state)) : undefined).writes);
  display.expectGlassIsFrame();
});
