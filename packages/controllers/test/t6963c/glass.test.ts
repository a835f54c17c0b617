import { packPixels } from '@nematic/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { seeded } from '../../../core/test/seed.ts';
import { runs, sliceOf } from '../../../core/test/sweep.ts';
import { COUNTING, plannerFor, Rig, spell } from './rig.ts';
import { chart, dashboard, log, medley, menu, noise, pages, readout, Sheet, ticker } from './scenes.ts';
import { anyPanel, anyStory, sheetsOf } from './stories.ts';

const SLOW_SEEKS = { commandUs: 10, dataUs: 10, seekUs: 170 };

describe('the T6963C planner', () => {
  it('shows any sequence of frames on any panel, inside its RAM', () => {
    const anyCosts = fc.constantFrom(COUNTING, SLOW_SEEKS, { commandUs: 1, dataUs: 5, switchUs: 3 });
    const property = fc.property(
      anyPanel,
      anyStory,
      anyCosts,
      fc.boolean(),
      (panel, story, costs, pollStatus) => {
        const rig = new Rig(panel, { costs, pollStatus, seed: story.length });
        for (const sheet of sheetsOf(panel, story)) {
          rig.show(sheet);
          expect(rig.shows(sheet)).toBe(true);
          expect(rig.show(sheet)).toEqual([]);
        }
      },
    );
    fc.assert(property, { numRuns: runs(60) });
  });

  it.each(
    sliceOf([
      [8, 8192],
      [6, 32768],
    ] as const),
  )('follows one kind of app after another at %i dots a byte in %i bytes', (fontWidth, ramBytes) => {
    const scenes = [
      dashboard(),
      noise(),
      log(),
      pages(),
      chart(),
      log({ font: '6x13', header: true }),
      menu(),
      ticker(),
    ];
    const scene = medley(22, ...scenes);
    const rig = new Rig({ fontWidth, ramBytes });
    for (let frame = 0; frame < 22 * scenes.length; frame++) {
      const sheet = scene(frame);
      rig.show(sheet);
      expect(rig.shows(sheet), `frame ${frame}`).toBe(true);
    }
  });

  it.each([
    ['dashboard', dashboard(), 40],
    ['readout', readout({ font: '6x13', pitch: 15 }), 30],
  ])('keeps the look of the unchanged cells of a %s after every write', (_, scene, warmUp) => {
    const rig = new Rig();
    let before = scene(0);
    for (let frame = 0; frame <= warmUp + 3; frame++) {
      const sheet = frame === 0 ? before : scene(frame);
      const cellOf = (at: number) => Math.floor(at / 1920) * 30 + ((at % 240) >> 3);
      const changed = new Set<number>();
      sheet.data.forEach((dot, at) => void (dot !== before.data[at] && changed.add(cellOf(at))));
      const writes = rig.plan(packPixels(sheet));
      for (const some of frame > warmUp ? writes.map((write) => [write]) : [writes]) {
        rig.send(some);
        const { data } = rig.backend.pixels();
        expect(data.findIndex((dot, at) => dot !== sheet.data[at] && !changed.has(cellOf(at)))).toBe(-1);
      }
      before = sheet;
    }
  });

  it('never changes a state, so that planning twice from one gives the same writes', () => {
    const planner = plannerFor();
    const scene = medley(5, pages(), log(), dashboard());
    const detour = packPixels(noise()(0));
    let { state } = planner.plan(undefined, packPixels(scene(0)));
    for (let frame = 1; frame < 15; frame++) {
      const next = packPixels(scene(frame));
      const first = planner.plan(state, next);
      planner.repair(state, detour);
      expect(spell(planner.plan(state, next).writes)).toBe(spell(first.writes));
      state = first.state;
    }
  });

  it('switches the display off for sleep, and shows what was drawn meanwhile on waking', () => {
    const [rig, scene] = [new Rig(), readout()];
    const [first, second] = [scene(0), scene(1)];
    rig.show(first);
    expect(spell(rig.show(first, true))).toBe('c90');
    rig.show(second, true);
    expect(rig.backend.glass().isOn).toBe(false);
    expect(spell(rig.show(second))).toBe('c94');
    expect(rig.shows(second)).toBe(true);
  });
});

describe('faults seen with other libraries', () => {
  it.each([
    [8, 302, 0x80],
    [6, 402, 0x02],
  ] as const)('packs %i dots a byte', (fontWidth, offset, byte) => {
    const size = { width: 240, height: 64 };
    const rig = new Rig({ ...size, fontWidth, ramBytes: (240 / fontWidth) * 64 });
    const sheet = new Sheet(size).flip(16, 10);
    rig.show(sheet);
    expect([...rig.backend.module.memory().entries()].filter(([, value]) => value)).toEqual([[offset, byte]]);
    expect(rig.shows(sheet)).toBe(true);
  });

  it.each([
    [128, 64],
    [160, 80],
    [160, 128],
    [240, 64],
    [240, 128],
  ])('draws an exact border on %ix%i over junk', (width, height) => {
    const rig = new Rig({ width, height }, { seed: seeded(width + height) });
    const sheet = new Sheet({ width, height }).frame(0, 0, width, height);
    expect(spell(rig.show(sheet))).toContain(`d${(width / 8).toString(16)} d00 c43`);
    expect(rig.shows(sheet)).toBe(true);
  });

  it('moves a sprite by one dot and over each edge without tearing', () => {
    const rig = new Rig();
    for (const [x, y] of [
      [5, 3],
      [6, 3],
      [-4, 3],
      [236, 3],
      [6, -4],
      [6, 124],
    ]) {
      const sheet = new Sheet().frame(x, y, 9, 9).flip(x + 3, y + 3, 3, 3);
      rig.show(sheet);
      expect(rig.shows(sheet)).toBe(true);
    }
  });
});
