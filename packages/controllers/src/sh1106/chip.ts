import { oledChip } from '../oled/chip.ts';
import { ALTERNATE_ROWS, NO_OPERATION } from '../oled/instructions.ts';
import { drawPages, type PagePointer } from '../oled/page-mode.ts';

// Sino Wealth SH1106 datasheet, command table.
const END_READ_MODIFY_WRITE = 0xee;
const PUMP_AT_8_VOLTS = 0x32;
const CONVERTER_ON = [0xad, 0x8b];

/**
 * For an SSD1306 that was sold as an SH1106, as u8g2, luma and Klipper send it. A true SH1106 ignores the
 * first byte and takes the second for half of a column.
 */
const SSD1306_CHARGE_PUMP_ON = [0x8d, 0x14];

export const RAM_COLUMNS = 132;

/** The glass's 128 columns are in the middle of the memory's. */
const FIRST_COLUMN = 2;

export function sh1106Chip(height: number) {
  return oledChip<PagePointer>({
    height,
    mostArguments: 1,
    filler: NO_OPERATION,
    ownSetup: [END_READ_MODIFY_WRITE, PUMP_AT_8_VOLTS, ...CONVERTER_ON, ...SSD1306_CHARGE_PUMP_ON],
    // Short glass is on the middle 32 row drivers, as in u8g2's set-up of the Visionox module.
    rowOffset: height === 32 ? 16 : 0,
    rowWiring: ALTERNATE_ROWS,
    contrast: 0xcf,
    draw: (tape, change, pointer) => drawPages(tape, change, pointer, FIRST_COLUMN),
  });
}
