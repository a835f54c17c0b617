import type { I2cPort, Look, Size, SpiPort } from '@nematic/core';
import { oledColors, size } from '../catalogue/looks.ts';

function oledLook({ width, height }: Size, pitch: number): Look {
  const [across, down] = [width * pitch, height * pitch];
  return {
    ...oledColors('W'),
    dot: size(pitch - 0.02, pitch - 0.02),
    dotPitch: size(pitch, pitch),
    cellPitch: undefined,
    viewArea: size(across + 2, down + 2),
    // A short module has its pins at one end, and a tall one along the top.
    board:
      width >= 4 * height
        ? size(across + 16, down + 6.5)
        : size(Math.max(across + 6, 20), down + Math.min(17, down + 7)),
  };
}

/** `pitch` is in millimetres. */
export function oledGlass(width: number, height: number, pitch: number, columnOffset = 0) {
  return { width, height, columnOffset, look: oledLook({ width, height }, pitch) };
}

/** The times of the reset are u8g2's. */
export function oledPorts(spiClockHz: number): [I2cPort, SpiPort] {
  const reset = { pulseMs: 100, waitMs: 100 };
  return [
    { style: 'i2c', chips: 1, addresses: [0x3c, 0x3d] },
    { style: 'spi', chips: 1, framing: 'dc', mode: 0, clockHz: spiClockHz, selectActive: 'low', reset },
  ];
}
