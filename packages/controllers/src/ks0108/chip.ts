import { bytesOf, unknownMemory } from '../graphic/memory.ts';
import { frameRows, pagedLayout, putPageByte } from '../graphic/pages.ts';
import type { GraphicChip } from '../graphic/planner.ts';
import type { Tape } from '../graphic/tape.ts';
import { drawKs0108, type Ks0108Pointer } from './draw.ts';
import * as op from './instructions.ts';

const LAYOUT = pagedLayout({ width: 128, height: 64 }, op.PAGES * 8);

/** The datasheet gives no time for the end of a reset. u8g2 waits this long. */
const RESET_US = 6000;

/** A read gives the byte that the one before fetched, so the first after a seek is thrown away. */
const READS_A_PAGE = 1 + op.CHIP_COLUMNS;

/** Every instruction is one byte and there are no modes. Only a reset may still be under way. */
const waitForReset = (tape: Tape) => tape.blind('wait', 0, RESET_US, op.BOTH);

export const KS0108: GraphicChip<Ks0108Pointer> = {
  layout: LAYOUT,
  pace: { busyUs: op.BUSY_US, statusMask: op.STATUS_BUSY },
  keepsPointer: true,
  rowsOf: frameRows,
  init(tape) {
    tape.blind('reset', 0, 0, op.BOTH);
    waitForReset(tape);
    tape.commands([op.DISPLAY_OFF], op.BOTH);
  },
  restore: waitForReset,
  draw: drawKs0108,
  setStartLine: (tape, line) => tape.commands([op.SET_START_LINE | line], op.BOTH),
  applySettings(tape, { sleep }, before) {
    if (sleep !== before?.sleep) tape.commands([sleep ? op.DISPLAY_OFF : op.DISPLAY_ON], op.BOTH);
  },
  reading: {
    count: op.PAGES * 2 * READS_A_PAGE,
    probe(tape) {
      waitForReset(tape);
      for (let page = 0; page < op.PAGES; page++) {
        tape.seek([op.SET_PAGE | page, op.SET_COLUMN], op.BOTH);
        tape.read(READS_A_PAGE, op.LEFT);
        tape.read(READS_A_PAGE, op.RIGHT);
      }
    },
    compare(_tape, readBack) {
      const { rows, doubted } = unknownMemory(LAYOUT);
      const bytes = bytesOf(rows);
      for (let half = 0; half < op.PAGES * 2; half++) {
        for (let column = 0; column < op.CHIP_COLUMNS; column++) {
          const byte = readBack[half * READS_A_PAGE + 1 + column];
          putPageByte(bytes, LAYOUT.rowWords * 4, half >> 1, (half & 1) * op.CHIP_COLUMNS + column, byte);
        }
      }
      return { rows, doubted: doubted.map(() => false) };
    },
  },
};
