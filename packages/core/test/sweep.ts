// A file that imports this runs twice: a slice of it in `pnpm test`, and all of it in the system tests' "sweeps" project.
import { seeded } from './seed.ts';

const isWhole = process.env.SWEEP === 'whole';

/** The `numRuns` of a slow property: all in a sweep, and otherwise the first sixth. */
export const runs = (all: number): number => (isWhole ? all : Math.ceil(all / 6));

/** All the cases in a sweep, and otherwise one in `stride`. That many seeds in a row meet every case. */
export function sliceOf<Case>(cases: readonly Case[], stride = cases.length): readonly Case[] {
  return isWhole ? cases : cases.filter((_, index) => seeded(index) % Math.min(stride, cases.length) === 0);
}
