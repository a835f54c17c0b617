import type { SpiPort } from '@nematic/core';

/** The port of the small LCD chips, at u8g2's clock. `resetMs` is both the pulse and the wait after it. */
export const lcdSpiPort = (resetMs: number): SpiPort => ({
  style: 'spi',
  chips: 1,
  framing: 'dc',
  mode: 0,
  clockHz: 4_000_000,
  selectActive: 'low',
  reset: { pulseMs: resetMs, waitMs: resetMs },
});
