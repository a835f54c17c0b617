import { checks } from '../checks.ts';
import type { EmulatedModule } from '../module.ts';

/** The expander bit that each line of the module is wired to. On an MCP23017, A0 is 0 and B0 is 8. */
export interface ExpanderPins {
  /** Register select. */
  readonly rs: number;
  /** Left out where R/W is grounded. */
  readonly rw?: number;
  /** Enable, or E1 of a 40x4. */
  readonly e: number;
  /** E2 of a 40x4. */
  readonly e2?: number;
  /** D4 to D7. */
  readonly data: readonly [d4: number, d5: number, d6: number, d7: number];
  /** The backlight, or its red, green and blue. */
  readonly backlight?: number | readonly [red: number, green: number, blue: number];
  /** The level that lights the backlight: `'high'` by default. */
  readonly backlightActive?: 'high' | 'low';
}

/** The tracks between an expander's pins and a module. */
export class Backpack {
  readonly #module: EmulatedModule;
  readonly #pins: ExpanderPins;
  readonly #lights: readonly number[];
  readonly #dataMask: number;
  #litMask = -1;

  constructor(module: EmulatedModule, pins: ExpanderPins, width: number) {
    this.#module = module;
    this.#pins = pins;
    this.#lights = [pins.backlight ?? []].flat();
    const used = [pins.rs, pins.rw ?? [], pins.e, pins.e2 ?? [], pins.data, this.#lights].flat();
    for (const [index, bit] of used.entries()) {
      checks.whole('an expander pin', bit, 0, width - 1);
      if (used.indexOf(bit) !== index) throw new RangeError(`Expander pin ${bit} is used twice.`);
    }
    this.#dataMask = pins.data.reduce((mask, bit) => mask | (1 << bit), 0);
  }

  /** The bits of the enable lines. */
  get enableMask(): number {
    const { e, e2 = e } = this.#pins;
    return (1 << e) | (1 << e2);
  }

  /** Takes the levels of the expander's pins. Those outside `driven` are inputs, or only weakly high. */
  update(levels: number, driven: number, atNs = this.#module.nowNs): void {
    const { rs, rw, e, e2, data } = this.#pins;
    const level = (bit: number) => (levels >> bit) & 1;
    const isRead = rw !== undefined && level(rw) === 1;
    const nibble = level(data[0]) | (level(data[1]) << 1) | (level(data[2]) << 2) | (level(data[3]) << 3);
    this.#module.setPins(
      {
        rs: level(rs),
        rw: isRead,
        e: level(e),
        e2: e2 === undefined ? undefined : level(e2),
        nibble: isRead && !(driven & this.#dataMask) ? null : nibble,
      },
      atNs,
    );
  }

  /** Takes the pins that are driven high and those that are driven low. */
  light(high: number, low: number): void {
    const active = this.#pins.backlightActive === 'low' ? low : high;
    const litMask = this.#lights.reduce((mask, bit) => mask | (active & (1 << bit)), 0);
    if (litMask === this.#litMask || this.#lights.length === 0) return;
    this.#litMask = litMask;
    const [red, green, blue] = this.#lights.map((bit) => (litMask & (1 << bit) ? 255 : 0));
    const color = this.#lights.length === 3 && litMask !== 0 ? ([red, green, blue] as const) : undefined;
    this.#module.setSettings({ backlight: litMask === 0 ? 0 : 1, color });
  }

  /** The pins that the module pulls low at this moment. */
  pulledLow(atNs: number): number {
    const byte = this.#module.readPins(atNs) ?? 0xff;
    return this.#pins.data.reduce((mask, bit, line) => (byte & (0x10 << line) ? mask : mask | (1 << bit)), 0);
  }
}
