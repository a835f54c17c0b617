import { cpSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import { type Projects, packageOf } from './projects.ts';
import { typeBreaks } from './type-breaks.ts';

/** Edits to the release's declarations, each with the break that must be found, or none for an addition. */
const TRIAL_EDITS = [
  [/type Key = /, "$&'erase' | ", 'KeyHandler(key): may now be "erase"'],
  [/interface InputSource \{/, '$& reset(): void;', 'InputSource.reset: is new and required'],
  [/interface Clock \{/, '$& tick(): void;', 'Clock.tick: is new and required'],
  [/readonly lineSpacing\?: number;/, '', 'MenuProps.lineSpacing: is gone'],
  [/readonly planUs:/, 'readonly planUs?:', 'FrameStats.planUs: may now be undefined'],
  [/readonly correction\?:/, 'readonly correction:', 'QrCodeProps.correction: no longer takes undefined'],
  [/ \| 'classic'/, '', 'BorderStyle: no longer takes "classic"'],
  [/ \| 'operands'/, '', 'BreachKind: can no longer be "operands"'],
  [/advance\(ms: number/, 'advance(ms: 1', 'Lcd.advance(ms): was number, and is 1'],
  [/function useClock\(/, '$&name: string', 'useClock(name): is new and required'],
  [/function usePanel\(\): PanelInfo/, 'function usePanel(): any', 'usePanel(): has become any'],
  [/type TestKey, /, '', 'TestKey: is no longer exported from nematic/testing'],
  [/interface (App|Lcd|FrameStats) \{/g, '$& added(): void;'],
  [/interface (Backend|RenderOptions|ItemProps|BackendContext) \{/g, '$& readonly added?: number;'],
  [/type FontName = /, "$&'4x6' | "],
  [/function loadFont\(path: string \| URL/, '$& | Uint8Array, options?: object'],
  [/(interface InputContext \{.*?press\(key: Key)/s, "$1 | '7'"],
] as const;

export function testTypes(projects: Projects) {
  let root: string;
  let entries: string[];
  let program: ts.Program;

  const manifestOf = (project) => JSON.parse(readFileSync(join(packageOf(project), 'package.json'), 'utf8'));
  const filesIn = (folder) => readdirSync(join(root, folder)).map((name) => join(root, folder, name));
  const userFiles = () =>
    [...filesIn('user'), ...filesIn('examples')].filter((file) => /(?<!\.test)\.tsx?$/.test(file));
  const copied = (copy) => (entry) => join(root, copy, `${entry.split('/')[1] ?? 'index'}.d.ts`);
  function installed(entry) {
    const options = { module: ts.ModuleKind.NodeNext };
    const found = ts.resolveModuleName(
      entry,
      join(root, 'app.ts'),
      options,
      ts.sys,
      undefined,
      undefined,
      ts.ModuleKind.ESNext,
    );
    return found.resolvedModule?.resolvedFileName ?? `The declaration file of ${entry}`;
  }
  const breaksIn = (fileOf) =>
    typeBreaks(
      program,
      entries.map((name) => ({ name, old: copied('released')(name), now: fileOf(name) })),
    ).map(({ place, what }) => `${place}: ${what}`);

  beforeAll(() => {
    root = realpathSync(projects.upgraded.folder);
    entries = Object.keys(manifestOf(projects.released).exports)
      .filter((path) => path !== './package.json')
      .map((path) => join('nematic', path));
    // In one project, every version has the very same types of React and Node.
    for (const copy of ['released', 'edited'])
      cpSync(join(packageOf(projects.released), 'dist'), join(root, copy), { recursive: true });
    for (const file of filesIn('edited').filter((name) => name.endsWith('.d.ts'))) {
      const text = readFileSync(file, 'utf8');
      writeFileSync(
        file,
        TRIAL_EDITS.reduce((edited, [from, to]) => edited.replace(from, to), text),
      );
    }
    const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
    const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
    const declarations = [copied('released'), copied('edited'), installed].flatMap((fileOf) =>
      entries.map(fileOf),
    );
    program = ts.createProgram([...declarations, ...userFiles()], {
      ...options,
      typeRoots: [join(root, 'node_modules/@types')],
    });
  });

  test('every entry still exports each value that it did', () => {
    const script = `const kinds = {};
      for (const entry of ${JSON.stringify(entries)})
        for (const [name, value] of Object.entries(await import(entry))) {
          kinds[entry + ' ' + name] = typeof value;
          if (typeof value === 'function') for (const part in value) kinds[entry + ' ' + name + '.' + part] = typeof value[part];
        }
      console.log(JSON.stringify(kinds));`;
    const kindsIn = ({ run }) => JSON.parse(run(process.execPath, '--input-type=module', '--eval', script));
    const released = kindsIn(projects.released);
    expect(released).toMatchObject({ 'nematic Menu.Item': 'function', 'nematic/gpio keypad': 'function' });
    expect(kindsIn(projects.upgraded)).toMatchObject(released);
  });

  test('no exported type has changed in a way that breaks a program', () => {
    expect(breaksIn(installed)).toEqual([]);
  });

  test('the comparison finds each kind of break, and allows additions', () => {
    const found = breaksIn(copied('edited'));
    expect(found).toEqual(expect.arrayContaining(TRIAL_EDITS.flatMap(([, , expected]) => expected ?? [])));
    expect(found.filter((text) => /added|4x6|loadFont|"7"/.test(text))).toEqual([]);
  });

  test("the release's examples, and a user's screens and devices, compile", () => {
    const files = [...userFiles(), ...filesIn('examples/parts')];
    const diagnostics = files.flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)));
    expect(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({}))).toBe('');
  });
}
