// Runs before each test file that shares its process with others, so that none depends on the order.
import { readFileSync } from 'node:fs';
import { afterAll, expect, vi } from 'vitest';

if (/\bvi\.(mock|doMock|resetModules)\(/.test(readFileSync(expect.getState().testPath, 'utf8'))) {
  throw new Error('This file replaces modules that others share. Add it to MOCKING in vitest.config.ts.');
}

afterAll(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});
