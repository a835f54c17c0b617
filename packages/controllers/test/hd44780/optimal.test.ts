import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../core/test/sweep.ts';
import { COSTS, rig } from './rig.ts';

// The search shares nothing with the planner: it knows only the datasheet's addresses and instructions.

const ADDRESSES = {
  1: Array.from({ length: 80 }, (_, at) => at),
  2: Array.from({ length: 80 }, (_, at) => (at < 40 ? at : at + 24)),
};

/**
 * The least time in which any instructions write every dirty address and leave the counter at `park`, in
 * increment mode. It is Dijkstra's search over the counter, its direction, the RS line and what is still dirty.
 */
function leastTime({ addresses, dirty, counter, afterData, park, costs }) {
  const { commandUs, dataUs, switchUs = 0 } = costs;
  const done = new Set();
  const queue = new Map([[0, [[counter, 1, afterData, 2 ** dirty.length - 1]]]]);
  const reach = (us, state) => queue.get(us)?.push(state) ?? queue.set(us, [state]);
  for (;;) {
    const us = Math.min(...queue.keys());
    for (const [address, step, wasData, left] of queue.get(us)) {
      const key = left * 1024 + (address + 1) * 4 + (step + 1) + Number(wasData);
      if (done.has(key)) continue;
      done.add(key);
      if (left === 0 && step === 1 && (park === undefined || address === park)) return us;
      // Address -1 is a Set Address instruction whose operand is yet to be picked. It covers cursor moves too.
      if (address === -1) {
        for (const to of addresses) reach(us, [to, step, false, left]);
        continue;
      }
      const command = us + commandUs + (wasData ? switchUs : 0);
      reach(command, [-1, step, false, left]);
      reach(command, [address, -step, false, left]);
      const next = addresses.at((addresses.indexOf(address) + step) % 80);
      const written = dirty.includes(address) ? 1 << dirty.indexOf(address) : 0;
      reach(us + dataUs + (wasData ? 0 : switchUs), [next, step, true, left & ~written]);
    }
    queue.delete(us);
  }
}

function timeOf(writes, afterData, { commandUs, dataUs, clearUs, switchUs = 0 }) {
  return writes.reduce((us, { kind, byte }, index) => {
    const wasData = index === 0 ? afterData : writes[index - 1].kind === 'data';
    const own = kind === 'data' ? dataUs : byte < 4 ? clearUs : commandUs;
    return us + own + (wasData === (kind === 'data') ? 0 : switchUs);
  }, 0);
}

const isMove = ({ kind, byte }) => kind === 'command' && [0x01, 0x02, 0x18, 0x1c].includes(byte);

/** Cells near the ends of rows, where the counter wraps, and every cell of a small grid. */
const place = fc.tuple(fc.integer({ min: -3, max: 3 }), fc.nat(3));
const frame = fc.record({
  letters: fc.array(fc.tuple(place, fc.constantFrom('a', 'b')), { maxLength: 3 }),
  cursor: place,
});

test.each(Object.entries(COSTS))(
  'for its choice of shift and Clear, no plan is cheaper at %s costs',
  (_, costs) => {
    const size = fc.constantFrom('3x2', '4x1', '2x4', '7x2', '20x4', '39x2', '40x2', '80x1');
    const frames = fc.array(frame, { minLength: 2, maxLength: 3 });
    fc.assert(
      fc.property(size, frames, fc.boolean(), fc.boolean(), (size, frames, hasCursor, allowClear) => {
        const { panel, lcd, plan, send } = rig(size, { costs, allowClear });
        const addresses = ADDRESSES[Math.min(panel.rows, 2)];
        const counterNow = () => lcd.module.read('status') & 0x7f;
        const spot = ([x, y]) => ({ column: (x + 3 * panel.columns) % panel.columns, row: y % panel.rows });
        let afterData = false;

        for (const [index, { letters, cursor }] of frames.entries()) {
          const rows = Array.from({ length: panel.rows }, () => Array(panel.columns).fill(' '));
          for (const [at, letter] of letters) rows[spot(at).row][spot(at).column] = letter;
          const { writes } = plan(rows, {
            cursor: hasCursor ? { ...spot(cursor), shape: 'underline' } : undefined,
          });
          // Hiding the cursor is no part of the cell plan, but it does leave RS low.
          const hides = writes[0]?.kind === 'command' && writes[0].byte === 0x0c;
          const moves = writes.filter(isMove);
          // Clear goes before the cells, and shifts and Home after them.
          const clears = moves[0]?.byte === 0x01;
          const goesHome = moves[0]?.byte === 0x02;
          send(index === 0 ? writes : clears ? moves : []);
          if (index > 0) {
            const held = lcd.module.memory();
            const counter = counterNow();
            send(writes.filter((write) => !(clears && isMove(write))));
            const wanted = lcd.module.memory();
            expect(lcd.lines()).toEqual(rows.map((row) => row.join('')));

            const dirty = addresses.filter((_, at) => held[at] !== wanted[at]);
            const park = hasCursor && !goesHome ? counterNow() : undefined;
            const search = {
              addresses,
              dirty,
              counter,
              park,
              costs,
              afterData: afterData && !clears,
            };
            const parkUs = goesHome && hasCursor && counterNow() !== 0 ? costs.commandUs : 0;
            const least = timeOf(moves, afterData && clears, costs) + leastTime(search) + parkUs;
            const us = timeOf(hides ? writes.slice(1, -1) : writes, afterData, costs);
            // A shift after data changes RS once more.
            if (moves.length > 0 && costs.switchUs) expect(us).toBeLessThanOrEqual(least + costs.switchUs);
            else expect(us).toBe(least);
          }
          if (writes.length > 0) afterData = writes.at(-1).kind === 'data';
        }
      }),
      { numRuns: runs(200) },
    );
  },
);
