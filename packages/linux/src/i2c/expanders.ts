import type { Board } from './boards.ts';

// Registers are from the Microchip datasheets. With IOCON.BANK set, each port of an MCP23017 is laid out
// like an MCP23008, port B's registers being 0x10 higher.
const IODIR = 0x00;
const IPOL = 0x01;
const IOCON = 0x05;
const GPPU = 0x06;
const GPIO = 0x09;
const PORT_B = 0x10;
const IOCON_WITHOUT_BANK = 0x0a;
const BANK = 0x80;
/** Keeps the register pointer still, so that bytes can be streamed to one port. */
const NO_STEPPING = 0x20;

/** The plate's port A: five buttons, and three pins that light an LED while they are low. */
export const PLATE = {
  register: GPIO,
  buttons: ['enter', 'right', 'down', 'up', 'left'],
  inputs: 0x1f,
  /** The one backlight of SainSmart's copy. Adafruit leaves this pin open. */
  white: 0x20,
  red: 0x40,
  green: 0x80,
  /** Leaves the chip as other programs expect to find it. Without BANK, this clears GPINTENB instead. */
  restore: [IOCON, 0],
} as const;

export interface Expander {
  /** What opens a transaction of port levels. */
  readonly prefix: readonly number[];
  /** The transactions that set it up from any state. The levels go first, so that E comes up low. */
  configure(levels: number, portA: number): (readonly number[])[];
}

export const EXPANDERS: Readonly<Record<Board['expander'], Expander>> = {
  pcf8574: { prefix: [], configure: () => [] },
  mcp23008: {
    prefix: [GPIO],
    configure: (levels) => [
      [IOCON, NO_STEPPING],
      [GPIO, levels],
      [IODIR, 0],
    ],
  },
  mcp23017: {
    prefix: [PORT_B + GPIO],
    configure: (levels, portA) => [
      PLATE.restore,
      [IOCON_WITHOUT_BANK, BANK | NO_STEPPING],
      [PORT_B + GPIO, levels],
      [PORT_B + IODIR, 0],
      [GPIO, portA],
      [IODIR, PLATE.inputs],
      [IPOL, 0],
      [GPPU, PLATE.inputs],
    ],
  },
};
