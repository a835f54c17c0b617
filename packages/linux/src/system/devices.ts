import type { System } from './system.ts';

/** The paths of the device files that are named by a prefix and a number, in the order of their numbers. */
export function numberedDevices(system: System, prefix: string, directory = '/dev'): string[] {
  return system
    .list(directory)
    .filter((name) => name.startsWith(prefix) && /^\d+$/.test(name.slice(prefix.length)))
    .sort((a, b) => Number(a.slice(prefix.length)) - Number(b.slice(prefix.length)))
    .map((name) => `${directory}/${name}`);
}
