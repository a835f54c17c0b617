import { oledCommands } from '../oled/chip.ts';
import { ALTERNATE_ROWS, NO_OPERATION } from '../oled/instructions.ts';
import { oledGlass, oledPorts } from '../oled/modules.ts';
import { pagedController } from '../paged/index.ts';

// Sino Wealth SH1106 datasheet, command table.
const END_READ_MODIFY_WRITE = 0xee;
const PUMP_AT_8_VOLTS = 0x32;
const CONVERTER_ON = [0xad, 0x8b];

/**
 * For an SSD1306 that was sold as an SH1106, as u8g2, luma and Klipper send it. A true SH1106 ignores the
 * first byte and takes the second for half of a column.
 */
const SSD1306_CHARGE_PUMP_ON = [0x8d, 0x14];

export const sh1106 = pagedController({
  name: 'sh1106',
  // The clock is u8g2's.
  ports: oledPorts(4_000_000),
  memory: { width: 132, height: 64 },
  // The pitch is that of the common 1.3 inch module, whose 128 columns are in the middle of the memory's.
  glasses: [oledGlass(128, 64, 0.23, 2), oledGlass(128, 32, 0.23, 2)],
  commands: ({ height }) =>
    oledCommands({
      height,
      mostArguments: 1,
      filler: NO_OPERATION,
      ownSetup: [END_READ_MODIFY_WRITE, PUMP_AT_8_VOLTS, ...CONVERTER_ON, ...SSD1306_CHARGE_PUMP_ON],
      // Short glass is on the middle 32 row drivers, as in u8g2's set-up of the Visionox module.
      rowOffset: height === 32 ? 16 : 0,
      rowWiring: ALTERNATE_ROWS,
      contrast: 0xcf,
    }),
  model: 'sh1106',
});
