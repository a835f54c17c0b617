import { lcdColors, size } from '../catalogue/looks.ts';
import { pagedController } from '../paged/index.ts';
import { lcdSpiPort } from '../paged/spi-port.ts';

// Philips PCD8544 datasheet, table 1. Both function sets also end power-down and vertical addressing.
const BASIC_SET = 0x20;
const BLANK = 0x08;
const SHOW_RAM = 0x0c;
const SET_PAGE = 0x40;
const SET_COLUMN = 0x80;
const EXTENDED_SET = 0x21;
const FIRST_TEMPERATURE_CURVE = 0x04;
const SET_BIAS = 0x10;
const SET_VOLTAGE = 0x80;

/** The glass gets 3.06 V and 0.06 V a step, and the datasheet allows 8.5 V in the cold. */
const HIGHEST_VOLUME = 90;

/** The Nokia 5110's module, roughly. */
const LOOK = {
  ...lcdColors('T', 'B'),
  dot: size(0.32, 0.39),
  dotPitch: size(0.35, 0.42),
  viewArea: size(35, 25),
  board: size(44, 44),
};

/** The commands and the bias are those of Adafruit's library and luma.lcd, and the volume is luma's. */
export const pcd8544 = pagedController({
  name: 'pcd8544',
  ports: [lcdSpiPort(2)],
  memory: size(84, 48),
  fields: { bias: [0, 7], volume: [1, HIGHEST_VOLUME] },
  glasses: [{ width: 84, height: 48, look: LOOK, bias: 4, volume: 48 }],
  commands: ({ bias, volume }) => ({
    start: [BASIC_SET, BLANK],
    setup: [EXTENDED_SET, FIRST_TEMPERATURE_CURVE, SET_BIAS | bias, BASIC_SET],
    seek: { page: (page) => [SET_PAGE | page], column: (column) => [SET_COLUMN | column] },
    on: [SHOW_RAM],
    // Power-down would save current only with the memory cleared.
    off: [BLANK],
    contrast(level) {
      // 0 would stop the generator.
      const steps = level === undefined ? volume : Math.max(1, Math.round(level * HIGHEST_VOLUME));
      return [EXTENDED_SET, SET_VOLTAGE | steps, BASIC_SET];
    },
  }),
  model: 'pcd8544',
});
