import {
  type BusTraits,
  Checks,
  DEFAULT_SETTINGS,
  type DisplaySettings,
  type Panel,
  type Rgb,
} from '@nematic/core';

/** Settings of the display besides its picture. A device ignores what it lacks. */
export interface SettingsRequest {
  /** On, off, or a brightness from 0 to 1. */
  readonly backlight?: boolean | number;
  /** The colour of an RGB backlight. */
  readonly color?: Rgb;
  /** From 0 to 1. */
  readonly contrast?: number;
  /** Switches the picture off and keeps it in the chip's memory. */
  readonly sleep?: boolean;
}

const checks = new Checks('display settings');

function level(name: string, value: unknown, top: number): number {
  if (typeof value === 'number' && !Number.isNaN(value)) return Math.min(top, Math.max(0, value));
  throw checks.wrong(name, value, `a number from 0 to ${top}`);
}

function rgb(color: Rgb): Rgb {
  checks.list('color', color, '[red, green, blue], each from 0 to 255', [3]);
  const [red, green, blue] = color.map((part) => Math.round(level('each part of color', part, 255)));
  return [red, green, blue];
}

/** Keeps only what is given, checked. */
export function checkSettings({
  backlight,
  color,
  contrast,
  sleep,
}: SettingsRequest): Partial<DisplaySettings> {
  const brightness = typeof backlight === 'boolean' ? Number(backlight) : backlight;
  return {
    ...(brightness !== undefined && { backlight: level('backlight', brightness, 1) }),
    ...(color !== undefined && { color: rgb(color) }),
    ...(contrast !== undefined && { contrast: level('contrast', contrast, 1) }),
    ...(sleep !== undefined && { sleep: Boolean(sleep) }),
  };
}

/** What makes the picture bright: a backlight that we can switch, the dots themselves, or nothing that we control. */
export type Light = 'backlight' | 'dots' | 'fixed';

export function lightOf({ look }: Panel, { hasBacklight = true }: BusTraits): Light {
  if (look.glass.startsWith('OLED')) return 'dots';
  return hasBacklight && look.backlight !== undefined ? 'backlight' : 'fixed';
}

/** `dim` scales whatever contrast the others ask for. */
export type Request = Partial<DisplaySettings> & { readonly dim?: number };

/** The lowest that an OLED starts with, so that dimming never brightens one. */
const USUAL_CONTRAST = 0.55;

/** The settings that mounted components ask for, over the app's own. The highest rank wins. */
export class SettingsStack {
  current: DisplaySettings;
  readonly #base: DisplaySettings;
  readonly #requests = new Map<number, Request>();
  readonly #onChange: () => void;

  constructor(base: SettingsRequest, onChange: () => void) {
    this.current = this.#base = { ...DEFAULT_SETTINGS, ...checkSettings(base) };
    this.#onChange = onChange;
  }

  request(rank: number, settings: Request): () => void {
    this.#requests.set(rank, settings);
    this.#merge();
    return () => {
      this.#requests.delete(rank);
      this.#merge();
    };
  }

  #merge(): void {
    const inOrder = [...this.#requests].sort(([a], [b]) => a - b).map(([, settings]) => settings);
    const { dim, ...merged }: DisplaySettings & Request = Object.assign({}, this.#base, ...inOrder);
    this.current =
      dim === undefined ? merged : { ...merged, contrast: dim * (merged.contrast ?? USUAL_CONTRAST) };
    this.#onChange();
  }
}
