// The example controller, as a user would run it: from the installed package.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CHECKOUT } from '@nematic/harness';
import { expect, test } from 'vitest';
import { eventually, useProject } from './project.ts';

const EXAMPLE = join(CHECKOUT, 'examples/uc1601');
const FILES = Object.fromEntries(
  readdirSync(EXAMPLE).map((name) => [name, readFileSync(join(EXAMPLE, name), 'utf8')]),
);
const NO_MODEL = 'no model: this is the frame';
const project = useProject();

const example = (files = {}) => project({ ...FILES, 'package.json': '{ "type": "module" }', ...files });
const withoutModel = { 'controller.ts': FILES['controller.ts'].replace(/^ {2}model:.*$/m, '') };
const pictureIn = (text) => text.match(/┌[^┘]*┘/g)?.at(-1);

function script(body) {
  const files = example({
    'main.tsx': `import { createElement } from 'react';
      import App from './app.tsx';
      import { uc1601 } from './controller.ts';
      const [app, panel] = [createElement(App), { controller: uc1601 }];
      ${body}`,
    'tsconfig.json': '{ "compilerOptions": { "jsx": "react-jsx" } }',
  });
  return {
    ...files,
    ended: files.run('env', 'NODE_V8_COVERAGE=loaded', process.execPath, '--import', 'tsx', 'main.tsx'),
  };
}

/** The files with a chip's model in them that a script has loaded. */
function modelsLoaded({ path, read }) {
  const urls = readdirSync(path('loaded')).flatMap((name) =>
    JSON.parse(read(`loaded/${name}`)).result.map(({ url }) => url),
  );
  const files = urls
    .filter((url) => /^file:.*(\/nematic\/dist\/.*\.js|\/model\.ts)$/.test(url))
    .map((url) => fileURLToPath(url));
  return [...new Set(files)].filter((file) => readFileSync(file, 'utf8').includes('undefined-command'));
}

test('the controller is under 80 lines, and the example imports only public entries', () => {
  expect(FILES['controller.ts'].split('\n').length).toBeLessThan(80);
  const imports = Object.values(FILES).flatMap((text) =>
    [...text.matchAll(/from '(.*)'/g)].map(([, name]) => name),
  );
  expect(imports.filter((name) => !/^(nematic(\/\w+)?|react|vitest|\.\/[\w.]+)$/.test(name))).toEqual([]);
});

test('render sends it to a backend, and loads no model', async () => {
  const run = script(`import { render } from 'nematic';
    const backend = { open() {}, write: ({ writes }) => console.log(writes.filter(({ kind }) => kind === 'data').length), close() {} };
    await render(app, { panel, backend }).unmount();`);
  expect(await run.ended).toEqual({ code: 0, stdout: '1024\n', stderr: '' });
  expect(modelsLoaded(run)).toEqual([]);
});

test('render shows it in the terminal, and then loads the models', async () => {
  const run = script(
    `import { render } from 'nematic';\nawait render(app, { panel, inputs: [] }).unmount();`,
  );
  const { code, stdout, stderr } = await run.ended;
  expect([code, stderr]).toEqual([0, '']);
  expect(pictureIn(stdout)).toMatch(/[▀▄█]/);
  expect(modelsLoaded(run)).toHaveLength(2);
});

test('the test library drives it, and it passes the checks', async () => {
  const { ended } = script(`import { checkController, render } from 'nematic/testing';
    const lcd = await render(app, { panel });
    await lcd.press('up');
    console.log(lcd.lines()[0], (await checkController(panel)).hasModel);
    await lcd.unmount();`);
  expect(await ended).toEqual({ code: 0, stdout: 'UC1601: 1 keys true\n', stderr: '' });
});

test('snapshot gives the same picture with the model and without, and says which', async () => {
  const modelled = await example().nematic('snapshot', 'app.tsx', '--keys', 'up');
  const bare = await example(withoutModel).nematic('snapshot', 'app.tsx', '--keys', 'up');
  expect(modelled).toMatchObject({ code: 0, stdout: expect.stringMatching(/[▀▄█]/), stderr: '' });
  expect(bare).toMatchObject({ code: 0, stdout: `${modelled.stdout}${NO_MODEL}\n` });
});

test.each([
  ['with its model', {}, false],
  ['without', withoutModel, true],
])('dev shows it and reloads it, %s', async (_, files, isFrame) => {
  const { start, edit } = example(files);
  const dev = start('dev', 'app.tsx');
  await eventually(() => pictureIn(dev.stdout())).toMatch(/[▀▄█]/);
  const first = pictureIn(dev.stdout());
  edit('app.tsx', ' keys<', ' presses<');
  await eventually(() => pictureIn(dev.stdout())).not.toBe(first);
  const { code, stdout, stderr } = await dev.stop('SIGINT');
  expect([code, (stdout + stderr).includes('no model')]).toEqual([0, isFrame]);
});
