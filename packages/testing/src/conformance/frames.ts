import {
  type Cell,
  type CellFrame,
  DEFAULT_SETTINGS,
  type Frame,
  layoutSize,
  type Panel,
  packPixels,
  patternFromRows,
  type Size,
} from '@nematic/core';

type PictureFunction = (x: number, y: number) => number;

/** The same for the same place, and otherwise without a pattern. */
function noise(x: number, y: number): number {
  const mixed = Math.imul((x + 1) * 0x9e37 + y * 0x51ed27, 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) >>> 27;
}

/** Each gives a number below 32 for a place, and 0 is blank. They follow each other as an app's screens might. */
function pictures({ width, height }: Size): Record<string, PictureFunction> {
  const line = height > 8 ? 8 : 1;
  return {
    'a busy picture': noise,
    'a change in the last corner': (x, y) => noise(x, y) ^ Number(x === width - 1 && y === height - 1),
    'a change in the first corner': (x, y) => noise(x, y) ^ Number(x + y === 0),
    'a scroll up by a line': (x, y) => noise(x, y + line),
    'a scroll up by three': (x, y) => noise(x, y + line + 3),
    'a scroll to the left': (x, y) => noise(x + 1, y + line + 3),
    'a blank picture': () => 0,
    'a full picture': () => 31,
    'a sparse picture': (x, y) => (noise(y, x) === 1 ? 1 : 0),
    'another busy picture': (x, y) => noise(y, x),
  };
}

/** Letters that every ROM has. */
const LETTERS = ' ABCDEFGHIJKLMNOPQRSTUVWXYZ0123';
const ARROW: Cell = { pattern: patternFromRows([0, 8, 12, 30, 12, 8, 1, 2]), fallback: '>', priority: 0 };

function frameOf(panel: Panel, picture: PictureFunction, hasGlyphs: boolean): Frame {
  const { width, height } = layoutSize(panel);
  const values = Array.from({ length: width * height }, (_, at) =>
    picture(at % width, Math.floor(at / width)),
  );
  if (panel.kind === 'graphic') return packPixels({ width, height, data: values.map((value) => value & 1) });
  const cells = values.map((value) => LETTERS[value] ?? (hasGlyphs ? ARROW : '#'));
  return {
    kind: 'cells',
    columns: width,
    rows: height,
    cells,
    cursor: undefined,
    settings: DEFAULT_SETTINGS,
  };
}

export function trialFrames(panel: Panel, hasGlyphs: boolean): [name: string, frame: Frame][] {
  return Object.entries(pictures(layoutSize(panel))).map(([name, picture]) => [
    name,
    frameOf(panel, picture, hasGlyphs),
  ]);
}

export function rowsOf({ columns, rows, cells }: CellFrame, glyph: string): string[] {
  const texts = cells.map((cell) => (typeof cell === 'string' ? cell : glyph));
  return Array.from({ length: rows }, (_, row) => texts.slice(row * columns, (row + 1) * columns).join(''));
}
