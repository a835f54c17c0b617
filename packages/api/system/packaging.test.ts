import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT, copyOfCheckout, installedProject, run } from '@nematic/harness';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const TOOLS = ['typescript@6.0.3', '@types/react@19', '@types/node@20'];

const APP = `
import { Box, Menu, Text, render } from 'nematic';
import { emulator } from 'nematic/emulator';
import { buttons, encoder, gpio } from 'nematic/gpio';
import { i2c } from 'nematic/i2c';
import { serial } from 'nematic/serial';
import { render as renderForTest } from 'nematic/testing';
import { useState } from 'react';

function Thermostat() {
  const [target, setTarget] = useState(21);
  return (
    <Box flexDirection="column" height="100%">
      <Box justifyContent="space-between"><Text>Котёл</Text><Text>{target}°C</Text></Box>
      <Menu><Menu.Number label="Target" value={target} min={5} max={30} onChange={setTarget} /></Menu>
    </Box>
  );
}

// @ts-expect-error The types must be real ones, not any.
const wrong = <Box flexDirection="sideways" />;

const lcd = await renderForTest(<Thermostat />, { panel: 'WH1202A-YGH-CT' });
await lcd.press('enter', 'up', 'enter');

const backend = emulator();
const app = render(<Text font="10x20">北京</Text>, { panel: 'WG240128B-TFH-VZ', backend });
await app.unmount();

console.log(JSON.stringify({
  header: lcd.lines()[0],
  hasInk: backend.pixels().data.includes(1),
  png: String.fromCharCode(...lcd.png().subarray(1, 4)),
  factories: [buttons, encoder, gpio, i2c, serial].map((factory) => typeof factory).join(),
}));
`;

const TSCONFIG = {
  compilerOptions: { module: 'nodenext', target: 'es2022', jsx: 'react-jsx', strict: true, types: ['node'] },
};

function gitUrl() {
  const repository = copyOfCheckout();
  const git = (...args) =>
    run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@localhost', ...args);
  git('init', '-q');
  git('add', '-A');
  git('commit', '-q', '-m', 'Copy the work tree');
  return { from: `git+file://${repository}`, repository };
}

describe.each([
  ['the packed tarball', () => ({})],
  ['a git URL', gitUrl],
])('installed from %s', (_name, prepare) => {
  let project;
  let origin;
  beforeAll(() => {
    origin = prepare();
    project = installedProject({ from: origin.from, also: TOOLS });
  });
  afterAll(() => {
    project?.remove();
    if (origin.repository) rmSync(origin.repository, { recursive: true });
  });

  test('an app type-checks against every entry, compiles and runs', () => {
    project.write('app/package.json', '{ "type": "module" }');
    project.write('app/tsconfig.json', JSON.stringify(TSCONFIG));
    project.write('app/app.tsx', APP);
    project.run('npx', 'tsc', '-p', 'app');
    expect(JSON.parse(project.run('node', 'app/app.js'))).toEqual({
      header: 'Котёл   22°C',
      hasInk: true,
      png: 'PNG',
      factories: 'function,function,function,function,function',
    });
  });

  test('with no backend and no terminal, an app prints its screen and ends', () => {
    project.write(
      'hello.mjs',
      `import { render, Text } from 'nematic'; import { createElement } from 'react';
       await render(createElement(Text, null, 'Hello'), { panel: '8x1' }).waitUntilExit();`,
    );
    expect(project.run('node', 'hello.mjs')).toContain('│Hello   │');
  });

  test("importing 'nematic' loads no native code and nothing of the command", () => {
    project.write(
      'imports.mjs',
      `import { createRequire } from 'node:module';
       await import('nematic');
       const { sharedObjects } = process.report.getReport();
       console.log([...sharedObjects, ...Object.keys(createRequire(import.meta.url).cache)].join('\\n'));`,
    );
    const loaded = project.run('node', 'imports.mjs');
    expect(loaded).toContain('react-reconciler');
    expect(loaded).not.toMatch(
      /\.node$|node_modules\/(koffi|@?serialport|commander|ws|tsx|esbuild|react-refresh)\//m,
    );
  });

  test('the command runs', () => {
    expect(project.run(project.bin, 'panels')).toContain('WG240128B-TFH-VZ');
  });

  test('no file names a workspace package', () => {
    const dist = join(project.folder, 'node_modules/nematic/dist');
    const leaks = readdirSync(dist).filter((file) =>
      /['"]@nematic\//.test(readFileSync(join(dist, file), 'utf8')),
    );
    expect(leaks).toEqual([]);
  });

  test('publint finds nothing to mend', () => {
    const installed = join(project.folder, 'node_modules/nematic');
    const report = run(
      CHECKOUT,
      'node_modules/.bin/publint',
      installed,
      '--strict',
      '--pack',
      'false',
      '--level',
      'warning',
    );
    expect(report).toContain('All good');
  });
});
