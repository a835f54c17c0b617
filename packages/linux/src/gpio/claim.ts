import { type Connection, FatalError, firstClash, type Wire } from '@nematic/core';
import { codeOf } from '../system/errors.ts';
import type { System } from '../system/system.ts';
import { busPinAdvice } from './bus-pins.ts';
import { findChip, type GpioChip, lineNames, nameOf, refusal, withChip } from './chips.ts';
import type { ChipOptions, Pin } from './pins.ts';
import { type LineConfig, lineInfo, requestLines } from './uapi.ts';

export interface Claim {
  readonly chip: GpioChip;
  readonly fd: number;
  /** The offset of each wire, in order. */
  readonly offsets: readonly number[];
}

function resolveWires(system: System, chip: GpioChip, wires: readonly Wire<Pin>[]): Wire<number>[] {
  const names = wires.some(({ pin }) => typeof pin === 'string') ? lineNames(system, chip) : [];
  const resolved = wires.map(({ role, pin }) => {
    const offset = typeof pin === 'string' ? names.indexOf(pin) : pin;
    if (offset >= 0 && offset < chip.lines) return { role, pin: offset };
    const fix =
      typeof pin === 'string'
        ? '"gpioinfo" lists the names. An offset is a number, not a string.'
        : `Its offsets run from 0 to ${chip.lines - 1}; the numbers of /sys/class/gpio do not apply.`;
    throw new FatalError(`${nameOf(chip)} has no line ${JSON.stringify(pin)}, given for ${role}. ${fix}`);
  });
  const clash = firstClash(resolved);
  if (clash) throw new FatalError(`On ${nameOf(chip)}, ${clash}`);
  return resolved;
}

/** The wires whose lines are in use, each with the name of its holder: none for a pin that a bus has. */
function heldWires(system: System, chip: GpioChip, wires: readonly Wire<number>[]) {
  try {
    return withChip(system, chip.path, (fd) =>
      wires.map((wire) => ({ ...wire, ...lineInfo(system, fd, wire.pin) })).filter(({ isUsed }) => isUsed),
    );
  } catch (cause) {
    throw refusal(chip, cause);
  }
}

/** With strict pin multiplexing a bus's pin gives EINVAL, as an old kernel does, but that one cannot describe a line. */
function explainRefusal(
  system: System,
  chip: GpioChip,
  wires: readonly Wire<number>[],
  cause: unknown,
): Error {
  if (codeOf(cause) !== 'EBUSY' && codeOf(cause) !== 'EINVAL') return refusal(chip, cause);
  const held = heldWires(system, chip, wires);
  if (held.length === 0 && codeOf(cause) === 'EINVAL') {
    return new Error(
      `${nameOf(chip)} refused the lines: EINVAL. One of them may belong to I2C, SPI or a UART, or may not take this direction or pull. "sudo dmesg" names it. Use another pin.`,
      { cause },
    );
  }
  const holders = held.map(
    ({ role, pin, consumer }) =>
      `line ${pin} (${role}) is held by ${consumer ? `"${consumer}"` : 'the kernel'}`,
  );
  const isOnlyBuses = held.every(({ consumer }) => consumer === '');
  const advice =
    (isOnlyBuses && busPinAdvice(chip, held)) ||
    'Stop the other program, switch off the overlay (SPI, I2C, UART, 1-Wire) that has it, or use another pin. "nematic" is another display or input, in this process or another.';
  return new Error(
    `A GPIO line is busy on ${nameOf(chip)}: ${holders.join(', ') || 'its holder has just let go'}. ${advice}`,
    { cause },
  );
}

/** Finds the chip and claims the wires' lines in one request, for as long as the connection lasts. */
export function claimLines(
  system: System,
  connection: Connection,
  options: ChipOptions,
  wires: readonly Wire<Pin>[],
  config: LineConfig,
  warn?: (message: string) => void,
): Claim {
  connection.assertOpen();
  const names = wires.map(({ pin }) => pin).filter((pin) => typeof pin === 'string');
  const chip = findChip(system, options.chip, names);
  const resolved = resolveWires(system, chip, wires);
  const offsets = resolved.map(({ pin }) => pin);
  try {
    const fd = withChip(system, chip.path, (chipFd) => requestLines(system, chipFd, offsets, config));
    connection.onClose(() => system.close(fd));
    // A kernel without strict pin multiplexing hands over a bus's pin with no word.
    const advice = busPinAdvice(chip, resolved, (bus) => bus.isOn(system, chip));
    if (advice)
      warn?.(`${advice} This kernel lets the pin be taken, and the bus then fails until a restart.`);
    return { chip, fd, offsets };
  } catch (cause) {
    throw explainRefusal(system, chip, resolved, cause);
  }
}
