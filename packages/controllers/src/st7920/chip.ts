import type { PixelFrame } from '@nematic/core';
import { bytesOf, isInView, type MemoryLayout, type Rows, unknownMemory } from '../graphic/memory.ts';
import { frameRows } from '../graphic/pages.ts';
import type { GraphicChip } from '../graphic/planner.ts';
import type { Tape } from '../graphic/tape.ts';
import { drawSt7920, type St7920Pointer } from './draw.ts';
import * as op from './instructions.ts';

/**
 * The chip drives 256x32 dots, and a module folds the right half under the left. The scroll address moves
 * both halves through the 64 rows of graphic memory: cbm80amiga's ST7920_SPI flips pages with it.
 */
const LAYOUT: MemoryLayout = {
  rowWords: 8,
  ramRows: op.RAM_ROWS,
  visibleRows: 32,
  bandUnits: 16,
  bandRows: 1,
};

const SPACE = 0x20;

/** The first read after a seek is a dummy. */
const READS_A_ROW = 1 + op.ROW_BYTES;

function unfold(frame: PixelFrame): Rows {
  const glass = frameRows(frame);
  const rows = new Int32Array(glass.length);
  const half = glass.length / 2;
  for (let word = 0; word < half; word++) {
    const at = (word >> 2) * LAYOUT.rowWords + (word & 3);
    rows[at] = glass[word];
    rows[at + 4] = glass[half + word];
  }
  return rows;
}

const textAddress = (row: number) => op.SET_TEXT_ADDRESS | (row * op.ROW_WORDS);

/** The text layer shows through the graphics, so it must stay blank. */
function blankTextRow(tape: Tape, row: number): void {
  tape.seek([textAddress(row)]);
  for (let count = 0; count < op.ROW_BYTES; count++) tape.data(SPACE);
}

export function st7920Chip(dataLines: 1 | 4 | 8): GraphicChip<St7920Pointer> {
  const basic = op.FUNCTION_SET | (dataLines === 4 ? 0 : op.EIGHT_BITS);
  // Graphics stay on whenever dots are written: the printer screens that imitate the chip drop them otherwise.
  const graphics = basic | op.EXTENDED | op.GRAPHICS_ON;
  const display = (sleep: boolean) => (sleep ? op.DISPLAY_OFF : op.DISPLAY_ON);

  /** From either bus width, either instruction set and the middle of a byte, to the basic set. */
  function align(tape: Tape, waitUs: number): void {
    tape.blind('wait', 0, waitUs);
    if (dataLines !== 1) {
      // The first may complete half an instruction, at worst Home. The next two then select 8 bits from either width.
      for (const busyUs of [op.HOME_US, 100, 100])
        tape.blind('wake', op.FUNCTION_SET | op.EIGHT_BITS, busyUs);
      if (dataLines === 4) tape.blind('wake', op.FUNCTION_SET, 100);
    }
    // One function set changes the width or the instruction set, but not both.
    for (let count = 0; count < 2; count++) tape.blind('command', basic, 100);
  }

  function restoreModes(tape: Tape, sleep: boolean): void {
    align(tape, op.POWER_ON_US);
    tape.commands([op.ENTRY_RIGHTWARDS]);
    tape.blind('command', op.HOME, op.HOME_US);
    tape.commands([display(sleep)]);
  }

  /**
   * The datasheet wants the graphics bit changed first and the instruction set after it, and to pass through
   * graphics off would blink. A chip that ignores that bit in the basic set needs the repeat.
   */
  function resumeGraphics(tape: Tape): void {
    tape.commands([basic | op.GRAPHICS_ON, graphics, graphics, op.ALLOW_SCROLL]);
  }

  return {
    layout: LAYOUT,
    pace: { busyUs: op.BUSY_US, statusMask: dataLines === 1 ? 0 : op.STATUS_BUSY },
    keepsPointer: false,
    rowsOf: unfold,
    init(tape) {
      tape.blind('reset', 0, 0);
      align(tape, op.START_US);
      tape.commands([op.DISPLAY_OFF]);
      tape.blind('command', op.CLEAR, op.CLEAR_US);
      tape.commands([op.ENTRY_RIGHTWARDS, basic | op.EXTENDED, graphics, op.ALLOW_SCROLL]);
    },
    restore(tape, { sleep }) {
      restoreModes(tape, sleep);
      for (let row = 0; row < op.TEXT_ROWS; row++) blankTextRow(tape, row);
      resumeGraphics(tape);
    },
    draw: drawSt7920,
    setStartLine: (tape, line) => tape.commands([op.SET_SCROLL | line]),
    applySettings(tape, { sleep }, before) {
      if (sleep !== before?.sleep) tape.commands([basic | op.GRAPHICS_ON, display(sleep), graphics]);
    },
    reading: {
      count: (op.TEXT_ROWS + LAYOUT.visibleRows) * READS_A_ROW,
      probe(tape, { startLine, settings }) {
        restoreModes(tape, settings.sleep);
        for (let row = 0; row < op.TEXT_ROWS; row++) {
          tape.seek([textAddress(row)]);
          tape.read(READS_A_ROW);
        }
        resumeGraphics(tape);
        for (let y = 0; y < LAYOUT.visibleRows; y++) {
          tape.seek([op.SET_GRAPHIC_ADDRESS | ((startLine + y) % op.RAM_ROWS), op.SET_GRAPHIC_ADDRESS]);
          tape.read(READS_A_ROW);
        }
      },
      compare(tape, readBack, { startLine }) {
        const rowRead = (index: number) =>
          readBack.subarray(index * READS_A_ROW + 1, (index + 1) * READS_A_ROW);
        const marked = [0, 1, 2, 3].filter((row) => rowRead(row).some((code) => code !== SPACE));
        if (marked.length > 0) {
          tape.commands([basic]);
          for (const row of marked) blankTextRow(tape, row);
          resumeGraphics(tape);
        }
        const { rows, doubted } = unknownMemory(LAYOUT);
        for (let y = 0; y < LAYOUT.visibleRows; y++) {
          bytesOf(rows).set(rowRead(op.TEXT_ROWS + y), ((startLine + y) % op.RAM_ROWS) * op.ROW_BYTES);
        }
        return { rows, doubted: doubted.map((_, row) => !isInView(LAYOUT, row, startLine)) };
      },
    },
  };
}
