import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const IN_ORDER = ['text', 'tree', 'layout', 'scene', 'paint'];

test.each(IN_ORDER)('%s/ imports only the folders before it', (folder) => {
  const path = new URL(`../src/${folder}/`, import.meta.url);
  const imported = readdirSync(path).flatMap((file) =>
    [...readFileSync(new URL(file, path), 'utf8').matchAll(/from '\.\.\/(\w+)\//g)].map(([, name]) => name),
  );
  const allowed = IN_ORDER.slice(0, IN_ORDER.indexOf(folder));
  expect(imported.filter((name) => !allowed.includes(name))).toEqual([]);
});
