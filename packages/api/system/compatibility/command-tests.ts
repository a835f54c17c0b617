import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Project, USER_ENV } from '@nematic/harness';
import { GifReader } from 'omggif';
import { PNG } from 'pngjs';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import type { Projects } from './projects.ts';
import { sameOrSlower } from './same-or-slower.ts';

const FILES = {
  'app.tsx': `import { Text, useInput, useNow } from 'nematic';
import { useState } from 'react';
export default function App() {
  const [keys, setKeys] = useState('');
  useInput((key, { long }) => setKeys(keys + (long ? '!' : key[0])));
  return <Text>{'Keys ' + keys + '\\n' + useNow().toTimeString().slice(0, 8)}</Text>;
}`,
  'bye.tsx': `import { Text, useApp } from 'nematic';
import { useEffect } from 'react';
export default function App() {
  const { exit } = useApp();
  useEffect(() => exit(), []);
  return <Text>Bye</Text>;
}`,
  'emulated.config.ts': `import { emulator } from 'nematic/emulator';
export default { panel: '20x2', backend: emulator(), repairEveryMs: 60_000 };`,
  'beside/app.tsx': `export { default } from '../bye.tsx';`,
  'beside/nematic.config.ts': `export default { panel: '8x1' };`,
};

const eventually = (read) => expect.poll(read, { timeout: 60_000 });

function nematic({ bin, folder }: Project, line: string) {
  const options = { cwd: folder, env: USER_ENV, encoding: 'utf8', timeout: 120_000 } as const;
  const { status, stdout, stderr } = spawnSync(bin, line.split(' '), options);
  return { status, stdout, stderr };
}

function started({ bin, folder }: Project, line: string) {
  const child = spawn(bin, line.split(' '), {
    cwd: folder,
    env: USER_ENV,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      output += text;
    });
  }
  const exited = once(child, 'exit');
  return { output: () => output, stop: () => child.kill('SIGTERM') && exited.then(([code]) => code) };
}

