import type { GraphicFacts, Rotation, StrobeTiming } from '@nematic/core';
import { panelChecks } from '../catalogue/checks.ts';
import { finish, size } from '../catalogue/looks.ts';
import { checkedSize, MODULE_128X64 } from '../graphic/modules.ts';

/** A 128x64 graphic panel with two KS0108 chips, or compatible ones such as the S6B0108 and NT7108. */
export interface Ks0108Description {
  readonly controller: 'ks0108';
  /** 128, the default. */
  readonly width?: number;
  /** 64, the default. */
  readonly height?: number;
  /** The level on CS1 or CS2 that selects its half: `'high'` by default. It differs between modules. */
  readonly selectActive?: 'high' | 'low';
  readonly rotation?: Rotation;
}

/** The pulse is u8g2's, and covers the read delay. The rest is the KS0108B datasheet's, from memory. */
const TIMING: StrobeTiming = { setupNs: 140, pulseNs: 450, holdNs: 20, cycleNs: 1000 };

export function describeKs0108(description: Ks0108Description): GraphicFacts {
  const { width, height } = checkedSize('KS0108', description, [size(128, 64)]);
  return {
    width,
    height,
    ramBytes: 1024,
    ports: [
      {
        style: 'rs-e',
        chips: 2,
        chipSelect: `select-${panelChecks.oneOf('selectActive', description.selectActive ?? 'high', ['high', 'low'])}`,
        dataLines: [8],
        timing: TIMING,
        // The module sets the clock. The slowest that a source shows is the Sharp PC-1600's, at 108 kHz.
        // From memory, the datasheet allows 50 kHz, at which the picture would flicker.
        slowestFactor: 250 / 100,
      },
    ],
    look: { ...finish('Y', 'Y'), ...MODULE_128X64 },
  };
}
