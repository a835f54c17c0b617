import { spawnSync } from 'node:child_process';
import { userInfo } from 'node:os';
import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { groupsOf } from '@nematic/core';
import { UsageError } from '../errors.ts';
import { existingFile, Loader } from '../load/loader.ts';
import { ENTRY_URL } from '../load/own-files.ts';
import { print, printNote } from '../output.ts';
import { isBuilt, modulesOf } from '../production/built.ts';
import { loadCompiled } from '../production/load-app.ts';
import { unitLines } from '../production/unit.ts';
import { loadSetup, type Setup, type SetupFlags } from '../setup.ts';

export interface ServiceFlags extends SetupFlags {
  readonly user?: string;
  readonly group?: readonly string[];
}

const exists = (kind: 'passwd' | 'group', name: string) =>
  spawnSync('getent', [kind, '--', name]).status === 0;

/** The flags as `nematic run` takes them. */
function argumentsOf(flags: SetupFlags): string[] {
  return Object.entries(flags).flatMap(([name, value]) => {
    if (typeof value === 'boolean') return value ? `--${name}` : `--no-${name}`;
    return [value].flat().map((text) => `--${name}=${text}`);
  });
}

/** systemd refuses to start a unit that names a group which is not there. */
function groupsFor({ backend, inputs }: Setup, more: readonly string[]): string[] {
  const needs = [backend as object, ...inputs].map(groupsOf);
  if (needs.includes(undefined) && more.length === 0) {
    printNote('If a backend or an input of your own opens a device, add its group with --group.');
  }
  const wanted = [...new Set([...needs.flatMap((names) => names ?? []), ...more])];
  const found = wanted.filter((name) => exists('group', name));
  for (const name of wanted.filter((name) => !found.includes(name))) {
    printNote(
      `This machine has no group ${name}, so the unit leaves it out. Check the device's permissions.`,
    );
  }
  return found;
}

/** Prints a unit. It loads the config, but opens no device and installs nothing. */
export async function service(path: string, { user, group = [], ...flags }: ServiceFlags): Promise<void> {
  const file = existingFile(path);
  const args = argumentsOf(flags);
  const built = isBuilt(file);
  if (built && args.length > 0)
    throw new UsageError(`${path} is built. Give ${args[0]} to "nematic build" instead.`);
  if (user !== undefined && !exists('passwd', user))
    throw new UsageError(`--user: This machine has no user ${user}.`);
  const setup = built
    ? (await loadCompiled(pathToFileURL(join(modulesOf(file), 'index.mjs')))).setup
    : await loadSetup(flags, new Loader(), file);
  if (setup.backend === undefined) {
    throw new UsageError('A service needs a backend. Give one in the config, or with a flag such as --i2c.');
  }
  const start = built ? [file] : [fileURLToPath(new URL('cli.js', ENTRY_URL)), 'run', file, ...args];
  print(
    ...unitLines({
      name: relative('.', file),
      user: user ?? process.env.SUDO_USER ?? userInfo().username,
      groups: groupsFor(setup, group),
      folder: process.cwd(),
      command: [process.execPath, ...start, '--wait'],
      stopTimeoutMs: setup.stopTimeoutMs,
    }),
  );
}