export function testCommandLines(projects: Projects) {
  const both = () => [projects.released, projects.upgraded];
  beforeAll(() => {
    for (const { write } of both()) for (const [name, text] of Object.entries(FILES)) write(name, text);
  });

  test.each(['', 'dev', 'run', 'snapshot', 'doctor', 'init', 'panels'])(
    '"nematic %s" has every flag that it had',
    (command) => {
      const [released, upgraded] = both().map((project) =>
        nematic(project, `${command} --help`.trim()).stdout.match(/(?<=^ {2}(-\w, )?)--?\w[\w-]*/gm),
      );
      expect(upgraded).toEqual(expect.arrayContaining(released));
    },
  );

  test.each([
    'snapshot app.tsx --keys down*2,enter:long,500ms,next --pace 1s --duration 1m --now 2030-05-01T23:58',
    'snapshot app.tsx -p 20x4,rom=A02 -k back,left -d 2000 --dots ascii',
    'snapshot app.tsx --panel WG240128B-TFH-VZ,fontWidth=6 --dots braille',
    'snapshot beside/app.tsx --dots quadrants',
    'snapshot beside/app.tsx --no-config --dots blocks',
    'run bye.tsx --config emulated.config.ts --emulator',
  ])('"nematic %s" prints what it did', (line) => {
    const [released, upgraded] = both().map((project) => nematic(project, line));
    expect(released).toMatchObject({ status: 0, stdout: expect.stringContaining('┌') });
    expect(upgraded).toEqual(released);
  });

  test('snapshot saves the pictures that it did', () => {
    const [released, upgraded] = both().map((project) => {
      nematic(project, 'snapshot app.tsx -p WH1202A-YGH-CT -d 2s --scale 2 --png out/a.png --gif out/a.gif');
      const read = (name) => readFileSync(join(project.folder, 'out', name));
      return { png: PNG.sync.read(read('a.png')).data, frames: new GifReader(read('a.gif')).numFrames() };
    });
    expect(upgraded.png.equals(released.png)).toBe(true);
    expect(upgraded.frames).toBe(released.frames);
  });

  test('panels still lists each panel, with the fields that it had', () => {
    const [released, upgraded] = both().map((project) =>
      Object.fromEntries(
        JSON.parse(nematic(project, 'panels --json').stdout).map((panel) => [panel.name, panel]),
      ),
    );
    expect(upgraded).toMatchObject(sameOrSlower(released));
    const json = '{"controller":"t6963c","width":160,"height":80,"ramBytes":32768}';
    expect(
      nematic(projects.upgraded, `panels 16x1,split=false sh1106:128x32,rotation=180 ${json}`).status,
    ).toBe(0);
  });

  // Each device is a path that does not exist. Flags that were refused would give 2.
  test.each([
    '--gpio rs=25,e=24,data=23,17,18,22,chip=ABSENT',
    '--i2c bus=ABSENT,address=0x20,board=mjkdz',
    '--serial ABSENT',
    '--serial ABSENT,protocol=serlcd',
  ])('"nematic run app.tsx %s" gets as far as opening the device', (flags) => {
    const absent = join(projects.upgraded.folder, 'absent');
    const outcome = nematic(projects.upgraded, `run app.tsx -p 16x2 ${flags.replace('ABSENT', absent)}`);
    expect(outcome).toMatchObject({ status: 1, stderr: expect.stringMatching(/absent|GPIO chip/) });
  });

  test('run waits for a display, tries its inputs, and ends with 0 on a signal', async () => {
    const absent = (name) => join(projects.upgraded.folder, `absent-${name}`);
    const inputs = `--buttons up=5,down=6,chip=${absent('buttons')} --encoder a=7,b=8,press=13,chip=${absent('encoder')}`;
    const running = started(
      projects.upgraded,
      `run app.tsx -p 16x2 --serial ${absent('port')} --wait ${inputs}`,
    );
    await eventually(running.output).toContain(absent('port'));
    await eventually(running.output).toMatch(/absent-buttons|GPIO chip/);
    expect(await running.stop()).toBe(0);
  });

  test('dev shows several panels, serves its page and takes keys from it', async () => {
    const running = started(projects.upgraded, 'dev app.tsx --panel 16x2 --panel 20x4 --web --port 0');
    await eventually(running.output).toMatch(/http:\/\/127\.0\.0\.1:\d+\//);
    const [url] = running.output().match(/http:\S+/);
    for (const route of ['', 'page.js', 'page.css', 'icon.svg'])
      expect((await fetch(url + route)).status).toBe(200);
    const page = new WebSocket(url.replace('http', 'ws'), { origin: url.slice(0, -1) });
    const heard = [];
    await once(
      page.on('message', (message) => heard.push(String(message))),
      'open',
    );
    await eventually(() => heard.join()).toContain('Keys');
    page.send(JSON.stringify({ type: 'key', key: 'up' }));
    for (const columns of [16, 20])
      await eventually(() => heard.join()).toContain(`"${'Keys u'.padEnd(columns)}"`);
    page.close();
    expect(await running.stop()).toBe(0);
  });

  test.each(['--pattern rom', '--pattern font-pin --panel t6963c:240x64', '--panel 16x2'])(
    'doctor takes %s',
    (flags) => {
      expect(nematic(projects.upgraded, `doctor -c emulated.config.ts --hold 0 ${flags}`)).toMatchObject({
        status: 0,
        stderr: '',
      });
    },
  );

  test("init writes the files that it did, and the release's starter shows what it did", () => {
    const [released, upgraded] = both().map((project) => {
      expect(nematic(project, 'init starter --panel 20x4').status).toBe(0);
      return readdirSync(join(project.folder, 'starter'));
    });
    expect(upgraded).toEqual(expect.arrayContaining(released));
    for (const name of released) {
      projects.upgraded.write(
        `starter/${name}`,
        readFileSync(join(projects.released.folder, 'starter', name)),
      );
    }
    const [before, after] = both().map((project) =>
      nematic(project, 'snapshot starter/app.tsx --keys enter,up'),
    );
    expect(after).toEqual({ ...before, status: 0 });
  });

  test('a mistake on the command line gives 2, and a failure 1', () => {
    const statuses = ['snapshot app.tsx --keys sideways', 'snapshot emulated.config.ts'].map(
      (line) => nematic(projects.upgraded, line).status,
    );
    expect(statuses).toEqual([2, 1]);
  });
}
