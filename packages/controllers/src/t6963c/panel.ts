import type { GraphicFacts, Rotation, StrobeTiming } from '@nematic/core';
import { panelChecks } from '../catalogue/checks.ts';

/** A single-scan graphic panel with a T6963C or an RA6963. */
export interface T6963cDescription {
  readonly controller: 't6963c';
  readonly width: number;
  readonly height: number;
  /** Dots a byte, as the FS pin is wired: 8 (low, the default) or 6 (high). */
  readonly fontWidth?: 8 | 6;
  /** The RAM on the module: 8192 by default. */
  readonly ramBytes?: number;
  readonly rotation?: Rotation;
}

/** WG240128B datasheet, section 11. The pulse is the 150 ns read access time; a write needs only 80. */
const TIMING: StrobeTiming = { setupNs: 100, pulseNs: 150, holdNs: 50, cycleNs: 300 };

/** Toshiba datasheet: 80 bytes a row at most, and 16 rows of 8 dots in single scan. */
const MOST_COLUMNS = 80;
const MOST_LINES = 128;

/**
 * The waits hold for 128 rows of 40 columns. For 60 frames a second Toshiba slows the clock in proportion for
 * 32 columns, and for fewer rows, down to 16. The host cannot tell which crystal a module has.
 */
const slowestFactor = (height: number) => (40 / 32) * (MOST_LINES / Math.max(16, height));

export function describeT6963c(description: T6963cDescription): GraphicFacts {
  const fontWidth = panelChecks.oneOf('fontWidth', description.fontWidth ?? 8, [8, 6]);
  const ramBytes = panelChecks.whole('ramBytes', description.ramBytes ?? 8192, 1, 0x10000);
  const widthLimit = `A T6963C scans ${MOST_COLUMNS} bytes a row at most.`;
  const width = panelChecks.whole('width', description.width, 1, MOST_COLUMNS * fontWidth, widthLimit);
  const height = panelChecks.whole(
    'height',
    description.height,
    1,
    MOST_LINES,
    'Dual-scan panels are not supported.',
  );
  const pictureBytes = Math.ceil(width / fontWidth) * height;
  if (pictureBytes > ramBytes) {
    throw new RangeError(
      `A ${width}x${height} picture at ${fontWidth} dots a byte needs ${pictureBytes} bytes, but the panel's RAM has ${ramBytes}. Set ramBytes if the module has more.`,
    );
  }
  return {
    width,
    height,
    tile: { width: fontWidth, height: 8 },
    ramBytes,
    ports: [
      {
        style: 'cd-wr',
        chips: 1,
        chipSelect: 'enable',
        dataLines: [8],
        timing: TIMING,
        slowestFactor: slowestFactor(height),
      },
    ],
  };
}
