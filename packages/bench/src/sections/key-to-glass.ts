import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Costs } from 'nematic';
import { buildChildren, buildReleaseChildren, CHILDREN, RELEASE_CHILDREN } from '../built.ts';
import { flags, picked, runCount } from '../flags.ts';
import { runLuma } from '../peers/luma.ts';
import { printTable, printTargets, times } from '../report.ts';
import type { Section } from '../section.ts';
import { APPS } from '../whole-apps/apps.ts';
import type { Run } from '../whole-apps/child.ts';
import { meanMs, meanOf, medianRuns, runApp, SMALL_BOARD, worstMs } from '../whole-apps/measure.ts';
import { PANELS, type PanelName } from '../whole-apps/panels.ts';
import { changedShares, type Screen, screensOf } from '../whole-apps/screens.ts';
import {
  HEADLINE_PANELS,
  type Result,
  shareOf,
  targetsOf,
  VARIANTS,
  type Variant,
  worstPartial,
} from '../whole-apps/targets.ts';

const PROFILES = resolve('.cache/profiles');

function canRun(app: string, panel: PanelName, variant: Variant): boolean {
  if (variant === 'release') return !APPS[app].isNew && (HEADLINE_PANELS.includes(panel) || !!flags.variant);
  return variant !== 'luma' || panel === 'ssd1306';
}

function taskOf(
  app: string,
  name: PanelName,
  variant: Variant,
  screens: readonly Screen[],
): () => Promise<Run> {
  const { panel, traits } = PANELS[name];
  if (variant === 'luma') return () => runLuma(screens, traits.costs as Costs);
  const script = `${variant === 'release' ? RELEASE_CHILDREN : CHILDREN}/child.mjs`;
  const options = variant === 'plain' ? ({ strategy: 'plain' } as const) : {};
  const profile = flags['cpu-prof'] ? `${PROFILES}/${app}-${name}-${variant}.cpuprofile` : undefined;
  return () => runApp(script, { app, panel, traits, options, profile });
}

async function measure(): Promise<Result[]> {
  const [apps, variants] = [picked('app', Object.keys(APPS)), picked('variant', VARIANTS)];
  const panels = picked('panel', Object.keys(PANELS) as PanelName[]);
  const rounds = runCount();
  await buildChildren('whole-apps/child.ts');
  if (variants.includes('release')) await buildReleaseChildren('whole-apps/child.ts');
  if (flags['cpu-prof']) mkdirSync(PROFILES, { recursive: true });

  const results: Result[] = [];
  const jobs: { result: Result; variant: Variant; task: () => Promise<Run> }[] = [];
  for (const panel of panels) {
    for (const app of apps) {
      const screens = await screensOf(app, PANELS[panel]);
      const result = { app, panel, changes: changedShares(screens), runs: {} };
      results.push(result);
      for (const variant of variants.filter((variant) => canRun(app, panel, variant)))
        jobs.push({ result, variant, task: taskOf(app, panel, variant, screens) });
    }
  }
  const runs = await medianRuns(
    jobs.map(({ task }) => task),
    rounds,
  );
  for (const [index, { result, variant }] of jobs.entries()) result.runs[variant] = runs[index];
  return results;
}

const runsOf = ({ runs }: Result) =>
  VARIANTS.flatMap((variant) => (runs[variant] ? [{ variant, run: runs[variant] }] : []));

function printPanel(title: string, results: readonly Result[]): void {
  const ms = (us: number) => (us / 1000).toFixed(2);
  const ratio = (value: number | undefined) => (value ? times(value) : undefined);
  printTable(
    `${title}: ms a step, and ms of CPU outside the steps`,
    [
      'App',
      'Variant',
      'CPU',
      'Planning',
      'Bus',
      'Writes',
      'Mean',
      'Worst',
      'Mean, 8x',
      'Worst, 8x',
      'Nematic / this',
      'Worst part / mean',
      'Start',
      'Idle',
    ],
    results.flatMap((result) =>
      runsOf(result).map(({ variant, run }) => [
        result.app,
        variant,
        ...(['cpuUs', 'planUs', 'busUs'] as const).map((field) => ms(meanOf(run, field))),
        meanOf(run, 'writes'),
        ...[1, SMALL_BOARD].flatMap((factor) => [meanMs(run, factor), worstMs(run, factor)]),
        ...(variant === 'nematic'
          ? [undefined, ratio(worstPartial(result))]
          : [ratio(shareOf(result, variant)), undefined]),
        ...[run.startUs, run.idleUs].map((us) => (us / 1000).toFixed(0)),
      ]),
    ),
  );
}

function printSteps(result: Result): void {
  for (const { variant, run } of runsOf(result)) {
    printTable(
      `${result.app} on the ${result.panel}, ${variant}: µs for each step`,
      ['Step', 'Lines changed, %', 'CPU', 'Planning', 'Bus', 'Writes'],
      run.steps.map(({ name, cpuUs, planUs, busUs, writes }, index) => [
        `${index + 1} ${name}`,
        ...[result.changes[index] * 100, cpuUs, planUs, busUs, writes].map((value) => value.toFixed(0)),
      ]),
    );
  }
}

export default {
  title: 'From key to glass',
  async run() {
    const results = await measure();
    if (flags.steps) results.forEach(printSteps);
    for (const [name, { title }] of Object.entries(PANELS)) {
      const own = results.filter(({ panel }) => panel === name);
      if (own.length > 0) printPanel(title, own);
    }
    printTargets(targetsOf(results));
    if (flags['cpu-prof']) console.log(`\nThe profiles are in ${PROFILES}. Profiling slows the steps.`);
  },
} satisfies Section;
