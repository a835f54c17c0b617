import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

const demo = (...words) =>
  promisify(execFile)(process.execPath, ['--import', 'tsx', 'examples/demo.tsx', ...words]);

test('with no terminal the demo prints every example and ends', async () => {
  const { stdout, stderr } = await demo();
  expect(stdout.match(/^examples\/.*/gm)).toHaveLength(9);
  expect(stdout).toContain('│*Target 21.5│');
  expect(stderr).toBe('');
});

test('an unknown example is refused with the list', async () => {
  await expect(demo('clok')).rejects.toMatchObject({
    code: 2,
    stderr: expect.stringContaining('thermostat, clock'),
  });
});
