import { useClock, useInterval } from 'nematic';
import { useState } from 'react';

/** What the operator may set while it runs. */
export interface Targets {
  readonly nozzle: number;
  readonly bed: number;
  readonly speed: number;
  readonly fan: number;
  readonly z: number;
}

export interface Readings {
  readonly targets: Targets;
  readonly nozzle: number;
  readonly bed: number;
  /** Nozzle temperatures, oldest first. */
  readonly history: readonly number[];
  readonly job?: { readonly file: string; readonly percent: number };
  /** The firmware has stopped and switched the heaters off. */
  readonly error?: string;
}

/** All that the panel needs of a printer. Put Moonraker or OctoPrint behind it. */
export interface Printer extends Readings {
  set(targets: Partial<Targets>): void;
  /** Names in a folder. That of a folder ends in a slash. */
  list(folder: string): Promise<readonly string[]>;
  print(file: string): void;
  stop(): void;
  clearError(): void;
}

const CARD: Readonly<Record<string, readonly string[]>> = {
  '': ['brackets/', 'benchy.gcode', 'calibration-cube-20mm.gcode', 'runs-out-of-filament.gcode'],
  'brackets/': Array.from({ length: 120 }, (_, at) => `brackets/shelf-${10 + at}mm.gcode`),
};
const CARD_MS = 300;
const ROOM = 22;
export const HISTORY_LENGTH = 100;

const stopped = (now: Readings): Readings => ({
  ...now,
  job: undefined,
  targets: { ...now.targets, nozzle: 0, bed: 0 },
});

function step(now: Readings): Readings {
  const { targets, job } = now;
  const towards = (from: number, target: number, rate: number) =>
    from + (Math.max(ROOM, target) - from) * rate;
  const nozzle = towards(now.nozzle, targets.nozzle, 0.08);
  const history = [...now.history, nozzle].slice(-HISTORY_LENGTH);
  const next = { ...now, nozzle, history, bed: towards(now.bed, targets.bed, 0.05) };
  if (job === undefined || nozzle < targets.nozzle - 5) return next;
  const percent = job.percent + targets.speed / 500;
  if (job.file.startsWith('runs-out') && percent > 2)
    return { ...stopped(next), error: 'The filament has run out.' };
  return percent >= 100 ? stopped(next) : { ...next, job: { ...job, percent } };
}

export function useSimulatedPrinter(): Printer {
  const clock = useClock();
  const [now, setNow] = useState<Readings>({
    targets: { nozzle: 0, bed: 0, speed: 100, fan: 0, z: 0 },
    ...{ nozzle: ROOM, bed: ROOM, history: [ROOM] },
  });
  useInterval(() => setNow(step), 1000);
  return {
    ...now,
    set: (targets) => setNow((before) => ({ ...before, targets: { ...before.targets, ...targets } })),
    list: (folder) => new Promise((resolve) => clock.after(CARD_MS, () => resolve(CARD[folder]))),
    print: (file) => setNow((before) => ({ ...before, job: { file, percent: 0 } })),
    stop: () => setNow(stopped),
    clearError: () => setNow((before) => ({ ...before, error: undefined })),
  };
}
