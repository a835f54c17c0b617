import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runs } from '../../../core/test/sweep.ts';
import { costsOf, inPlaceCostsOf, mean, Rig, spell } from './rig.ts';
import { dice, FULL, log, menu, readout, Sheet } from './scenes.ts';
import { anyPanel } from './stories.ts';

/** A list of scribbles that starts at item `first`, with a bar on row `chosen`. */
function list(first: number, chosen: number, { size = FULL, pitch = 12, margin = 0 } = {}): Sheet {
  const sheet = new Sheet(size);
  for (let row = 0; (row + 1) * pitch <= size.height; row++) {
    const roll = dice(first + row);
    for (let dot = 0; dot < 120; dot++) sheet.flip(4 + roll(60), row * pitch + 1 + roll(pitch - 2));
  }
  return sheet.flip(margin, chosen * pitch, size.width - 2 * margin, pitch);
}

describe('a highlighted list on a T6963C', () => {
  it('moves its bar with a write for each dot row, and five more', () => {
    expect(costsOf((frame) => list(0, frame), 9).slice(-3)).toEqual([29, 29, 29]);
  });

  it('moves a bar that ends inside bytes with three such runs', () => {
    expect(costsOf((frame) => list(0, frame, { margin: 3 }), 9).at(-1)).toBe(87);
  });

  it.each([1, -1])('scrolls under its bar, past the end of the RAM, in direction %i', (heading) => {
    const scene = (frame: number) => list(100 + heading * Math.max(0, frame - 9), Math.min(frame, 9));
    const [cost, inPlace] = [costsOf(scene, 40), inPlaceCostsOf(scene, 40)].map((all) => mean(all.slice(9)));
    expect(cost * 3).toBeLessThan(inPlace);
  });

  it('gives way to a log under a title', () => {
    const [before, after] = [menu(), log({ header: true })];
    const costs = costsOf((frame) => (frame < 30 ? before(frame) : after(frame)), 200);
    expect(mean(costs.slice(-40))).toBeLessThan(120);
  });

  it('is not arranged anew for each short visit from another screen', () => {
    const [rig, other] = [new Rig(), readout()];
    const sheets = Array.from({ length: 80 }, (_, frame) =>
      frame % 20 < 12 ? other(frame) : list(0, (frame % 20) - 12),
    );
    // Only that arrangement puts the graphic home at 0.
    const arrangements = sheets.filter((sheet) => spell(rig.show(sheet)).includes('d00 d00 c42'));
    expect(arrangements).toHaveLength(1);
  });

  it('is right on any panel, and after a repair', () => {
    const anyMoves = fc.array(fc.constantFrom('bar', 'bar', 'up', 'down', 'dot'), {
      minLength: 25,
      maxLength: 40,
    });
    const anyLook = fc.record({ pitch: fc.integer({ min: 6, max: 14 }), margin: fc.nat(9) });
    const property = fc.property(anyPanel, anyLook, anyMoves, fc.boolean(), (size, look, moves, reads) => {
      const rig = new Rig(size);
      let [first, chosen, sheet] = [100, 0, new Sheet(size)];
      for (const move of moves) {
        if (move === 'bar') chosen = (chosen + 1) % Math.ceil(size.height / look.pitch);
        first += { up: -1, down: 1 }[move as string] ?? 0;
        sheet = move === 'dot' ? sheet.copy().flip(9, 9, 3, 3) : list(first, chosen, { size, ...look });
        rig.show(sheet);
        expect(rig.shows(sheet)).toBe(true);
      }
      rig.repair(sheet, reads);
      expect(rig.shows(sheet)).toBe(true);
    });
    fc.assert(property, { numRuns: runs(30) });
  });
});
