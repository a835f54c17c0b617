// Judges the new package's snapshots by the release's.
import { createHash } from 'node:crypto';
import type { Correction } from './corrections.ts';

/** What user/record-snapshots.tsx stores under each name: `lines()` and `String(lcd)`. */
export type Snapshots = Record<string, { rows: string[]; picture: string }>;

export function compareSnapshots(stored: Snapshots, fresh: Snapshots, corrections: Correction[]) {
  const hasSameRows = (name: string) =>
    JSON.stringify(stored[name].rows) === JSON.stringify(fresh[name]?.rows);
  const differing = Object.keys(stored).filter(
    (name) => !hasSameRows(name) || stored[name].picture !== fresh[name].picture,
  );
  const wordsOf = (snapshot?: Snapshots[string]) => snapshot?.rows.join(' ').replace(/ +/g, ' ');
  const hasSameWords = (name: string) => wordsOf(stored[name]) === wordsOf(fresh[name]);
  const excusedBy = ({ snapshots, rewraps }: Correction) =>
    differing.filter((name) => snapshots.test(name) && (rewraps ? hasSameWords : hasSameRows)(name));
  const excused = new Set(corrections.flatMap(excusedBy));

  const faultyCorrections = corrections.flatMap((correction) => {
    const names = excusedBy(correction);
    if (names.length === 0) return [`"${correction.name}" excuses nothing. Remove it.`];
    const pictures = JSON.stringify(names.map((name) => [name, fresh[name].picture]));
    const digest = createHash('sha256').update(pictures).digest('hex').slice(0, 12);
    if (digest === correction.digest) return [];
    return [
      `"${correction.name}" changes ${names.length} snapshots. If they look right, its digest is '${digest}'.`,
    ];
  });
  return { differing, broken: differing.filter((name) => !excused.has(name)), faultyCorrections };
}

export function beforeAndAfter(stored: Snapshots, fresh: Snapshots, name: string): string {
  const shown = (snapshot?: Snapshots[string]) => `${JSON.stringify(snapshot?.rows)}\n${snapshot?.picture}`;
  return `== ${name}\nReleased: ${shown(stored[name])}\nNow: ${shown(fresh[name])}\n`;
}
