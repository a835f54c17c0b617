import type { GraphicFacts, Rotation, SpiPort, StrobeTiming } from '@nematic/core';
import { lcdColors, size } from '../catalogue/looks.ts';
import { checkedSize, MODULE_128X64 } from '../graphic/modules.ts';

/** A 128x64 graphic panel with an ST7920, on a parallel bus or on three wires. */
export interface St7920Description {
  readonly controller: 'st7920';
  /** 128, the default. */
  readonly width?: number;
  /** 64, the default. */
  readonly height?: number;
  readonly rotation?: Rotation;
}

/** The cycle is the Sitronix datasheet's at 2.7 V. The rest is from memory; the pulse covers a read's access time. */
const TIMING: StrobeTiming = { setupNs: 10, pulseNs: 320, holdNs: 20, cycleNs: 1800 };

/** Instruction times are given at 540 kHz, and the oscillator may run as slowly as 470 kHz (from memory). */
const SLOWEST_FACTOR = 540 / 470;

/** The three-wire bus is SPI with the select high. The clock is ESPHome's; u8g2 uses 1 MHz. */
const SPI: SpiPort = {
  style: 'spi',
  chips: 1,
  framing: 'start-byte',
  mode: 3,
  clockHz: 200_000,
  selectActive: 'high',
  slowestFactor: SLOWEST_FACTOR,
};

export function describeSt7920(description: St7920Description): GraphicFacts {
  const { width, height } = checkedSize('ST7920', description, [size(128, 64)]);
  return {
    width,
    height,
    ramBytes: 2048,
    ports: [
      {
        style: 'rs-e',
        chips: 1,
        chipSelect: 'enable',
        dataLines: [8, 4, 1],
        timing: TIMING,
        slowestFactor: SLOWEST_FACTOR,
      },
      SPI,
    ],
    look: { ...lcdColors('T', 'M'), ...MODULE_128X64 },
  };
}
