import { packPixels } from '@nematic/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runs, sliceOf } from '../../../core/test/sweep.ts';
import { costsOf, inPlaceCostsOf, mean, plannerFor, Rig, spell } from './rig.ts';
import { chart, dashboard, log, medley, menu, noise, pages, readout, Sheet, ticker } from './scenes.ts';
import { anyPanel, anyStory, sheetsOf } from './stories.ts';

describe('writes to a T6963C', () => {
  it('sets one dot with a seek and a bit command, and clears it again with one write', () => {
    const rig = new Rig();
    rig.show(new Sheet());
    expect(spell(rig.show(new Sheet().flip(16, 10)))).toBe('d2e d09 c24 cff');
    expect(spell(rig.show(new Sheet()))).toBe('cf7');
  });

  it('costs at most 4 writes for one dot, whatever came before', () => {
    const property = fc.property(anyPanel, anyStory, fc.nat(), fc.nat(), (panel, story, x, y) => {
      const sheets = sheetsOf(panel, story);
      sheets.push(sheets[sheets.length - 1].copy().flip(x % panel.width, y % panel.height));
      expect(costsOf((frame) => sheets[frame], sheets.length - 1, panel).at(-1)).toBeLessThanOrEqual(4);
    });
    fc.assert(property, { numRuns: runs(30) });
  });

  it('never falls further behind rewriting in place than its spare RAM is large', () => {
    const property = fc.property(anyPanel, anyStory, (panel, story) => {
      const sheets = sheetsOf(panel, story);
      const pictureBytes = Math.ceil(panel.width / panel.fontWidth) * panel.height;
      const [cost, inPlace] = [panel.ramBytes, pictureBytes].map((ramBytes) =>
        mean(costsOf((frame) => sheets[frame], sheets.length - 1, { ...panel, ramBytes })),
      );
      // The pointer rests elsewhere, which can cost a seek in each frame.
      expect((cost - inPlace - 5) * (sheets.length - 1)).toBeLessThanOrEqual(panel.ramBytes - pictureBytes);
    });
    fc.assert(property, { numRuns: runs(40) });
  });

  it('changes a cell between two cached tiles with two writes', () => {
    const marks = [new Sheet().frame(8, 8, 7, 7), new Sheet().flip(9, 9, 5, 6)];
    expect(Math.max(...costsOf((frame) => marks[frame % 2], 8).slice(4))).toBeLessThanOrEqual(2);
  });

  it('waits 150 µs after a register command, and polls the status bit that suits the mode', () => {
    const rig = new Rig({ ramBytes: 3840 });
    rig.show(new Sheet());
    const timings = rig
      .show(new Sheet().flip(0, 0, 24, 1))
      .map(({ busyUs, statusMask }) => `${busyUs}/${statusMask}`);
    expect(timings.join(' ')).toBe('10/3 10/3 150/3 10/3 10/8 10/8 10/8 10/8');
  });

  it('reports a bus time that is the sum of its writes', () => {
    const planner = plannerFor({}, { commandUs: 3, dataUs: 2, transactionUs: 1000 });
    const scene = medley(6, menu(), pages(), log());
    let state: Parameters<typeof planner.plan>[0];
    for (let frame = 0; frame < 18; frame++) {
      const plan = planner.plan(state, packPixels(scene(frame)));
      const prices = plan.writes.map(({ kind }) => ({ command: 3, data: 2 })[kind as string] ?? 0);
      expect(plan.busUs).toBe(prices.reduce((sum, price) => sum + price, 1000));
      state = plan.state;
    }
  });

  // These ratios were measured with the default seed. Another can miss one narrowly.
  describe.each([8, 6] as const)('at %i dots a byte', (fontWidth) => {
    it.each(
      sliceOf(
        [
          ['a log', 20, () => log({ seed: 11 })],
          ['a log in a 10-row font', 3, () => log({ seed: 12, font: '6x10' })],
          ['a smoothly scrolling log', 8, () => log({ seed: 13, step: 1 })],
          ['a readout', 3, () => readout({ seed: 14 })],
          ['a menu', 3, () => menu({ seed: 15 })],
          ['a dashboard', 1.8, () => dashboard({ seed: 16 })],
          ['a chart', 1.4, () => chart({ seed: 17 })],
          ['three pages', 1.4, () => pages({ seed: 18 })],
          ['pages that never come back', 1, () => pages({ count: 99 })],
        ],
        4,
      ),
    )('shows %s for at most 1/%d of rewriting in place', (_, factor, scene) => {
      const inPlace = mean(inPlaceCostsOf(scene(), 48, fontWidth));
      expect(mean(costsOf(scene(), 48, { fontWidth })) * factor).toBeLessThanOrEqual(inPlace);
    });

    it('pays no more for any frame of noise than one full rewrite', () => {
      const costs = costsOf(medley(6, readout(), noise()), 11, { fontWidth });
      expect(Math.max(...costs)).toBeLessThanOrEqual((240 / fontWidth) * 128 + 5);
    });
  });

  it('scrolls sideways by moving a home address', () => {
    expect(mean(costsOf(ticker(), 30))).toBeLessThan(120);
  });

  it('keeps scrolling cheaply after the text window has reached the end of the RAM', () => {
    expect(mean(costsOf(log(), 260).slice(130))).toBeLessThan(70);
  });

  it('gets back to cheap scrolling after noise has filled the graphic layer', () => {
    expect(mean(costsOf(medley(40, noise(), log()), 79).slice(-10))).toBeLessThan(120);
  });

  it('flips between six pages with a few writes when the RAM holds them', () => {
    expect(mean(costsOf(pages({ count: 6 }), 36, { ramBytes: 32768 }).slice(-6))).toBeLessThan(10);
  });

  it('makes fewer seeks on a bus where they are slow', () => {
    const seeks = (seekUs: number) => {
      const [rig, scene] = [new Rig({}, { costs: { commandUs: 10, dataUs: 10, seekUs } }), dashboard()];
      const writes = Array.from({ length: 12 }, (_, frame) => rig.plan(packPixels(scene(frame)))).slice(1);
      return spell(writes.flat()).split('c24').length;
    };
    expect(seeks(400)).toBeLessThan(seeks(30) / 2);
  });
});
