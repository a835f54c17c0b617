import { CommanderError } from 'commander';
import { ReportedError, UsageError } from './errors.ts';
import { exitCodeOf } from './exit-code.ts';
import { createProgram } from './program.ts';

/** Runs the command line, and gives the exit code. */
export function main(args: readonly string[]): Promise<number> {
  return exitCodeOf(async () => {
    try {
      await createProgram().parseAsync(args.length > 0 ? args : ['--help'], { from: 'user' });
    } catch (error) {
      if (!(error instanceof CommanderError)) throw error;
      if (error.exitCode !== 0) throw new ReportedError(error.message, { cause: new UsageError() });
    }
  });
}
