import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { type Projects, runScript } from './projects.ts';
import { sameOrSlower } from './same-or-slower.ts';

/** The release's own tests. Those of its docs put an emulator in the place of each device. */
const VITEST_CONFIG = {
  test: {
    include: ['examples/*.test.{ts,tsx}', 'packages/api/test/docs.test.ts'],
    // The stored snapshots cover this sweep and the dashboard's first screen, and know of corrections.
    exclude: ['examples/examples.test.tsx'],
    testNamePattern: '^(?!the first screen$|every link leads)',
    maxWorkers: 1,
    update: 'none',
    testTimeout: 300_000,
    reporters: ['default', 'json'],
    outputFile: 'report.json',
  },
};

export function testReleasedPrograms(projects: Projects) {
  test("the release's examples pass their tests, and every example in its docs compiles and runs", () => {
    const { folder, run, write } = projects.upgraded;
    write('vitest.config.js', `export default ${JSON.stringify(VITEST_CONFIG)};`);
    run(process.execPath, 'node_modules/vitest/vitest.mjs', 'run');
    expect(JSON.parse(readFileSync(join(folder, 'report.json'), 'utf8'))).toMatchObject({
      numPassedTests: 61,
      numPendingTests: 2,
    });
  });
}

export function testOwnDevices(projects: Projects) {
  let released;
  let upgraded;
  beforeAll(() => {
    [released, upgraded] = [projects.released, projects.upgraded].map((project) =>
      JSON.parse(runScript(project, 'user/own-devices.tsx')),
    );
  });

  test('a backend draws, updates and repairs every chip, with no breach', () => {
    const outcome = { isUpdated: true, isRepaired: true, breaches: [], errors: [], backlight: 0.5 };
    const expected = Object.fromEntries(Object.keys(released.panels).map((name) => [name, { outcome }]));
    expect(upgraded.panels).toMatchObject(expected);
  });

  test('a backend is told of each panel and its port what it was told before', () => {
    expect(upgraded.panels).toMatchObject(sameOrSlower(released.panels));
  });

  test('a backend that fails is closed and opened again, unless the error is fatal', () => {
    const once = ['open', 'resync', 'close'];
    expect(upgraded.lost).toEqual({ errors: [true], calls: ['describe', ...once, ...once], row: 'After   ' });
    expect(upgraded.fatal).toEqual({ errors: [true], calls: ['describe', ...once], row: 'Before  ' });
  });

  test('an input source presses keys, reports a fault, ends the app and is closed', () => {
    expect(upgraded.keys).toEqual([
      ...'↑↓←→↵⇤↻↺',
      '↵ long',
      '↓ repeat',
      '←',
      'warning true',
      'error true',
      'closed',
    ]);
  });
}
