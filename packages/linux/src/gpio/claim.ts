import { type Connection, FatalError, firstClash, type Wire } from '@nematic/core';
import { codeOf } from '../system/errors.ts';
import type { System } from '../system/system.ts';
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

function busyProblem(system: System, chip: GpioChip, wires: readonly Wire<number>[]): string {
  const held = withChip(system, chip.path, (fd) =>
    wires.flatMap(({ role, pin }) => {
      const { isUsed, consumer } = lineInfo(system, fd, pin);
      return isUsed ? [`line ${pin} (${role}) is held by ${consumer ? `"${consumer}"` : 'the kernel'}`] : [];
    }),
  );
  return `A GPIO line is busy on ${nameOf(chip)}: ${held.join(', ') || 'its holder has just let go'}. Stop the other program, switch off the overlay (SPI, I2C, UART, 1-Wire) that has it, or use another pin. "nematic" is another display or input, in this process or another.`;
}

/** Finds the chip and claims the wires' lines in one request, for as long as the connection lasts. */
export function claimLines(
  system: System,
  connection: Connection,
  options: ChipOptions,
  wires: readonly Wire<Pin>[],
  config: LineConfig,
): Claim {
  connection.assertOpen();
  const names = wires.map(({ pin }) => pin).filter((pin) => typeof pin === 'string');
  const chip = findChip(system, options.chip, names);
  const resolved = resolveWires(system, chip, wires);
  const offsets = resolved.map(({ pin }) => pin);
  try {
    const fd = withChip(system, chip.path, (chipFd) => requestLines(system, chipFd, offsets, config));
    connection.onClose(() => system.close(fd));
    return { chip, fd, offsets };
  } catch (cause) {
    if (codeOf(cause) === 'EBUSY') throw new Error(busyProblem(system, chip, resolved), { cause });
    throw refusal(chip, cause);
  }
}
