import { oledCommands } from '../oled/chip.ts';
import { ALTERNATE_ROWS, SEQUENTIAL_ROWS, SHOW_RAM } from '../oled/instructions.ts';
import { oledGlass, oledPorts } from '../oled/modules.ts';
import { pagedController } from '../paged/index.ts';
import * as op from './instructions.ts';

const COLUMNS = 128;
const PAGES = 8;

/** The datasheet wraps the pointer at the window's end in page mode too, so the window is opened first. */
const PAGE_ADDRESSING = [
  ...op.HORIZONTAL_MODE,
  ...[op.SET_COLUMNS, 0, COLUMNS - 1, op.SET_PAGES, 0, PAGES - 1],
  ...op.PAGE_MODE,
];

export const ssd1306 = pagedController({
  name: 'ssd1306',
  // The clock is u8g2's.
  ports: oledPorts(8_000_000),
  memory: { width: COLUMNS, height: PAGES * 8 },
  // The pitch is that of the common 0.96 inch module.
  glasses: [oledGlass(128, 64, 0.17), oledGlass(128, 32, 0.17)],
  commands: ({ height }) =>
    oledCommands({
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
    }),
  model: 'ssd1306',
});
