import type { PagedCommands } from '../paged/index.ts';
import { NIBBLE_SEEK } from '../paged/seek.ts';
import * as op from './instructions.ts';

/** What sets one OLED module apart. */
export interface OledModel {
  readonly height: number;
  /** The most arguments that any of its commands takes. */
  readonly mostArguments: number;
  /** A command that changes nothing, and that as an argument does not switch off the glass's supply. */
  readonly filler: number;
  /** The commands that only this chip has, to put every such register right. */
  readonly ownSetup: readonly number[];
  readonly rowOffset: number;
  readonly rowWiring: number;
  readonly contrast: number;
  /** The arguments of the clock, precharge and deselect commands. By default, those of u8g2's 128x64 SSD1306. */
  readonly drive?: readonly [clock: number, precharge: number, deselect: number];
}

export function oledCommands(model: OledModel): PagedCommands {
  const [clock, precharge, deselect] = model.drive ?? [0x80, 0xf1, 0x40];
  const setup = [
    ...model.ownSetup,
    ...[op.SET_CLOCK, clock, op.SET_PRECHARGE, precharge, op.SET_DESELECT_LEVEL, deselect],
    ...[
      op.SET_LAST_ROW,
      model.height - 1,
      op.SET_ROW_OFFSET,
      model.rowOffset,
      op.SET_ROW_WIRING,
      model.rowWiring,
    ],
    ...[op.MIRROR_COLUMNS, op.MIRROR_ROWS, op.SHOW_RAM, op.NOT_INVERTED],
  ];
  return {
    filler: Array(model.mostArguments).fill(model.filler),
    setup,
    seek: NIBBLE_SEEK,
    on: [op.DISPLAY_ON],
    off: [op.DISPLAY_OFF],
    contrast: (level) => [op.SET_CONTRAST, level === undefined ? model.contrast : Math.round(level * 255)],
    startLine: (line) => [op.SET_START_LINE | line],
    keepsAddress: true,
  };
}
