import { type Costs, packPixels } from '@nematic/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from '../../../core/test/sweep.ts';
import { createDriver, resolvePanel } from '../../src/index.ts';
import { dot, draw, edited, edits, flip, noise, speck, stamp } from './pictures.ts';
import { COST_MODELS, plannerFor, RIGS, type Rig, spell } from './rig.ts';

const CHIPS = (['ks0108', 'st7920', 'ssd1306', 'ssd1306 128x32', 'sh1106', 'sh1106 128x32'] as const).map(
  (name): [string, Rig] => [name, RIGS[name]],
);

/** A planner that has drawn a blank picture. */
function started(rig: Rig) {
  const planner = plannerFor(rig);
  const blank = draw(planner.size);
  planner.plan(blank);
  return { ...planner, blank };
}

/** Every page, or every row of memory on the ST7920, after one seek each. */
function fullFrameUs({ panel }: Rig, costs: Costs, height: number): number {
  const { commandUs, dataUs, seekUs, switchUs = 0, transactionUs = 0 } = costs;
  const [runs, bytes, runSeekUs] =
    panel.controller === 'ks0108'
      ? [16, 64, commandUs + (seekUs ?? commandUs)]
      : panel.controller === 'st7920'
        ? [32, 32, seekUs ?? 2 * commandUs]
        : [height / 8, 128, seekUs ?? 3 * commandUs];
  // Undoing a scroll takes a command after the data.
  const unscrollUs = commandUs + switchUs;
  return transactionUs + unscrollUs + runs * (runSeekUs + bytes * dataUs + 2 * switchUs) - switchUs;
}

function onePixelUs(
  { panel }: Rig,
  { commandUs, dataUs, seekUs, switchUs = 0, transactionUs = 0 }: Costs,
): number {
  const bytes = panel.controller === 'st7920' ? 2 : 1;
  return transactionUs + commandUs + (seekUs ?? 2 * commandUs) + 2 * switchUs + bytes * dataUs;
}

const models = [{ commandUs: 10, dataUs: 10 }, ...COST_MODELS.filter((costs) => costs !== undefined)];

describe.each(CHIPS)('%s', (_, rig) => {
  test('after any history, the same frame costs nothing, and one pixel no more than a seek and its unit', () => {
    fc.assert(
      fc.property(edits, fc.constantFrom(...models), fc.nat(127), fc.nat(63), (history, costs, x, y) => {
        const { plan, blank } = started({ ...rig, costs });
        let picture = blank;
        for (const edit of history) {
          picture = edited(picture, edit);
          plan(picture);
        }
        expect(plan(picture)).toMatchObject({ writes: [], busUs: 0 });
        for (const step of [0, 1, 4, 12, 30]) {
          picture = flip(picture, (x + step) % 128, y % picture.height);
          expect(plan(picture).busUs).toBeLessThanOrEqual(onePixelUs(rig, costs) + 1e-6);
        }
      }),
      { numRuns: runs(40) },
    );
  });

  test('no frame is dearer than sending it whole', () => {
    fc.assert(
      fc.property(edits, fc.constantFrom(...models), (history, costs) => {
        const { plan, blank } = started({ ...rig, costs });
        let picture = blank;
        for (const edit of history) {
          picture = edited(picture, edit);
          plan(picture);
        }
        const before = picture;
        for (const next of [noise(blank, 1000), draw(blank, (x, y) => !speck(1000, x, y)), before]) {
          expect(plan(next).busUs).toBeLessThanOrEqual(fullFrameUs(rig, costs, blank.height) + 1e-6);
        }
      }),
      { numRuns: runs(40) },
    );
  });

  test('a scroll by any number of dots sends only the bands that hold new rows', () => {
    const { plan, blank } = started(rig);
    let top = 0;
    plan(noise(blank, 7));
    for (const dots of [1, 1, 3, 8, -2, 13, -8, -11, 5]) {
      top += dots;
      const sent = plan(noise(blank, 7, top)).writes.filter(({ kind }) => kind === 'data').length;
      const pages = Math.ceil((Math.abs(dots) + 7) / 8);
      expect(sent).toBeLessThanOrEqual(rig.panel.controller === 'st7920' ? Math.abs(dots) * 32 : pages * 128);
    }
  });

  test('planning changes neither the state nor the frame', () => {
    const panel = resolvePanel(rig.panel);
    const { planner } = createDriver(panel);
    const size = plannerFor(rig).size;
    const { state } = planner.plan(undefined, packPixels(noise(size, 1)));
    const frame = packPixels(noise(size, 1, 5));
    const before = structuredClone({ state, frame });
    expect(planner.plan(state, frame)).toEqual(planner.plan(state, frame));
    planner.repair(state, frame);
    expect({ state, frame }).toEqual(before);
  });
});

