import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../core/test/sweep.ts';
import { COSTS, framesOf, GLYPHS, hex, LAYOUTS, rig, stories } from './rig.ts';

const FULL = ['abcdefghijklmnopqrst', 'ABCDEFGHIJKLMNOPQRST', 'tsrqponmlkjihgfedcba', 'TSRQPONMLKJIHGFEDCBA'];
const at = (column, row, shape = 'underline') => ({ cursor: { column, row, shape } });

function after(size, first, options) {
  const display = rig(size, options);
  display.show(first);
  return (rows, extras) => {
    const { writes } = display.show(rows, extras);
    display.expectGlassIsFrame();
    return hex(writes);
  };
}

test('after any frames the glass shows the last, and showing it again writes nothing', () => {
  const costs = fc.constantFrom(...Object.values(COSTS));
  fc.assert(
    fc.property(
      fc.constantFrom(...LAYOUTS),
      costs,
      stories([...'abc   ', ...GLYPHS]),
      (spec, costs, story) => {
        const display = rig(spec, { costs });
        for (const frame of framesOf(story, display.panel)) {
          const before = display.state;
          const copy = JSON.stringify(before);
          display.show(...frame);
          display.expectGlassIsFrame();
          expect(JSON.stringify(before)).toBe(copy);
          expect(display.plan(...frame)).toMatchObject({ writes: [], busUs: 0 });
        }
      },
    ),
    { numRuns: runs(200) },
  );
});

test('one changed digit is an address and a byte', () => {
  expect(after('20x4', ['12:59:58'])(['12:59:59'])).toBe("87 '9'");
});

test('the address counter is carried from one frame to the next', () => {
  const next = after('16x2', ['ab']);
  expect(next(['abc'])).toBe("'c'");
  expect(next(['abcd'])).toBe("'d'");
});

test('a run follows the counter from row 0 to 2 to 1 to 3, and round to row 0', () => {
  const edge = `${' '.repeat(19)}x`;
  expect(after('20x4', ['', ' k'])([edge, ' k', 'y'])).toBe("93 'x' 'y'");
  expect(after('20x4', ['', ' k'])(['', 'yk', edge])).toBe("A7 'x' 'y'");
  expect(after('20x4', ['', ' k'])(['y', ' k', '', edge])).toBe("E7 'x' 'y'");
});

test('a gap is rewritten where that is cheaper than a seek', () => {
  const change = (costs) => after('16x2', ['abcdefgh'], { costs })(['XbXdefXh']);
  expect(change(COSTS.parallel)).toBe("80 'X' 82 'X' 86 'X'");
  expect(change(COSTS.i2c)).toBe("80 'X' 'b' 'X' 86 'X'");
  expect(change({ commandUs: 2, dataUs: 1 })).toBe("80 'X' 'b' 'X' 86 'X'");
  expect(change({ commandUs: 1, seekUs: 5, dataUs: 1 })).toBe("80 'X' 'b' 'X' 'd' 'e' 'f' 'X'");
});

test('Clear is used when it is cheaper, unless it is forbidden', () => {
  expect(after('20x4', FULL)(['', ' ok'])).toBe("01 C1 'o' 'k'");
  expect(after('20x4', [FULL[0]])(['', ' ok'])).not.toMatch(/^01/);
  expect(after('20x4', [FULL[0]], { costs: COSTS.i2c })(['', ' ok'])).toMatch(/^01/);
  expect(after('20x4', FULL, { allowClear: false })(['', ' ok']).split(' ')).toHaveLength(80);
});

test('a plan is priced at the costs of its backend', () => {
  const { show } = rig('16x2', { costs: COSTS.i2c });
  show(['ab']);
  expect(show(['xb']).busUs).toBe(110 + 360 + 90 + 360);
});

test('the cursor is parked last, and needs no seek when a run ends under it', () => {
  const next = after('16x2', ['ab']);
  expect(next(['ab'], at(2, 0))).toBe('0E');
  expect(next(['abc'], at(3, 0))).toBe("'c'");
  expect(next(['abcd', 'x'], at(4, 0, 'block'))).toBe("'d' C0 'x' 84 0D");
  expect(next(['abcd', 'y'], at(4, 0, 'block'))).toBe("C0 'y' 84");
  expect(next(['Abcd', 'w'], at(1, 0, 'block'))).toBe("C0 'w' 80 'A'");
  expect(next(['Abcd', 'z'])).toBe("0C C0 'z'");
});

test('the cursor is hidden while a slow bus takes it on a long trip', () => {
  const next = after('20x4', [], { costs: COSTS.serial });
  next([], at(0, 3));
  expect(next(['a'], at(0, 3))).toBe("80 'a' D4");
  expect(next([FULL[0]], at(0, 3))).toMatch(/^0C 81 .* D4 0E$/);
});

test('a cursor outside the glass is not shown', () => {
  const { show, lcd } = rig('16x2');
  for (const place of [at(16, 0), at(-1, 1), at(0, 2), at(0, -1)]) {
    show(['a'], place);
    expect(lcd.glass().cursor).toBeUndefined();
  }
});

test('sleep switches the picture off first, and waking switches it on last', () => {
  const next = after('16x2', ['a']);
  expect(next(['b'], { sleep: true })).toBe("08 80 'b'");
  expect(next(['c'])).toBe("80 'c' 0C");
});
