import { fileURLToPath } from 'node:url';
import { defaultExclude, defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('./packages', import.meta.url));

/** A mock reaches only modules that are not loaded yet, and then stays, so each of these gets a process of its own. */
const MOCKING = [
  'packages/api/test/docs.test.ts',
  'packages/linux/test/unloadable.test.ts',
  'packages/testing/test/breach.test.tsx',
];

export default defineConfig({
  // Tests run on the source, so they need no build.
  resolve: {
    alias: [
      { find: /^nematic$/, replacement: `${packages}/api/src/index.ts` },
      { find: /^nematic\/(.+)$/, replacement: `${packages}/api/src/$1.ts` },
      { find: '@nematic/controllers/data', replacement: `${packages}/controllers/src/data.ts` },
      { find: /^@nematic\/([a-z]+)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  oxc: { jsx: { runtime: 'automatic' } },
  test: {
    // By default one core is left idle, which on a small machine is half of it.
    maxWorkers: '100%',
    setupFiles: ['packages/core/test/seed.ts'],
    testTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['packages/*/test/**/*.test.{ts,tsx}', 'examples/**/*.test.{ts,tsx}'],
          exclude: [...defaultExclude, ...MOCKING],
          // The files of one worker share the loaded modules, and the code that V8 has optimised.
          isolate: false,
          setupFiles: ['packages/core/test/shared-process.ts'],
        },
      },
      { extends: true, test: { name: 'mocking', include: MOCKING } },
      {
        extends: true,
        oxc: { jsx: { development: false } },
        test: {
          name: 'production-react',
          include: ['packages/react/test/{react-features,hooks,failing}.test.tsx'],
          env: { NODE_ENV: 'production' },
          isolate: false,
          setupFiles: ['packages/core/test/shared-process.ts'],
        },
      },
      {
        extends: true,
        test: {
          name: 'system',
          include: ['packages/*/system/**/*.test.{ts,tsx}'],
          globalSetup: ['packages/harness/src/once.ts'],
          fileParallelism: false,
          testTimeout: 900_000,
          hookTimeout: 900_000,
        },
      },
    ],
  },
});
