import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { USER_ENV } from '@nematic/harness';
import { describe, expect, onTestFinished, test } from 'vitest';
import { COUNTER, eventually, RECORDING_CONFIG, useProject } from './project.ts';

const project = useProject();

/** Runs `dev` on a recording device whose key has been pressed once. */
async function developing(files, first = 'Count 0', pressed = 'Count 1') {
  const folder = project({ 'app.tsx': COUNTER, 'nematic.config.ts': RECORDING_CONFIG, ...files });
  const dev = folder.start('dev', 'app.tsx');
  const row = () => folder.deviceLog().findLast((entry) => 'row' in entry)?.row;
  await eventually(row).toBe(first);
  dev.child.kill('SIGUSR2');
  await eventually(row).toBe(pressed);
  return { ...folder, dev, row };
}

describe('hot reload', () => {
  test('a save keeps the state, and writes only the changed cell to the device', async () => {
    const { edit, row, deviceLog, dev } = await developing();
    const before = deviceLog().length;
    edit('app.tsx', 'Count {', 'Mount {');
    await eventually(row).toBe('Mount 1');
    expect(deviceLog().slice(before)).toEqual([{ event: 'write', writes: 2, row: 'Mount 1' }]);
    expect(await dev.stop('SIGINT')).toMatchObject({ code: 0, stderr: '' });
    expect(deviceLog().slice(-2)).toMatchObject([{ row: '' }, { event: 'close' }]);
  });

  test('imported files reload, and modules that are not touched do not run again', async () => {
    const { edit, row, dev, write } = await developing({
      'app.tsx': `import { createContext } from 'react';\nimport { Counter } from './parts/Counter';\nconsole.log('app ran');\nconst Context = createContext(0);\nexport default function App() { return <Context value={1}><Counter /></Context>; }`,
      'parts/Counter.tsx': `import words from '../words.json';\nimport { gap } from './gap.js';\n${COUNTER.replace('default function App', 'function Counter').replace('Count {', '{words.count}{gap}{')}`,
      'parts/gap.js': `export const gap = ' ';`,
      'words.json': '{ "count": "Count" }',
    });
    write('words.json', '{ "count": "Total" }');
    await eventually(row).toBe('Total 1');
    edit('parts/gap.js', `' '`, `': '`);
    await eventually(row).toBe('Total: 1');
    edit('parts/Counter.tsx', '{count}<', '{count}!<');
    await eventually(row).toBe('Total: 1!');
    expect(dev.stdout().match(/app ran/g)).toHaveLength(1);
  });

  test('a lazy component reloads in place', async () => {
    const { edit, row } = await developing({
      'app.tsx': `import { lazy, Suspense } from 'react';\nconst Page = lazy(() => import('./Page'));\nexport default function App() { return <Suspense><Page /></Suspense>; }`,
      'Page.tsx': COUNTER,
    });
    edit('Page.tsx', 'Count {', 'Mount {');
    await eventually(row).toBe('Mount 1');
  });

  test('a component with no name keeps its state too', async () => {
    const { edit, row } = await developing({ 'app.tsx': COUNTER.replace('function App()', '() =>') });
    edit('app.tsx', 'Count {', 'Mount {');
    await eventually(row).toBe('Mount 1');
  });

  test('a change of hooks starts the component afresh', async () => {
    const { edit, row } = await developing();
    edit('app.tsx', '  const [count', `  useState('new');\n  const [count`);
    await eventually(row).toBe('Count 0');
  });

  test('a syntax error shows its place, and the state outlives it', async () => {
    const { edit, row, dev } = await developing();
    edit('app.tsx', 'count + 1', 'count + ');
    await eventually(dev.stdout).toMatch(
      /app.tsx:6:35: SyntaxError: .*\n.*\n.*\n {2}6 \| {3}useInput.*\n {4}\| {35}\^/,
    );
    expect(row()).toBe('Count 1');
    edit('app.tsx', 'count + )', 'count + 10)');
    await eventually(dev.stdout).toContain('Reloaded app.tsx');
    dev.child.kill('SIGUSR2');
    await eventually(row).toBe('Count 11');
  });

  test('a render error shows its place, and the next save recovers on the same connection', async () => {
    const { edit, row, dev, deviceLog } = await developing();
    edit('app.tsx', '{count}<', '{cuont}<');
    await eventually(dev.stdout).toContain('app.tsx:7:23: ReferenceError: cuont is not defined');
    await eventually(row).toBe('Error: cuont is');
    edit('app.tsx', 'cuont', 'count');
    await eventually(row).toBe('Count 0');
    expect(deviceLog().filter(({ event }) => event !== 'write')).toEqual([{ event: 'open' }]);
  });

  test("an error that Nematic throws is placed at the app's component", async () => {
    const { edit, dev } = await developing();
    edit('app.tsx', '<Text>', '<Text wrap="sideways">');
    await eventually(dev.stdout).toMatch(/app.tsx:\d+:\d+: .*sideways/);
  });

  test('an import of a file that is yet to be written recovers when it is', async () => {
    const { edit, write, row, dev, path } = await developing();
    edit(
      'app.tsx',
      'Count {count}</Text>;\n}',
      `{word} {count}</Text>;\n}\nimport { word } from './new/word';`,
    );
    await eventually(dev.stdout).toContain('app.tsx:9: Cannot find the file new/word.');
    write('new/word.ts', `throw new Error('Early');\nexport const word = 'Word';`);
    await eventually(dev.stdout).toContain('new/word.ts:1:7: Early');
    edit('new/word.ts', `throw new Error('Early');`, '');
    await eventually(row).toBe('Word 1');
    rmSync(path('new'), { recursive: true });
    await eventually(() => dev.stdout().match(/Cannot find the file/g)).toHaveLength(2);
    write('new/word.ts', `export const word = 'Back';`);
    await eventually(row).toBe('Back 1');
  });

  test('an app whose import is broken at the start comes up at the first good save', async () => {
    const { start, write } = project({
      'app.tsx': `export { default } from './real';`,
      'real.tsx': 'export default <',
    });
    const dev = start('dev', 'app.tsx');
    await eventually(dev.stdout).toMatch(/real.tsx:1:\d+: SyntaxError/);
    write('real.tsx', COUNTER);
    await eventually(dev.row).toBe('Count 0');
  });

  test('an app that has exited, or thrown from a timer, starts again at the next save', async () => {
    const { edit, row, dev, write } = await developing();
    edit('app.tsx', 'export default', `setTimeout(() => { throw new Error('Late'); });\nexport default`);
    await eventually(dev.stdout).toContain('app.tsx:4:26: Late');
    write(
      'app.tsx',
      `import { useApp } from 'nematic';\nimport { useEffect } from 'react';\nexport default function App() { const { exit } = useApp(); useEffect(() => exit(), []); return null; }`,
    );
    await eventually(dev.stdout).toContain('The app has exited');
    write('app.tsx', COUNTER);
    await eventually(row).toBe('Count 0');
  });

  test('a change to the config asks for a restart', async () => {
    const { edit, dev } = await developing();
    edit('nematic.config.ts', '16x2', '20x4');
    await eventually(dev.stdout).toContain('nematic.config.ts has changed. Start nematic again');
  });
});

