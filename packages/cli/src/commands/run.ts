import type { Backend, InputSource } from '@nematic/core';
import { Display, type DisplayOptions } from '@nematic/react';
import { warmingUp } from '@nematic/widgets/warm-up';
import { createElement } from 'react';
import { ReportedError } from '../errors.ts';
import { existingFile, Loader } from '../load/loader.ts';
import { formatProblem, problemOf } from '../load/problem.ts';
import { printError, printNote } from '../output.ts';
import { loadSetup, type Setup, type SetupFlags } from '../setup.ts';
import { onStopSignal } from '../stop-signals.ts';
import { onStrayError } from '../stray-errors.ts';

export interface RunFlags extends SetupFlags {
  readonly wait?: boolean;
}

const DAY_MS = 86_400_000;

async function devicesOf({ backend, inputs }: Setup): Promise<{ backend: Backend; inputs: InputSource[] }> {
  if (backend) return { backend, inputs: [...inputs] };
  const { emulator, keyboard } = await import('@nematic/emulator');
  return { backend: emulator({ terminal: true, maxWrites: 0 }), inputs: [...inputs, keyboard()] };
}

/** An input's own way to exit would leave the last picture up. */
function exitingBy(exit: () => void, source: InputSource): InputSource {
  return {
    open: (context) => source.open({ ...context, exit }),
    close: () => source.close(),
  };
}

function Failure({ error }: { readonly error: unknown }): never {
  throw error;
}

export async function run(path: string, flags: RunFlags): Promise<void> {
  const file = existingFile(path);
  let stop = (): void => process.exit(0);
  onStopSignal(() => stop());
  const loader = new Loader();
  const setup = await loadSetup(flags, loader, file);
  const App = await loader.component(file);
  const { backend, inputs } = await devicesOf(setup);
  const options: DisplayOptions = {
    onWarning: printNote,
    ...setup.options,
    onError(error) {
      printError(formatProblem(problemOf(error)).join('\n'));
      return setup.options.onError?.(error);
    },
    panel: setup.panels[0],
    backend,
    inputs: inputs.map((source) => exitingBy(() => stop(), source)),
  };
  const display = new Display(createElement(App), warmingUp(options));
  let isStopping = false;
  stop = () => {
    isStopping = true;
    // Old readings must not stay up as if they were live.
    display.rerender(null);
    void display.unmount();
  };
  onStrayError((error) => display.rerender(createElement(Failure, { error })));

  // A service stays up until it is stopped, even if its picture never changes.
  const keepAlive = setInterval(() => {}, DAY_MS);
  try {
    const exit = display.waitUntilExit();
    if (!flags.wait)
      await Promise.race([exit, display.flush().catch((error) => isStopping || Promise.reject(error))]);
    await exit;
  } catch (error) {
    await display.unmount();
    throw new ReportedError('The app failed.', { cause: error });
  } finally {
    clearInterval(keepAlive);
  }
}
