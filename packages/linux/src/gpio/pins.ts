import type { Checks, Wire } from '@nematic/core';

/**
 * A GPIO line: its offset on the chip, or its name. On a Raspberry Pi the offset is the GPIO (BCM) number,
 * not the position on the header.
 */
export type Pin = number | string;

/** Where a device's pins are. */
export interface ChipOptions {
  /**
   * The GPIO chip: its label, its name such as `'gpiochip1'`, its number or its path. By default, the
   * Raspberry Pi header's chip, or else the one that has all the named lines.
   */
  readonly chip?: string | number;
}

const isPin = (pin: unknown) =>
  typeof pin === 'string' ? pin !== '' : Number.isInteger(pin) && Number(pin) >= 0;

export function checkPins(checks: Checks, { chip }: ChipOptions, wires: readonly Wire<unknown>[]): void {
  if (chip !== undefined && !isPin(chip)) {
    throw checks.wrong('chip', chip, `a label, a number or a path such as '/dev/gpiochip0'`);
  }
  for (const { role, pin } of wires) {
    if (!isPin(pin)) throw checks.wrong(role, pin, `a line offset such as 17, or a name such as 'GPIO17'`);
  }
  checks.distinct(wires);
}
