import { isDeepStrictEqual } from 'node:util';
import type { Panel } from '@nematic/core';
import { characterTricks } from './character-tricks.ts';
import { graphicTricks } from './graphic-tricks.ts';
import {
  type DisplayUnderTest,
  haveSameUpdates,
  play,
  type Simulation,
  simulate,
  type Watcher,
} from './play.ts';
import type { Trick, TrickOptions } from './trick.ts';

/** Whoever looks at the glass. */
export interface Observer {
  /** Called before each showing of a scene. */
  announce(trick: Trick, isPlain: boolean): void;
  onFrame: Watcher<unknown>['onFrame'];
  /** Whether the scene was right. Undefined if nobody answers. */
  ask(): Promise<boolean | 'again' | undefined>;
}

/** What one showing found. A field is undefined if it could not be checked. */
export interface Showing {
  readonly looksRight: boolean | undefined;
  readonly readsRight: boolean | undefined;
}

export type Verdict =
  'works' | 'fails' | 'fails when plain too' | 'not confirmed' | 'not used' | 'switched off';

export interface Trial {
  readonly trick: Trick;
  readonly verdict: Verdict;
  readonly plain?: Showing;
  readonly withTrick?: Showing;
  /** What this trial adds to the options of `render`. */
  readonly advice?: TrickOptions;
}

const PLAIN: TrickOptions = { strategy: 'plain' };
/** Each trick is tried without the others, as far as the options allow. */
const NO_SWITCHES: TrickOptions = { allowShift: false, allowClear: false };
const SWITCHES = {
  strategy: { on: { strategy: 'auto' }, off: PLAIN },
  allowShift: { on: { allowShift: true }, off: { allowShift: false } },
  allowClear: { on: { allowClear: true }, off: { allowClear: false } },
} as const;

export const tricksOf = (panel: Panel): Trick[] =>
  panel.kind === 'character' ? characterTricks(panel) : graphicTricks(panel);

/** Where two scenes share an option, one that fails outweighs one that works. */
export function advisedOptions(trials: readonly Trial[]): TrickOptions {
  const adviceOf = (wanted: Verdict) =>
    trials.filter(({ verdict }) => verdict === wanted).map(({ advice }) => advice);
  const options: TrickOptions = Object.assign({}, ...adviceOf('works'), ...adviceOf('fails'));
  return options.strategy === 'plain' ? PLAIN : options;
}

async function show(
  module: DisplayUnderTest,
  trick: Trick,
  options: TrickOptions,
  observer: Observer,
  ideal: Simulation,
): Promise<Showing> {
  observer.announce(trick, options === PLAIN);
  const showing = await play(module, trick, options, {
    onFrame: observer.onFrame,
    async onEnd({ repair }) {
      const looksRight = await observer.ask();
      if (looksRight === 'again') return undefined;
      // A repair writes only what it reads to be wrong. It comes after the answer, since it mends the picture.
      const readsRight = ideal.repairWrites && isDeepStrictEqual(await repair(), ideal.repairWrites);
      return { looksRight, readsRight };
    },
  });
  return showing ?? show(module, trick, options, observer, ideal);
}

/** Right memory does not prove a right picture, and wrong memory counts only if the plain scene read back right. */
function verdictOf(plain: Showing, withTrick: Showing): Verdict {
  const isMemoryWrong = plain.readsRight === true && withTrick.readsRight === false;
  if (withTrick.looksRight === false || isMemoryWrong)
    return plain.looksRight === false ? 'fails when plain too' : 'fails';
  return withTrick.looksRight ? 'works' : 'not confirmed';
}

async function tryTrick(
  module: DisplayUnderTest,
  trick: Trick,
  soFar: TrickOptions,
  observer: Observer,
): Promise<Trial> {
  const { option } = trick;
  const simulateWith = (options: TrickOptions) => simulate(module, trick, options);
  if (soFar === PLAIN && option !== undefined) return { trick, verdict: 'switched off' };
  const plainly = async () => show(module, trick, PLAIN, observer, await simulateWith(PLAIN));
  if (soFar === PLAIN) {
    const plain = await plainly();
    return { trick, plain, verdict: verdictOf(plain, plain) };
  }

  const { on, off } = SWITCHES[option ?? 'strategy'];
  const options = { ...NO_SWITCHES, ...on };
  const ideal = await simulateWith(options);
  if (option !== undefined && haveSameUpdates(ideal, await simulateWith({ ...NO_SWITCHES, ...off }))) {
    return { trick, verdict: 'not used' };
  }
  const isOptIn =
    option !== undefined &&
    !haveSameUpdates(ideal, await simulateWith({ ...NO_SWITCHES, [option]: undefined }));

  const plain = await plainly();
  const withTrick = await show(module, trick, options, observer, ideal);
  const verdict = verdictOf(plain, withTrick);
  const isDefaultWrong = verdict === (isOptIn ? 'works' : 'fails');
  return { trick, verdict, plain, withTrick, advice: isDefaultWrong ? (isOptIn ? on : off) : undefined };
}

/** Shows each trick's scene under the plain strategy and then with the trick, and yields what was found. */
export async function* tryTricks(
  module: DisplayUnderTest,
  tricks: readonly Trick[],
  observer: Observer,
): AsyncGenerator<Trial> {
  const trials: Trial[] = [];
  for (const trick of tricks) {
    const trial = await tryTrick(module, trick, advisedOptions(trials), observer);
    trials.push(trial);
    yield trial;
  }
}
