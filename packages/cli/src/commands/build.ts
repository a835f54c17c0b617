import { existsSync, mkdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, parse, relative, resolve } from 'node:path';
import { UsageError } from '../errors.ts';
import { existingFile } from '../load/loader.ts';
import { print, printNote } from '../output.ts';
import { isBuilt, launcherText, modulesOf } from '../production/built.ts';
import { compile } from '../production/compile.ts';
import type { RunFlags } from '../production/load-app.ts';
import { checkFlags, findConfig } from '../setup.ts';

export interface BuildFlags extends RunFlags {
  readonly out: string;
}

/** Node runs a module from its true path, so the way back to the sources must start there. */
function truePath(path: string): string {
  return existsSync(path) ? realpathSync(path) : join(truePath(dirname(path)), basename(path));
}

/** Runs none of the app's code, so an app for a board builds on any machine. */
export async function build(path: string, { out, config, ...flags }: BuildFlags): Promise<void> {
  const app = existingFile(path);
  await checkFlags(flags);
  const launcher = join(truePath(resolve(out)), `${parse(app).name}.mjs`);
  const folder = modulesOf(launcher);
  if (existsSync(launcher) ? !isBuilt(launcher) : existsSync(folder)) {
    const taken = relative('.', existsSync(launcher) ? launcher : folder);
    throw new UsageError(`${taken} is there, and "nematic build" did not write it. Give another --out.`);
  }
  const { outputs, warnings } = await compile({ app, config: findConfig(config, app) }, flags, folder);
  for (const warning of warnings) printNote(warning);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(launcher, launcherText(launcher));
  for (const [file, text] of outputs) writeFileSync(file, text);
  print(`Built. Run it with: node ${relative('.', launcher)}`);
}
