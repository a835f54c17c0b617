import type { EmulatedModule } from '../module.ts';
import type { I2cDevice } from './device.ts';

interface LedDriver {
  readonly address: number;
  /** The registers of red, green and blue. */
  readonly colors: readonly number[];
  readonly afterReset: readonly number[];
  isLit(registers: Uint8Array): boolean;
}

/** The LED drivers of Grove's modules. */
const DRIVERS: readonly LedDriver[] = [
  // NXP's PCA9633 starts asleep, with its outputs off.
  {
    address: 0x62,
    colors: [4, 3, 2],
    afterReset: [0x11],
    isLit: (at) => !(at[0] & 0x10) && (at[8] & 0x2a) === 0x2a,
  },
  // The SGM31323 starts with its channels off.
  { address: 0x30, colors: [6, 7, 8], afterReset: [], isLit: (at) => (at[4] & 0x15) === 0x15 },
];

/** The chip that drives a Grove module's RGB backlight, if one is known at this address. */
export function groveBacklight(module: EmulatedModule, address: number): I2cDevice | undefined {
  const driver = DRIVERS.find((known) => known.address === address);
  if (driver === undefined) return undefined;
  const { colors, afterReset, isLit } = driver;
  const registers = new Uint8Array(16);
  let pointer: number | undefined;

  function show(): void {
    const levels = colors.map((register) => (isLit(registers) ? registers[register] : 0));
    const most = Math.max(...levels);
    const [red, green, blue] = levels.map((level) => Math.round((level * 255) / (most || 1)));
    module.setSettings({ backlight: most / 255, color: [red, green, blue] });
  }

  return {
    start() {
      pointer = undefined;
    },
    write(byte) {
      if (pointer === undefined) pointer = byte & 0x0f;
      else registers[pointer] = byte;
      show();
    },
    read: () => registers[pointer ?? 0],
    powerOn() {
      registers.fill(0).set(afterReset);
      show();
    },
  };
}
