import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { characterTargets, measureCharacters } from '../src/character-results.ts';
import { SEED } from '../src/seeded/dice.ts';
import { seededPixelWorkloads } from '../src/seeded/pixels.ts';
import { seededTextWorkloads } from '../src/seeded/text.ts';
import { measureT6963c, t6963cTargets } from '../src/t6963c-results.ts';
import { pixelWorkloads, textWorkloads } from '../src/workloads.ts';

const missed = (targets) => targets.filter(({ isMet }) => !isMet);
const bench = (...args) =>
  spawnSync('node_modules/.bin/tsx', ['packages/bench/src/main.ts', ...args], { encoding: 'utf8' });

test('the real LCDd and johnny-five run the workload files, and the character targets hold', async () => {
  const results = await measureCharacters(textWorkloads());
  const writes = results.map(({ workload, lcdd, johnnyFive }) => [
    workload.name,
    lcdd.writes.toFixed(1),
    johnnyFive?.writes,
  ]);
  expect(writes).toEqual([
    ['banner-8x2', '17.9', 18],
    ['clock-12x2', '2.1', 26],
    ['log-40x4', '110.1', undefined],
    ['menu-20x4', '47.9', 84],
    ['pages-20x4', '56.2', 84],
    ['status-20x4', '12.4', 84],
    ['ticker-16x2', '17.0', 34],
  ]);
  expect(missed(characterTargets(results))).toEqual([]);
});

test('the character targets hold on the seeded workloads', async () => {
  expect(missed(characterTargets(await measureCharacters(seededTextWorkloads(SEED))))).toEqual([]);
});

test('the T6963C targets hold on the workload files', async () => {
  expect(missed(t6963cTargets(await measureT6963c(pixelWorkloads())))).toEqual([]);
});

test('the T6963C targets hold on the seeded workloads', async () => {
  expect(missed(t6963cTargets(await measureT6963c(seededPixelWorkloads(SEED))))).toEqual([]);
});

test('the command prints the section that it is asked for', () => {
  const { status, stdout } = bench('apps');
  expect(stdout.match(/^## .*/gm)).toEqual(['## JSX apps with bars and animated glyphs']);
  expect(stdout).toMatch(/\| charger-16x2 +\| +\d+\.\d \|/);
  expect(status).toBe(0);
});

test('an unknown section lists the known ones', () => {
  const { status, stderr } = bench('nothing');
  expect(stderr).toMatch(/Unknown section "nothing".*apps \| character/);
  expect(status).toBe(2);
});
