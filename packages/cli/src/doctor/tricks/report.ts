import { columns } from '../../output.ts';
import { advisedOptions, type Showing, type Trial } from './trials.ts';
import type { Trick } from './trick.ts';

const CHECK_WIRING =
  'The fault is in the wiring, the waits or the panel: run doctor without --tricks, and try waitScale=2 on the backend.';
const CHECK_READING =
  'The memory reads back wrong under the plain strategy. If the display looks right, check the R/W or RD line, and that any level shifter passes both ways.';

function describe(showing: Showing | undefined): string {
  if (showing === undefined) return '-';
  const { looksRight, readsRight } = showing;
  const look = looksRight === undefined ? 'no answer' : looksRight ? 'right' : 'wrong';
  return readsRight === undefined ? look : `${look}, memory ${readsRight ? 'right' : 'wrong'}`;
}

/** As they are written in `render` or the config. Empty for the defaults. */
function optionsText(trials: readonly Trial[]): string {
  return Object.entries(advisedOptions(trials))
    .map(([name, value]) => `${name}: ${typeof value === 'string' ? `'${value}'` : value}`)
    .join(', ');
}

const namesOf = (tricks: readonly Trick[]) => tricks.map(({ name }) => name).join(', ');

/** No option mends these. A scene's own fix applies only if it is always wrong, and another scene is right. */
function plainFaults(trials: readonly Trial[]): string[] {
  const isWiringRight = trials.some(({ plain }) => plain?.looksRight);
  const tricksByFix = new Map<string, Trick[]>();
  for (const { trick, verdict } of trials.filter(({ plain }) => plain?.looksRight === false)) {
    const fix = (isWiringRight && verdict === 'fails when plain too' && trick.ifAlwaysWrong) || CHECK_WIRING;
    tricksByFix.set(fix, [...(tricksByFix.get(fix) ?? []), trick]);
  }
  return Array.from(
    tricksByFix,
    ([fix, tricks]) => `Wrong under the plain strategy: ${namesOf(tricks)}. ${fix}`,
  );
}

/** What the observer should do, a paragraph each. */
export function adviceFor(tricks: readonly Trick[], trials: readonly Trial[]): string[] {
  const options = optionsText(trials);
  const unconfirmed = tricks.filter(
    (_, index) => (trials[index]?.verdict ?? 'not confirmed') === 'not confirmed',
  );
  const failedOptIns = trials.filter(({ verdict, advice }) => verdict === 'fails' && advice === undefined);
  const readsWrong = trials.some(({ plain }) => plain?.readsRight === false && plain.looksRight !== false);
  const advice = [
    options && `Give render, or nematic.config.ts, the options { ${options} }.`,
    ...failedOptIns.map(
      ({ trick }) => `Do not set ${trick.option}: ${trick.name} fails, and is off by default.`,
    ),
    ...plainFaults(trials),
    readsWrong && CHECK_READING,
    unconfirmed.length > 0 && `Not confirmed, since it got no answer: ${namesOf(unconfirmed)}.`,
  ].filter((paragraph): paragraph is string => Boolean(paragraph));
  return advice.length > 0 ? advice : ['Every trick that was tried works. Keep the default options.'];
}

/** A block of Markdown. `facts` name the machine and the display. */
export function reportLines(
  facts: readonly (readonly string[])[],
  tricks: readonly Trick[],
  trials: readonly Trial[],
): string[] {
  const rows = tricks.map(({ name }, index) => {
    const trial: Trial | undefined = trials[index];
    return [name, describe(trial?.plain), describe(trial?.withTrick), trial?.verdict ?? 'not tried'];
  });
  return [
    '```text',
    ...columns([...facts, ['Options', optionsText(trials) || 'the defaults']]),
    '',
    ...columns([['Trick', 'Plain', 'With the trick', 'Result'], ...rows]),
    '```',
  ];
}
