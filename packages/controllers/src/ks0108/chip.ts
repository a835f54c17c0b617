import type { BatchWriter } from '../graphic/batch-writer.ts';
import { bytesOf, unknownMemory } from '../graphic/memory.ts';
import { frameRows, pagedLayout, putPageByte } from '../graphic/pages.ts';
import type { GraphicChip } from '../graphic/planner.ts';
import { drawKs0108, type Ks0108Pointer } from './draw.ts';
import * as op from './instructions.ts';

/** The datasheet gives no time for the end of a reset. u8g2 waits this long. */
const RESET_US = 6000;

/** A read gives the byte that the one before fetched, so the first after a seek is thrown away. */
const READS_A_PAGE = 1 + op.CHIP_COLUMNS;

export function ks0108Chips(width: number): GraphicChip<Ks0108Pointer> {
  const layout = pagedLayout({ width, height: 64 }, op.PAGES * 8);
  const masks = Array.from({ length: width / op.CHIP_COLUMNS }, (_, chip) => 1 << chip);
  const all = 2 ** masks.length - 1;
  // u8g2 selects one of three chips at a time, and no source says that every such module can do more.
  const groups = masks.length === 2 ? [all] : masks;

  /** Every instruction is one byte and there are no modes. Only a reset may still be under way. */
  const waitForReset = (writer: BatchWriter) => writer.blind('wait', 0, RESET_US, all);

  function tellAll(writer: BatchWriter, byte: number): void {
    for (const chips of groups) writer.commands([byte], chips);
  }

  return {
    layout,
    pace: { busyUs: op.BUSY_US, statusMask: op.STATUS_BUSY },
    keepsPointer: true,
    rowsOf: frameRows,
    init(writer) {
      writer.blind('reset', 0, 0, all);
      waitForReset(writer);
      tellAll(writer, op.DISPLAY_OFF);
    },
    restore: waitForReset,
    draw: (writer, change, pointer) => drawKs0108(writer, change, pointer, masks),
    setStartLine: (writer, line) => tellAll(writer, op.SET_START_LINE | line),
    applySettings(writer, { sleep }, before) {
      if (sleep !== before?.sleep) tellAll(writer, sleep ? op.DISPLAY_OFF : op.DISPLAY_ON);
    },
    reading: {
      count: op.PAGES * masks.length * READS_A_PAGE,
      probe(writer) {
        waitForReset(writer);
        for (let page = 0; page < op.PAGES; page++) {
          for (const chips of groups) writer.seek([op.SET_PAGE | page, op.SET_COLUMN], chips);
          for (const chip of masks) writer.read(READS_A_PAGE, chip);
        }
      },
      compare(_tape, readBack) {
        const { rows, unknownBands } = unknownMemory(layout);
        const bytes = bytesOf(rows);
        for (let page = 0; page < op.PAGES; page++) {
          for (let x = 0; x < width; x++) {
            const run = page * masks.length + Math.floor(x / op.CHIP_COLUMNS);
            putPageByte(
              bytes,
              layout.rowWords * 4,
              page,
              x,
              readBack[run * READS_A_PAGE + 1 + (x % op.CHIP_COLUMNS)],
            );
          }
        }
        return { rows, unknownBands: unknownBands.map(() => false) };
      },
    },
  };
}
