// The recipe that needs the installed package. The others are in test/recipes.test.tsx.
import { installedProject } from '@nematic/harness';
import { expect, onTestFinished, test } from 'vitest';
import { readPage } from '../test/project.ts';

const HOST = `const { EventEmitter } = require('node:events');
const { setTimeout: sleep } = require('node:timers/promises');
const plugin = require('./plugin.cjs');

import('nematic/emulator').then(async ({ emulatedI2cBus, emulatedModule }) => {
  const player = new EventEmitter();
  const bus = emulatedI2cBus(emulatedModule('16x2', { warm: true }));
  const screens = [];
  for (const title of ['So What', 'Harbour Lights']) {
    const stop = await plugin.start(player, { bus });
    player.emit('track', title);
    for (let tries = 0; tries < 2000 && !bus.module.lines()[0].includes(title); tries++) await sleep(10);
    screens.push(bus.module.text());
    await stop();
  }
  console.log(JSON.stringify({ screens, stopped: bus.module.lines(), listeners: player.listenerCount('track') }));
});
`;

test('a CommonJS host starts, stops and restarts the plug-in, and then ends by itself', () => {
  const { text } = readPage('docs/guides/recipes/commonjs-plugin.md');
  const [, plugin, screen] = /^```cjs\n(.*?)^```\n+```text\n(.*?)\n```/ms.exec(text);
  const { run, write, remove } = installedProject();
  onTestFinished(remove);
  write('plugin.cjs', plugin);
  write('host.cjs', HOST);

  expect(JSON.parse(run(process.execPath, 'host.cjs'))).toEqual({
    screens: [expect.stringContaining('│So What         │'), screen],
    stopped: ['                ', '                '],
    listeners: 0,
  });
});
