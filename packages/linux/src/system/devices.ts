import { codeOf, type DeviceGroup, openProblem } from './errors.ts';
import type { System } from './system.ts';

/** The paths of the device files that are named by a prefix and a number, in the order of their numbers. */
export function numberedDevices(system: System, prefix: string, directory = '/dev'): string[] {
  return system
    .list(directory)
    .filter((name) => name.startsWith(prefix) && /^\d+$/.test(name.slice(prefix.length)))
    .sort((a, b) => Number(a.slice(prefix.length)) - Number(b.slice(prefix.length)))
    .map((name) => `${directory}/${name}`);
}

/** Opens a device file, or throws an error with the fix. `notFound` makes the error for a file that does not exist. */
export function openDeviceFile(
  system: System,
  path: string,
  group: DeviceGroup,
  notFound: (cause: unknown) => Error,
): number {
  try {
    return system.open(path);
  } catch (cause) {
    if (codeOf(cause) === 'ENOENT') throw notFound(cause);
    throw new Error(openProblem(path, group, cause), { cause });
  }
}

/** For a listing: tries to open the device, and adds the reason if that fails. */
export function withOpenProblem<Info extends { readonly path: string }>(
  system: System,
  group: DeviceGroup,
  info: Info,
): Info & { readonly problem?: string } {
  try {
    system.close(system.open(info.path));
    return info;
  } catch (error) {
    return { ...info, problem: openProblem(info.path, group, error) };
  }
}

/** The first sentence of the error for a missing device. `others` are the devices of its kind that exist. */
export function noSuchDevice(kind: string, path: string, others: readonly string[]): string {
  return `There is no ${kind} ${path}${others.length > 0 ? `; this machine has ${others.join(', ')}` : ''}.`;
}
