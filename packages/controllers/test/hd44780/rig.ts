import { type CellFrame, DEFAULT_SETTINGS, patternFromRows } from '@nematic/core';
import { emulator } from '@nematic/emulator';
import fc from 'fast-check';
import { expect } from 'vitest';
import { createHd44780Driver } from '../../src/hd44780/planner.ts';
import { resolvePanel } from '../../src/index.ts';

export const COSTS = {
  parallel: { commandUs: 39, dataUs: 43, clearUs: 1530, overlaps: true },
  i2c: { commandUs: 360, dataUs: 360, switchUs: 90, clearUs: 2520, transactionUs: 110 },
  serial: { commandUs: 2083, dataUs: 1042, clearUs: 3600 },
  dearSwitch: { commandUs: 10, dataUs: 10, switchUs: 35, clearUs: 60 },
  dearSeek: { commandUs: 900, dataUs: 10, switchUs: 3, clearUs: 2000 },
  dearData: { commandUs: 5, dataUs: 100, switchUs: 1, clearUs: 150, overlaps: true },
};

export const LAYOUTS = [
  ...[
    '8x1',
    '8x2',
    '12x2',
    '16x1',
    '16x2',
    '16x4',
    '20x2',
    '20x4',
    '24x2',
    '40x2',
    '40x4',
    '27x4',
    '80x1',
    '1x1',
  ],
  { controller: 'hd44780', columns: 16, rows: 1, split: false },
];

export const glyph = (...rows) => ({ pattern: patternFromRows(rows), fallback: '?', priority: 0 });

/** In a row of text, the digits 1 to 9 and 0 stand for these. No ROM holds any of them. */
export const GLYPHS = Array.from({ length: 10 }, (_, n) =>
  glyph(21, n + 1, 10, n < 5 ? 3 : 24, 21, 1, n % 3, 16),
);
export const withGlyphs = (row) => [...row].map((cell) => (/\d/.test(cell) ? GLYPHS[Number(cell)] : cell));

export const hex = (writes) =>
  writes
    .map(({ kind, byte }) => {
      const digits = byte.toString(16).toUpperCase().padStart(2, '0');
      if (kind === 'data')
        return byte > 0x20 && byte < 0x7f ? `'${String.fromCharCode(byte)}'` : `=${digits}`;
      return kind === 'command' ? digits : kind === 'wake' ? `wake:${digits}` : kind;
    })
    .join(' ');

/** A planner wired to a strict emulator, which throws at any breach of the datasheet. */
export function rig(spec, { costs = COSTS.parallel, dataLines = 8, bus = {}, ...setup } = {}) {
  const panel = resolvePanel(spec);
  const lcd = emulator({ panel, dataLines, ...bus });
  const { planner } = createHd44780Driver(panel, { costs, dataLines, allowClear: true, ...setup });
  const send = (writes, resync = false) => lcd.write({ writes, settings: DEFAULT_SETTINGS, resync });
  let state: unknown;
  let frame: CellFrame;

  function plan(rows, { cursor, sleep = false } = {}) {
    const cells = Array.from({ length: panel.rows }, (_, y) => [...(rows[y] ?? '')]).flatMap((row) =>
      Array.from({ length: panel.columns }, (_, x) => row[x] ?? ' '),
    );
    const { columns } = panel;
    frame = {
      kind: 'cells',
      columns,
      rows: panel.rows,
      cells,
      cursor,
      settings: { ...DEFAULT_SETTINGS, sleep },
    };
    const made = planner.plan(state, frame);
    state = made.state;
    return made;
  }

  return {
    panel,
    lcd,
    planner,
    send,
    plan,
    get state() {
      return state;
    },
    get frame() {
      return frame;
    },
    show(rows, extras) {
      const made = plan(rows, extras);
      send(made.writes);
      return made;
    },
    /** Gives the probe's writes, if the bus can read, and then the repair's. */
    repair() {
      const probe = bus.canRead ? planner.probe(state) : [];
      const made = planner.repair(state, frame, bus.canRead ? send(probe) : undefined);
      send(made.writes);
      state = made.state;
      return [...probe, ...made.writes];
    },
    expectGlassIsFrame() {
      const { cells, cursor, isOn } = lcd.glass();
      expect(isOn).toBe(!frame.settings.sleep);
      if (!isOn) return;
      expect(cells.map(lookOfGlass).join()).toBe(frame.cells.map(lookOfCell).join());
      expect(cursor).toEqual(frame.cursor);
    },
  };
}

export const lookOfGlass = (cell) => (cell.slot === undefined ? cell.text : cell.pattern);
export const lookOfCell = (cell) => cell.pattern ?? cell;

const cellOf = (alphabet) => fc.constantFrom(...alphabet);
const edit = (alphabet) =>
  fc.oneof(
    fc.record({ put: fc.array(fc.tuple(fc.nat(), cellOf(alphabet)), { maxLength: 6 }) }),
    fc.record({ fill: fc.array(cellOf(alphabet), { minLength: 1, maxLength: 23 }) }),
    fc.record({ swap: fc.array(fc.tuple(cellOf(alphabet), cellOf(alphabet)), { maxLength: 4 }) }),
    fc.record({
      slide: fc.constantFrom(1, 1, -1, 2, -3),
      rowMask: fc.constantFrom(15, 1),
      enter: fc.array(cellOf(alphabet), { minLength: 1, maxLength: 7 }),
    }),
  );
const cursor = fc.tuple(fc.nat(), fc.nat(), fc.constantFrom('underline', 'block', 'both'));

/** What apps do: change a few cells, redraw, swap glyphs, slide sideways, move a cursor and sleep. */
export const stories = (alphabet) =>
  fc.array(
    fc.record({
      edit: edit(alphabet),
      cursor: fc.oneof({ weight: 2, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary: cursor }),
      sleep: fc.constantFrom(false, false, false, false, false, false, true),
    }),
    { minLength: 1, maxLength: 8 },
  );

/** The arguments of `show` for each frame of a story. No frame has more than eight different glyphs. */
export function* framesOf(story, { columns, rows }) {
  let grid = Array.from({ length: rows }, () => Array(columns).fill(' '));
  for (const { edit, cursor, sleep } of story) {
    const extras = {
      sleep,
      cursor: cursor && { column: cursor[0] % columns, row: cursor[1] % rows, shape: cursor[2] },
    };
    for (const entering of edit.enter ?? [undefined]) {
      const before = grid;
      const seen = new Set();
      const next = (x, y) => {
        const at = y * columns + x;
        if (edit.put) return edit.put.find(([place]) => place % (rows * columns) === at)?.[1] ?? before[y][x];
        if (edit.fill) return edit.fill[at % edit.fill.length];
        if (edit.swap) return edit.swap.find(([from]) => from === before[y][x])?.[1] ?? before[y][x];
        return edit.rowMask & (1 << y) ? (before[y][x + edit.slide] ?? entering) : ' ';
      };
      const fits = (cell) => typeof cell === 'string' || seen.has(cell) || (seen.size < 8 && seen.add(cell));
      grid = before.map((row, y) => row.map((_, x) => (fits(next(x, y)) ? next(x, y) : ' ')));
      yield [grid, extras];
    }
  }
}
