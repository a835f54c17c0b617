import { installedProject } from '@nematic/harness';
import { afterAll, beforeAll, expect, test } from 'vitest';

// The space for new objects shrinks only when its garbage is collected.
const APP = `
import { setTimeout as sleep } from 'node:timers/promises';
import { getHeapSpaceStatistics } from 'node:v8';
import { Menu, render } from 'nematic';
import { createElement } from 'react';

const used = () => getHeapSpaceStatistics().find((space) => space.space_name === 'new_space').space_used_size;
const items = Array.from({ length: 1000 }, (_, index) => 'Track ' + index);
const backend = { open() {}, write() {}, close() {} };
const app = render(createElement(Menu, null, createElement(Menu.List, { items })), { panel: '20x4', backend });
const collections = { inKeys: 0, betweenKeys: 0 };
for (let key = 0; key < 600; key++) {
  const before = used();
  app.press('down');
  await app.flush();
  const after = used();
  await sleep(5);
  // The warm-up takes a step between any two keys, so it is over by then.
  if (key < 150) continue;
  if (after < before) collections.inKeys++;
  if (used() < after) collections.betweenKeys++;
}
console.log(JSON.stringify(collections));
`;

let project;
beforeAll(() => {
  project = installedProject();
  project.write('app.mjs', APP);
});
afterAll(() => project.remove());

test.each([1, 4])('with %i MB for new objects, garbage is collected between keys', (megabytes) => {
  const command = ['NODE_ENV=production', 'node', `--max-semi-space-size=${megabytes}`, 'app.mjs'];
  const { inKeys, betweenKeys } = JSON.parse(project.run('env', ...command));
  expect(betweenKeys).toBeGreaterThan(2);
  // A full collection is rare, and may still come at any time. Left to Node 20, two in five come within a key.
  expect(inKeys).toBeLessThanOrEqual(betweenKeys / 10);
});