describe('ks0108', () => {
  test('the address is carried from frame to frame', () => {
    const { plan, blank } = started(RIGS.ks0108);
    const one = flip(blank, 70, 10);
    expect(spell(plan(one).writes)).toBe('B9:2 46:2 [04]:2');
    expect(spell(plan(flip(one, 71, 15)).writes)).toBe('[80]:2');
  });

  test('equal bytes go to both chips in one strobe', () => {
    const { plan, blank } = started(RIGS.ks0108);
    const twins = stamp(stamp(blank, ['###', '..#'], 4, 8), ['###'], 68, 8);
    expect(spell(plan(twins).writes)).toBe('B9:3 44:3 [01]:3 [01]:3 [03] [01]:2');
    expect(plan(draw(blank, (x, y) => speck(3, x % 64, y) || y % 8 === 7)).writes).toHaveLength(8 * 66 - 1);
  });

  test('chips that overlap take turns, and the plan takes the time of one', () => {
    const { plan, blank } = started({ ...RIGS.ks0108, costs: { commandUs: 12, dataUs: 12, overlaps: true } });
    const { writes, busUs } = plan(stamp(stamp(blank, ['##'], 0, 0), ['##'], 70, 9));
    expect(spell(writes)).toBe('B8 B9:2 40 46:2 [01] [02]:2 [01] [02]:2');
    expect(busUs).toBe(48);
  });

  test('a picture that rolls round takes one command', () => {
    const { plan, blank } = started(RIGS.ks0108);
    const picture = noise(blank, 2);
    plan(picture);
    expect(spell(plan(draw(blank, (x, y) => dot(picture, x, (y + 5) % 64))).writes)).toBe('C5:3');
  });
});

describe('st7920', () => {
  test('the lower half of the glass is the right half of a row of memory', () => {
    const { plan, blank } = started(RIGS.st7920);
    const one = flip(blank, 17, 35);
    expect(spell(plan(one).writes)).toBe('83 89 [40] [00]');
    expect(spell(plan(flip(one, 47, 35)).writes)).toBe('[00] [01]');
  });

  test('three wires carry no half-byte steps and poll nothing', () => {
    const { plan, size } = plannerFor(RIGS['st7920, three wires']);
    expect(plan(draw(size)).writes.filter(({ kind, statusMask }) => kind === 'wake' || statusMask)).toEqual(
      [],
    );
  });
});

describe('OLEDs', () => {
  test('the SH1106 adds 2 to the column', () => {
    const { plan, blank } = started(RIGS.sh1106);
    expect(spell(plan(flip(blank, 14, 17)).writes)).toBe('B2 00 11 [02]');
  });

  test('a gap is rewritten when a new transaction costs more, and skipped when it does not', () => {
    const sent = (switchUs: number) => {
      const { plan, blank } = started({ ...RIGS.sh1106, costs: { commandUs: 10, dataUs: 10, switchUs } });
      return spell(plan(stamp(blank, ['#....#'], 0, 0)).writes);
    };
    expect(sent(0)).toBe('B0 02 10 [01] 07 10 [01]');
    expect(sent(20)).toBe('B0 02 10 [01] [00] [00] [00] [00] [01]');
  });

  test('the SSD1306 seeks by page and column', () => {
    const { plan, blank } = started(RIGS.ssd1306);
    expect(spell(plan(flip(flip(blank, 1, 0), 100, 40)).writes)).toBe('B0 01 10 [01] B5 04 16 [01]');
  });

  test.each([RIGS.ssd1306, RIGS.sh1106])('contrast and sleep are sent when they change', (rig) => {
    const { plan, blank } = started(rig);
    const sent = (settings: object) => spell(plan(blank, settings).writes);
    expect(sent({ contrast: 0.5 })).toBe('81 80');
    expect(sent({ contrast: 0.5, backlight: 0 })).toBe('');
    expect(sent({ contrast: 0, sleep: true })).toBe('81 00 AE');
    expect(sent({})).toBe('81 CF AF');
  });
});
