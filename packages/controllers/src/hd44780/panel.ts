import type { CharacterFacts, RomName, StrobeTiming } from '@nematic/core';
import { panelChecks } from '../catalogue/checks.ts';

/** A character panel with an HD44780 or a clone of it. */
export interface Hd44780Description {
  readonly controller: 'hd44780';
  readonly columns: number;
  /** 1, 2 or 4. Four rows of more than 20 columns take two chips. */
  readonly rows: number;
  /** The character ROM: `'A00'` by default. */
  readonly rom?: RomName;
  /** For one row: whether it is wired as two half rows. By default, true for 16x1 alone. */
  readonly split?: boolean;
}

/** The longer of each figure from the HD44780U at 3 V and the ST7066U. */
const TIMING: StrobeTiming = { setupNs: 60, pulseNs: 450, holdNs: 20, cycleNs: 1200 };

/** HD44780U datasheet: times are given at 270 kHz, and the oscillator may run at 190. */
export const SLOWEST_FACTOR = 270 / 190;

/** A module with one chip that is related to the HD44780. */
export interface RelativeDescription<Name extends string> {
  readonly controller: Name;
  readonly columns: number;
  readonly rows: number;
}

export function checkedCells(chip: string, given: RelativeDescription<string>, rowCounts: readonly number[]) {
  const rows = panelChecks.oneOf('rows', given.rows, rowCounts);
  const why = `The ${chip} holds 80 characters.`;
  return { rows, columns: panelChecks.whole('columns', given.columns, 1, 80 / rows, why) };
}

export function describeHd44780(description: Hd44780Description): CharacterFacts {
  const rows = panelChecks.oneOf('rows', description.rows, [1, 2, 4]);
  const why = 'An HD44780 holds 80 characters, and a module has two at most.';
  const columns = panelChecks.whole('columns', description.columns, 1, rows === 1 ? 80 : 40, why);
  const split = panelChecks.oneOf('split', description.split ?? (rows === 1 && columns === 16), [
    false,
    true,
  ]);
  if (split && (rows !== 1 || columns % 2 !== 0)) {
    throw new RangeError(`A ${columns}x${rows} panel cannot be split: that takes one row of an even length.`);
  }
  return {
    name: `${columns}x${rows}`,
    columns,
    rows,
    rom: description.rom,
    split,
    ports: [
      {
        style: 'rs-e',
        chips: columns * rows > 80 ? 2 : 1,
        chipSelect: 'enable',
        dataLines: [4, 8],
        timing: TIMING,
        slowestFactor: SLOWEST_FACTOR,
      },
    ],
  };
}
