import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'tsdown';
import { expect, onTestFinished, test } from 'vitest';
import { sharedShapes } from '../scripts/shared-shapes.ts';

// The text before the spread is there because a parser may count its places in bytes.
const SOURCE = `
const unit = '°Ж🔔';
const make = (base, index) => ({ ...base, inner: { ...base, unit }, index });
const made = Array.from({ length: 100 }, (_, index) => make({ index: -1, left: 2 }, index));
const haveSameMap = new Function('a', 'b', 'return %HaveSameMap(a, b)');
console.log(JSON.stringify(made[99]), haveSameMap(made[98], made[99]), haveSameMap(made[98].inner, made[99].inner));
`;

test('once built, objects that start with a spread keep their values and share a hidden class', async () => {
  const cwd = mkdtempSync(join(tmpdir(), 'nematic-shapes-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, 'package.json'), '{"type":"module"}');
  writeFileSync(join(cwd, 'app.js'), SOURCE);
  await build({
    config: false,
    cwd,
    entry: 'app.js',
    fixedExtension: false,
    logLevel: 'error',
    plugins: [sharedShapes],
  });
  const printed = execFileSync(process.execPath, ['--allow-natives-syntax', join(cwd, 'dist/app.js')], {
    env: { NO_COLOR: '1' },
  });
  expect(String(printed)).toBe(
    '{"index":99,"left":2,"inner":{"index":-1,"left":2,"unit":"°Ж🔔"}} true true\n',
  );
});
