import type { Change } from '../graphic/memory.ts';
import { COLUMNS, PAGES } from '../graphic/pages.ts';
import type { Drawn } from '../graphic/planner.ts';
import type { Tape } from '../graphic/tape.ts';
import { oledChip } from '../oled/chip.ts';
import { ALTERNATE_ROWS, SEQUENTIAL_ROWS, SHOW_RAM } from '../oled/instructions.ts';
import { drawPages, type PagePointer } from '../oled/page-mode.ts';
import * as op from './instructions.ts';
import { drawWindows, type Window, windowCommands } from './windows.ts';

type Addressing =
  | { readonly mode: 'page'; readonly pointer: PagePointer | undefined }
  | { readonly mode: 'horizontal'; readonly window: Window | undefined };

const ALL_MEMORY: Window = { left: 0, right: COLUMNS - 1, top: 0, bottom: PAGES - 1 };

function inPageMode(tape: Tape, change: Change, from: Addressing | undefined): Drawn<Addressing> {
  if (from?.mode !== 'page') {
    // The datasheet wraps the pointer at the window's end in page mode too, so the window is opened first.
    const horizontal = from === undefined ? op.HORIZONTAL_MODE : [];
    tape.commands([...horizontal, ...windowCommands(from?.window, ALL_MEMORY), ...op.PAGE_MODE]);
  }
  const { pointer } = drawPages(tape, change, from?.mode === 'page' ? from.pointer : undefined, 0);
  return { tape, pointer: { mode: 'page', pointer } };
}

function inHorizontalMode(tape: Tape, change: Change, from: Addressing | undefined): Drawn<Addressing> {
  if (from?.mode !== 'horizontal') tape.commands(op.HORIZONTAL_MODE);
  const window = drawWindows(tape, change, from?.mode === 'horizontal' ? from.window : undefined);
  return { tape, pointer: { mode: 'horizontal', window } };
}

/** Page mode has the shorter seek, and horizontal mode fills a rectangle with one. Each frame tries both. */
function draw(tape: Tape, change: Change, from: Addressing | undefined): Drawn<Addressing> {
  if (change.dirty.every((columns) => columns.length === 0)) return { tape, pointer: from };
  if (tape.isPlain) return inPageMode(tape, change, from);
  const paged = inPageMode(tape.fork(), change, from);
  const windowed = inHorizontalMode(tape, change, from);
  return paged.tape.busUs < windowed.tape.busUs ? paged : windowed;
}

export function ssd1306Chip(height: number) {
  return oledChip<Addressing>({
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
    ],
    rowOffset: 0,
    // u8g2 and Adafruit's library agree on the wiring and the contrast for each height.
    rowWiring: height === 32 ? SEQUENTIAL_ROWS : ALTERNATE_ROWS,
    contrast: height === 32 ? 0x8f : 0xcf,
    draw,
  });
}
