/** The level of a pin: `true` or any number but 0 is high. */
export type Level = boolean | number;

/** New levels for some of a module's pins. The others keep theirs. */
export interface Pins {
  /** Register select: high for data. Starts low. */
  readonly rs?: Level;
  /** High for a read. Starts low. */
  readonly rw?: Level;
  /** Enable, or E1 of a 40x4. Starts low. */
  readonly e?: Level;
  /** E2 of a 40x4. Starts low. */
  readonly e2?: Level;
  /** The KS0108's left chip select. Starts inactive. */
  readonly cs1?: Level;
  /** The KS0108's second chip select. Starts inactive. */
  readonly cs2?: Level;
  /** The third chip select of a 192x64 KS0108 module. Starts inactive. */
  readonly cs3?: Level;
  /** The T6963C's C/D: high for a command. Starts low. */
  readonly cd?: Level;
  /** The T6963C's write strobe, active low. Starts high. */
  readonly wr?: Level;
  /** The T6963C's read strobe, active low. Starts high. */
  readonly rd?: Level;
  /** The T6963C's chip enable, active low. Starts low. */
  readonly ce?: Level;
  /** Active low. Starts high. */
  readonly reset?: Level;
  /** The ST7920's three-wire chip select, active high, on its RS pin. Starts high. */
  readonly cs?: Level;
  /** The ST7920's three-wire data, on its R/W pin. Starts low. */
  readonly sid?: Level;
  /** The ST7920's three-wire clock, on its E pin. Starts low. */
  readonly sclk?: Level;
  /** D7 to D0 as a byte. `null` lets go of them, as a host must before a read. */
  readonly data?: number | null;
  /** For 4-bit wiring: D7 to D4 as a number from 0 to 15, with D3 to D0 left to their pull-ups. */
  readonly nibble?: number | null;
}

/** Each control pin's bit in the word that the ports take. */
export const PIN = {
  e: 0x1,
  e2: 0x2,
  cs1: 0x4,
  cs2: 0x8,
  rs: 0x10,
  rw: 0x20,
  cd: 0x40,
  wr: 0x80,
  rd: 0x100,
  ce: 0x200,
  reset: 0x400,
  cs: 0x800,
  sid: 0x1000,
  sclk: 0x2000,
  cs3: 0x4000,
} as const;

/** The select pins of the chips in a mask. */
export const selectPins = (chips: number): number => ((chips & 3) << 2) | (chips & 4 ? PIN.cs3 : 0);

/** The mask of the chips whose select pins are high. */
export const highSelects = (control: number): number => ((control >> 2) & 3) | (control & PIN.cs3 ? 4 : 0);

export const THREE_WIRE_PINS = PIN.cs | PIN.sid | PIN.sclk;

/** The data lines while the host does not drive them. */
export const RELEASED = -1;
