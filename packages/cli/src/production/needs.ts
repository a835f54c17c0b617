// Learns what a service needs from its config. The config runs in a process of its own, whose stdout is our stderr:
// a logger or a child process may write to the file descriptor itself, and nothing of that may reach the unit.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { ReportedError, UsageError } from '../errors.ts';
import { BAD_USAGE, FAILURE } from '../exit-code.ts';
import type { SetupFlags } from '../setup.ts';
import { onStopSignal } from '../stop-signals.ts';

export interface Needs {
  readonly groups: readonly string[];
  /** True if a backend or an input is the user's own, so that its groups are unknown. */
  readonly hasOwnDevice: boolean;
  readonly stopTimeoutMs: number;
}

export const ANSWER_FD = 3;

export async function readNeeds(file: string, flags: SetupFlags): Promise<Needs> {
  const entry = createRequire(import.meta.url).resolve('#entry/read-needs');
  const child = spawn(process.execPath, [...process.execArgv, entry, file, JSON.stringify(flags)], {
    stdio: ['inherit', process.stderr, 'inherit', 'pipe'],
  });
  onStopSignal(() => child.kill());
  const [answer, [code, signal]] = await Promise.all([
    text(child.stdio[ANSWER_FD] as Readable),
    once(child, 'exit'),
  ]);
  if (code === FAILURE || code === BAD_USAGE) {
    throw new ReportedError('The config failed.', code === BAD_USAGE ? { cause: new UsageError() } : {});
  }
  if (answer !== '') return JSON.parse(answer);
  throw new Error(
    signal
      ? `${signal} stopped the config as it loaded, so there is no unit.`
      : 'The config did not finish loading, so there is no unit. Look for a process.exit() or an await that never ends.',
  );
}
