// A controller that Nematic does not have: the UC1601S, a 128x64 LCD on SPI. The figures are those of u8g2's
// driver. It has run on the model beside it, and not on glass.
import { pagedController } from 'nematic/driver';

const RESET = 0xe2;
const NO_OPERATION = 0xe3;
const BIAS = 0xe8;
const TEMPERATURE_COMPENSATION = 0x24;
const ADDRESS_WRAPS = 0x89;
const MIRROR_ROWS = 0xc4;
const FRAME_RATE = 0xa0;
const CHARGE_PUMP = 0x2e;
const NOT_INVERTED = 0xa6;

export const uc1601 = pagedController({
  name: 'uc1601',
  ports: [
    {
      style: 'spi',
      chips: 1,
      framing: 'dc',
      mode: 0,
      clockHz: 2_000_000,
      selectActive: 'low',
      reset: { pulseMs: 1, waitMs: 6 },
    },
  ],
  memory: { width: 132, height: 64 },
  glasses: [{ width: 128, height: 64, columnOffset: 2, bias: 9 }],
  fields: { bias: [6, 9] },
  commands: ({ bias }) => ({
    filler: [NO_OPERATION],
    start: [RESET, { waitMs: 6 }],
    setup: [
      BIAS | (bias - 6),
      TEMPERATURE_COMPENSATION,
      ADDRESS_WRAPS,
      MIRROR_ROWS,
      FRAME_RATE,
      CHARGE_PUMP,
      NOT_INVERTED,
    ],
    seek: {
      page: (page) => [0xb0 | page],
      column: (column) => [0x10 | (column >> 4), column & 0x0f],
    },
    on: [0xaf],
    off: [0xae],
    contrast: (level) => [0x81, level === undefined ? 0xdf : Math.round(level * 255)],
    startLine: (line) => [0x40 | line],
  }),
  // Leave this out, and tests and previews show the frame instead.
  model: async () => (await import('./model.ts')).model,
});
