import type { Wire } from '@nematic/core';
import type { System } from '../system/system.ts';
import type { GpioChip } from './chips.ts';

/** A bus that takes pins of the Raspberry Pi's header while it is switched on. */
interface HeaderBus {
  readonly name: string;
  readonly pins: readonly number[];
  readonly switchOff: string;
  isOn(system: System, chip: GpioChip): boolean;
}

const has = (system: System, folder: string, name: string) => system.list(folder).includes(name);

const HEADER_BUSES: readonly HeaderBus[] = [
  {
    name: 'I2C',
    pins: [2, 3],
    switchOff: 'do_i2c 1',
    isOn: (system) => has(system, '/sys/bus/i2c/devices', 'i2c-1'),
  },
  // Its selects, 7 and 8, are GPIO lines, which the kernel holds by name.
  {
    name: 'SPI',
    pins: [9, 10, 11],
    switchOff: 'do_spi 1',
    isOn: (system) => has(system, '/sys/class/spi_master', 'spi0'),
  },
  {
    name: 'the UART',
    pins: [14, 15],
    switchOff: 'do_serial_hw 1',
    // On a Pi 5, serial0 is the debug connector.
    isOn: (system, { label }) => has(system, '/dev', label === 'pinctrl-rp1' ? 'ttyAMA0' : 'serial0'),
  },
];

/** Names the wires that are on the pins of a header bus that `counts`, with the fix. */
export function busPinAdvice(
  chip: GpioChip,
  wires: readonly Wire<number>[],
  counts: (bus: HeaderBus) => boolean = () => true,
): string | undefined {
  const advice = (chip.isHeader ? HEADER_BUSES : []).flatMap((bus) => {
    const taken = wires.filter(({ pin }) => bus.pins.includes(pin));
    if (taken.length === 0 || !counts(bus)) return [];
    const names = taken.map(({ role, pin }) => `GPIO${pin} (${role})`).join(' and ');
    return `${names} ${taken.length > 1 ? 'belong' : 'belongs'} to ${bus.name}. Use another pin, or run "sudo raspi-config nonint ${bus.switchOff}" and restart the board.`;
  });
  return advice.join(' ') || undefined;
}
