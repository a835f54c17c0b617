import type { PanelSpec } from 'nematic';
import type { TestOptions } from 'nematic/testing';
import type { ReactNode } from 'react';

/** A character panel's name starts with a digit, and a graphic one's with its controller. */
export const PANELS = {
  '8x2': 'WH0802A-TMI-CT',
  '12x2': 'WH1202A-YGH-CT',
  '16x1': '16x1',
  '16x2': '16x2',
  '16x4 ST0B': { controller: 'hd44780', columns: 16, rows: 4, rom: 'ST0B' },
  '20x4': { controller: 'hd44780', columns: 20, rows: 4, rom: 'A02' },
  '40x4': 'WH4004A-YGK-CP',
  t6963c: 'WG240128B-TFH-VZ',
  't6963c narrow font': { controller: 't6963c', width: 240, height: 64, fontWidth: 6 },
  ks0108: { controller: 'ks0108' },
  st7920: { controller: 'st7920' },
  ssd1306: { controller: 'ssd1306' },
  'ssd1306 low': { controller: 'ssd1306', height: 32, rotation: 180 },
  'sh1106 upright': { controller: 'sh1106', rotation: 90 },
} satisfies Record<string, PanelSpec>;

export type PanelName = keyof typeof PANELS;
export const EVERY_PANEL = Object.keys(PANELS) as PanelName[];
export const EACH_ROM: PanelName[] = ['16x2', '16x4 ST0B', '20x4', '40x4'];
export const USUAL_PANELS: PanelName[] = ['8x2', '16x2', '20x4', 'ssd1306'];

export interface Scene {
  element: ReactNode;
  panels: PanelName[];
  /** Steps with spaces between them. A snapshot is taken at the start, and after each. */
  steps?: string;
  options?: TestOptions;
}

export const scene = (element: ReactNode, steps = '', panels = USUAL_PANELS): Scene => ({
  element,
  steps,
  panels,
});

/** A scene for each value, named `prefix value`. */
export const sceneForEach = <const Value>(
  prefix: string,
  values: readonly Value[],
  make: (value: Value) => Scene,
): Record<string, Scene> => Object.fromEntries(values.map((value) => [`${prefix} ${value}`, make(value)]));
