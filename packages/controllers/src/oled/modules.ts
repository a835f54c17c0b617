import type { I2cPort, Look, Palette, Size, SpiPort } from '@nematic/core';
import { size } from '../catalogue/looks.ts';

/** The dots give their own light, so the backlight setting changes nothing. */
const GLOW: Palette = { background: [4, 4, 6], dotOff: [10, 11, 14], dotOn: [226, 242, 255] };

function oledLook({ width, height }: Size, pitch: number): Look {
  const [across, down] = [width * pitch, height * pitch];
  return {
    glass: 'OLED, white',
    backlight: undefined,
    lit: GLOW,
    unlit: GLOW,
    dot: size(pitch - 0.02, pitch - 0.02),
    dotPitch: size(pitch, pitch),
    cellPitch: undefined,
    viewArea: size(across + 2, down + 2),
    // A short module has its pins at one end, and a tall one along the top.
    board: width >= 4 * height ? size(across + 16, down + 6.5) : size(across + 6, down + 17),
    riseMs: 0,
    fallMs: 0,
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
