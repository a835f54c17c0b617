import type { GraphicPanel, Rotation, StrobeTiming } from '@nematic/core';
import { checkedRotation } from '../catalogue/checks.ts';
import { finish, graphicLook, size } from '../catalogue/looks.ts';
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

export function describeSt7920(description: St7920Description): GraphicPanel {
  const { width, height } = checkedSize('ST7920', description, [size(128, 64)]);
  return {
    kind: 'graphic',
    name: `ST7920 ${width}x${height}`,
    controller: 'st7920',
    width,
    height,
    rotation: checkedRotation(description.rotation),
    tile: size(6, 8),
    ramBytes: 2048,
    port: {
      style: 'rs-e',
      chips: 1,
      chipSelect: 'enable',
      dataLines: [8, 4, 1],
      timing: TIMING,
      // Instruction times are given at 540 kHz, and the oscillator may run as slowly as 470 kHz (from memory).
      slowestFactor: 540 / 470,
    },
    look: { ...graphicLook(width, height, finish('T', 'M')), ...MODULE_128X64 },
  };
}
