// The process that `readNeeds` starts.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { groupsOf } from '@nematic/core';
import { UsageError } from '../errors.ts';
import { exitCodeOf } from '../exit-code.ts';
import { launch } from '../launch.ts';
import { Loader } from '../load/loader.ts';
import { loadSetup, type SetupFlags } from '../setup.ts';
import { isBuilt, modulesOf } from './built.ts';
import { loadCompiledSetup } from './load-app.ts';
import { ANSWER_FD, type Needs } from './needs.ts';

async function answer(file: string, flags: SetupFlags): Promise<void> {
  const { backend, inputs, stopTimeoutMs } = isBuilt(file)
    ? await loadCompiledSetup(pathToFileURL(join(modulesOf(file), 'index.mjs')))
    : await loadSetup(flags, new Loader(), file);
  if (backend === undefined) {
    throw new UsageError('A service needs a backend. Give one in the config, or with a flag such as --i2c.');
  }
  const groups = [backend, ...inputs].map(groupsOf);
  const needs: Needs = {
    groups: groups.flatMap((names) => names ?? []),
    hasOwnDevice: groups.includes(undefined),
    stopTimeoutMs,
  };
  writeFileSync(ANSWER_FD, JSON.stringify(needs));
}

launch(() => exitCodeOf(() => answer(process.argv[2], JSON.parse(process.argv[3]))));
