import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from '../../../core/test/sweep.ts';
import { art, draw, edited, edits, looksAlike, noise, stamp } from './pictures.ts';
import { COST_MODELS, EACH_RIG, wire } from './rig.ts';

const SPRITE = [
  '#########',
  '#.......#',
  '#.####..#',
  '#.#.....#',
  '#.###...#',
  '#.#.....#',
  '#.#.....#',
  '#.......#',
  '#########',
];

describe.each(EACH_RIG)('%s', (_, rig) => {
  test('any sequence of frames shows each of them, at any costs', () => {
    fc.assert(
      fc.property(edits, fc.constantFrom(...COST_MODELS), fc.nat(), (history, costs, seed) => {
        const { lcd, show, size } = wire({ ...rig, costs, seed });
        let picture = draw(size);
        for (const edit of history) {
          picture = edited(picture, edit);
          show(picture);
          if (!looksAlike(lcd.pixels(), picture)) expect(art(lcd.pixels())).toEqual(art(picture));
        }
      }),
      { numRuns: runs(rig.pollStatus ? 4 : 20) },
    );
  });

  test('a sprite that moves by a dot and off each edge leaves no trace', () => {
    const { lcd, show, size } = wire(rig);
    const { width, height } = size;
    const at = (x: number, y: number) => stamp(draw(size), SPRITE, x, y);
    show(at(5, 3));
    show(at(6, 3));
    expect(art(lcd.pixels(), 4, 2, 12, 11)).toEqual([
      '............',
      '..#########.',
      '..#.......#.',
      '..#.####..#.',
      '..#.#.....#.',
      '..#.###...#.',
      '..#.#.....#.',
      '..#.#.....#.',
      '..#.......#.',
      '..#########.',
      '............',
    ]);
    for (const [x, y] of [
      [-4, 3],
      [6, -4],
      [width - 4, 3],
      [6, height - 4],
      [60, 28],
      [width - 1, height - 1],
    ]) {
      show(at(x, y));
      expect(art(lcd.pixels())).toEqual(art(at(x, y)));
    }
  });

  test('a long scroll goes round the memory and stays right', () => {
    const { lcd, show, size } = wire(rig);
    for (let top = 0; top < 140; top += 7) {
      show(noise(size, 4, top));
      expect(looksAlike(lcd.pixels(), noise(size, 4, top))).toBe(true);
    }
  });

  test('a sleeping glass is blank, and wakes with the newest frame', () => {
    const { lcd, show, size } = wire(rig);
    show(noise(size, 1), { sleep: true });
    expect(art(lcd.pixels())).toEqual(art(draw(size)));
    show(noise(size, 1));
    show(noise(size, 2), { sleep: true });
    expect(art(lcd.pixels())).toEqual(art(draw(size)));
    expect(show(noise(size, 2)).writes).toHaveLength(rig.panel.controller === 'st7920' ? 3 : 1);
    expect(art(lcd.pixels())).toEqual(art(noise(size, 2)));
  });
});
