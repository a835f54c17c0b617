import { COLUMNS, PAGES } from '../graphic/pages.ts';
import { oledChip } from '../oled/chip.ts';
import { ALTERNATE_ROWS, SEQUENTIAL_ROWS, SHOW_RAM } from '../oled/instructions.ts';
import { drawPages, type PagePointer } from '../oled/page-mode.ts';
import * as op from './instructions.ts';

/** The datasheet wraps the pointer at the window's end in page mode too, so the window is opened first. */
const PAGE_ADDRESSING = [
  ...op.HORIZONTAL_MODE,
  ...[op.SET_COLUMNS, 0, COLUMNS - 1, op.SET_PAGES, 0, PAGES - 1],
  ...op.PAGE_MODE,
];

export function ssd1306Chip(height: number) {
  return oledChip<PagePointer>({
    height,
    mostArguments: op.MOST_ARGUMENTS,
    // As the charge pump's argument, a NOP would stop it.
    filler: SHOW_RAM,
    ownSetup: [
      op.STOP_SCROLLING,
      ...op.WHOLE_SCROLL_AREA,
      ...op.NO_FADING,
      ...op.NO_ZOOM,
      ...op.CHARGE_PUMP_ON,
      ...PAGE_ADDRESSING,
    ],
    rowOffset: 0,
    // u8g2 and Adafruit's library agree on the wiring and the contrast for each height.
    rowWiring: height === 32 ? SEQUENTIAL_ROWS : ALTERNATE_ROWS,
    contrast: height === 32 ? 0x8f : 0xcf,
    draw: (tape, change, pointer) => drawPages(tape, change, pointer, 0),
  });
}
