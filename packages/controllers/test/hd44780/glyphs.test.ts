import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../core/test/sweep.ts';
import {
  COSTS,
  framesOf,
  GLYPHS,
  glyph,
  hex,
  lookOfCell,
  lookOfGlass,
  rig,
  stories,
  withGlyphs,
} from './rig.ts';

const HEART = glyph(0, 10, 31, 31, 14, 4, 0, 0);
const PIERCED = glyph(0, 10, 31, 27, 14, 4, 0, 0);
const SPINNER = [1, 2, 4, 8].map((bit) => glyph(bit, bit + 16, bit, bit + 16, bit, bit, bit + 16, bit));

function player(size, options) {
  const display = rig(size, options);
  display.show([]);
  return (...rows) => {
    const { writes } = display.show(rows);
    display.expectGlassIsFrame();
    return hex(writes);
  };
}

test('equal patterns share a slot, which is defined before any cell shows it', () => {
  expect(player('16x2')([HEART, HEART])).toBe('40 =00 =0A =1F =1F =0E =04 =00 =00 80 =00 =00');
});

test('a pattern stays in its slot while it is not shown', () => {
  const show = player('16x2');
  show([HEART, SPINNER[0]]);
  show('cd');
  expect(show([SPINNER[0], HEART])).toBe('80 =01 =00');
});

test('a pattern is animated in place, by its changed rows alone', () => {
  const show = player('16x2');
  show([HEART, ' ', HEART, ' ', HEART]);
  for (let turn = 0; turn < 3; turn++) {
    expect(show([PIERCED, ' ', PIERCED, ' ', PIERCED])).toBe('43 =1B');
    expect(show([HEART, ' ', HEART, ' ', HEART])).toBe('43 =1F');
  }
});

test('a slot is not redefined under a cell that keeps its look', () => {
  const show = player('16x2');
  show([HEART, HEART, HEART, HEART]);
  expect(show([PIERCED, PIERCED, PIERCED, HEART])).toBe('48 =00 =0A =1F =1B =0E =04 =00 =00 80 =01 =01 =01');
});

test('a short cycle settles into spare slots, and then costs two writes a step', () => {
  const show = player('16x2');
  const plans = Array.from({ length: 16 }, (_, step) => show([SPINNER[step % 4]]));
  expect(plans.slice(8).map((plan) => plan.split(' ').length)).toEqual(Array(8).fill(2));
});

test('a cycle too long for the slots is animated in place', () => {
  const show = player('16x2');
  const plans = Array.from({ length: 40 }, (_, step) =>
    show([glyph(31, (step % 20) + 1, 0, 0, 0, 17, 0, 31)]),
  );
  expect(plans.slice(1).map((plan) => plan.split(' ').length)).toEqual(Array(39).fill(2));
});

test('a ninth pattern falls back, with a warning', () => {
  const { show, lcd } = rig('16x2');
  expect(show([withGlyphs('012345678')]).warnings).toMatchObject([{ topic: 'glyph-slots' }]);
  expect(lcd.lines()[0]).toBe('▒▒▒▒▒▒▒▒?       ');
});

test('between writes a cell shows its old look, its new one, a blank, or its own slot being redrawn', () => {
  const costs = fc.constantFrom(...Object.values(COSTS));
  fc.assert(
    fc.property(costs, stories([...'a ', ...GLYPHS]), (costs, story) => {
      const display = rig('6x2', { costs, neverHome: true });
      display.show([]);
      for (const [rows] of framesOf(story, display.panel)) {
        const before = display.lcd.glass().cells;
        const moments = display.plan(rows).writes.map((write) => {
          display.send([write]);
          return display.lcd.glass().cells;
        });
        for (const [at, cell] of display.frame.cells.entries()) {
          const [old, wanted] = [lookOfGlass(before[at]), lookOfCell(cell)];
          const { slot } = before[at];
          const isRedrawn = old !== wanted && slot !== undefined && moments.at(-1)[at].slot === slot;
          const strays = moments
            .map((cells) => lookOfGlass(cells[at]))
            .filter((look) => ![old, wanted, ' '].includes(look));
          if (!isRedrawn) expect(strays).toEqual([]);
        }
      }
    }),
    { numRuns: runs(150) },
  );
});
