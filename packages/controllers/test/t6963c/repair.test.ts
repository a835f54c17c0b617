import { packPixels } from '@nematic/core';
import type { Faults } from '@nematic/emulator';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runs } from '../../../core/test/sweep.ts';
import { Rig, spell } from './rig.ts';
import { dashboard, dice, pages } from './scenes.ts';
import { anyPanel, anyStory, sheetsOf } from './stories.ts';

const UPSETS: Record<string, (faults: Faults, roll: (limit: number) => number, ramBytes: number) => void> = {
  'a power cycle': (faults) => faults.powerCycle(),
  'auto write mode': (faults) => faults.autoMode('write'),
  'auto read mode': (faults) => faults.autoMode('read'),
  'a stray operand': (faults, roll) => faults.data(roll(256)),
  'changed memory': (faults, roll, ramBytes) => {
    for (let count = 0; count < 200; count++) faults.poke('ram', roll(ramBytes), roll(256));
  },
  'random traffic': (faults, roll) => {
    for (let count = 0; count < 90; count++) faults[count % 3 === 2 ? 'command' : 'data'](roll(256));
  },
};

describe('starting a T6963C', () => {
  it.each(Object.keys(UPSETS))('recovers from %s with no reset line', (upset) => {
    const [rig, sheet] = [new Rig({}, { warm: true }), dashboard()(0)];
    UPSETS[upset](rig.backend.module.faults, dice(1), 8192);
    const [reset, ...rest] = rig.plan(packPixels(sheet));
    expect(reset.kind).toBe('reset');
    rig.send(rest, true);
    expect(rig.shows(sheet)).toBe(true);
  });

  it('keeps the display off until the junk in RAM has been overwritten', () => {
    const rig = new Rig();
    const writes = rig.plan(packPixels(dashboard()(0)));
    expect(spell(writes.slice(0, 3))).toBe('reset cb2 c90');
    expect(spell(writes).match(/\bc9\w/g)).toEqual(['c90', 'c94']);
    expect(spell(writes.slice(-1))).toBe('c94');
  });
});

describe('repairing a T6963C', () => {
  it('restores the picture after any upset, and trusts no cache that it has not checked', () => {
    const anyUpset = fc.constantFrom(...Object.keys(UPSETS));
    const property = fc.property(
      anyPanel,
      anyStory,
      anyUpset,
      fc.boolean(),
      fc.nat(99),
      (panel, story, upset, canRead, seed) => {
        const rig = new Rig(panel, { canRead, seed });
        const sheets = sheetsOf(panel, story);
        for (const sheet of sheets) rig.show(sheet);
        UPSETS[upset](rig.backend.module.faults, dice(seed), panel.ramBytes);
        const [wanted, ...rest] = sheets.slice(0, seed % 2 ? undefined : -1).reverse();
        rig.repair(wanted, canRead);
        expect(rig.shows(wanted)).toBe(true);
        for (const sheet of rest) {
          rig.show(sheet);
          expect(rig.shows(sheet)).toBe(true);
        }
      },
    );
    fc.assert(property, { numRuns: runs(50) });
  });

  it.each([false, true])('neither resets nor blanks a healthy display (reading: %s)', (canRead) => {
    const [rig, scene] = [new Rig({}, { canRead }), pages()];
    for (let frame = 0; frame < 8; frame++) rig.show(scene(frame));
    const state = rig.state as NonNullable<Rig['state']>;
    const readBack = canRead ? rig.send(rig.planner.probe(state)) : undefined;
    const { writes } = rig.planner.repair(state, state.frame, readBack);
    expect(spell(writes)).not.toMatch(/reset|c90/);
    for (let sent = 0; sent < writes.length; sent += 97) {
      rig.send(writes.slice(sent, sent + 97));
      expect(rig.shows(scene(7))).toBe(true);
    }
  });

  it('rewrites only the byte that reads back wrong', () => {
    const [rig, sheet] = [new Rig({}, { canRead: true }), dashboard()(0)];
    rig.show(sheet);
    expect(spell(rig.repair(sheet, true))).toBe('cb2 c94');
    rig.backend.module.faults.poke('ram', 0x000, 0xff);
    expect(spell(rig.repair(sheet, true))).toBe('cb2 d00 d00 c24 d00 cc0 c94');
  });
});