describe('in a terminal', () => {
  function terminal({ folder, path, bin }, command) {
    const env = { ...USER_ENV, LANG: 'C.UTF-8', NEMATIC: bin };
    const tmux = (...args) =>
      execFileSync('tmux', ['-u', '-S', path('tmux'), ...args], { env, encoding: 'utf8' });
    tmux(
      '-f',
      '/dev/null',
      'new-session',
      '-d',
      '-x',
      '110',
      '-y',
      '30',
      '-c',
      folder,
      `${command}; sleep 600`,
    );
    onTestFinished(() => void tmux('kill-server'));
    return { tmux, screen: (...flags) => tmux('capture-pane', '-p', ...flags) };
  }

  test('keys work, logs go above the one picture, and Ctrl+C gives the terminal back', async () => {
    const folder = project({
      'app.tsx': COUNTER.replace('  return', `  console.log('log', count);\n  return`),
    });
    const command = 'stty -g > before; "$NEMATIC" dev app.tsx; echo "code $?"; stty -g > after; echo done';
    const { tmux, screen } = terminal(folder, command);
    await eventually(screen).toContain('Count 0');
    tmux('send-keys', 'Down', 'Enter');
    await eventually(screen).toMatch(/^log 0\nlog 1\nlog 2\n┌[^┌]*Count 2[^┌]*Ctrl\+C quits\s*$/);
    folder.edit('app.tsx', 'Count {', 'Mount {');
    await eventually(screen).toMatch(/Mount 2.*Reloaded app.tsx/s);
    tmux('send-keys', 'C-c');
    await eventually(screen).toMatch(/Mount 2.*code 0\ndone/s);
    expect(folder.read('after')).toBe(folder.read('before'));
    expect(tmux('display', '-p', '#{cursor_flag}').trim()).toBe('1');
  });

  test('it ends when its terminal is closed', async () => {
    const sayGoodbye = `import { writeFileSync } from 'node:fs';
      process.on('exit', () => writeFileSync('state', 'ended'));`;
    const folder = project({ 'app.tsx': `${sayGoodbye}\n${COUNTER}`, state: 'running' });
    const { tmux, screen } = terminal(folder, '"$NEMATIC" dev app.tsx');
    await eventually(screen).toContain('Count 0');
    tmux('respawn-pane', '-k', 'sleep 600');
    await eventually(() => folder.read('state')).toBe('ended');
  });

  test('NO_COLOR leaves out every colour', async () => {
    const command = (env) =>
      `export ${env}; "$NEMATIC" snapshot app.tsx; "$NEMATIC" panels 8x2; "$NEMATIC" oops; echo done`;
    const outputs = [];
    for (const env of ['NO_COLOR=1', 'NO_COLOR= COLORTERM=truecolor; unset NO_COLOR CI']) {
      const { screen } = terminal(project({ 'app.tsx': COUNTER }), command(env));
      await eventually(screen).toContain('done');
      outputs.push(screen('-e').includes('\x1b['));
    }
    expect(outputs).toEqual([false, true]);
  });
});
