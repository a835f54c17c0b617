// Finds the examples in the docs, and checks the output that stands under them. CONTRIBUTING.md has the notation.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { render } from 'nematic/testing';
import { PNG } from 'pngjs';
import { createElement } from 'react';
import { afterAll, expect } from 'vitest';
import { PAGES, ROOT, readPage } from './project.ts';

const EXAMPLE = /^```tsx?\n(.*?)^```/gms;
const OUTPUT =
  /^<!-- (shows|prints|tested)\b ?([^\n]*?) ?-->\n+(?:```text\n(.*?)^```|!\[[^\n]*?\]\(([^)]+)\))/gms;
const isWriting = process.env.WRITE_DOCS === '1';

const outputsIn = (page, text) =>
  [...text.matchAll(OUTPUT)].map(({ 1: kind, 2: script, 3: expected, 4: picture, index }, position) => ({
    page,
    kind,
    script,
    expected,
    picture,
    index,
    position,
  }));

const nameOf = (code) => /^\/\/ ([\w.-]+\.[cm]?tsx?)\n/.exec(code)?.[1];

/** The numbered guides build one project, so each starts with the named files of those before it. */
function inheritedBy(page) {
  const number = (name) => Number(/^docs\/guides\/(\d+)-/.exec(name)?.[1]);
  return readdirSync(join(ROOT, 'docs/guides'))
    .map((name) => `docs/guides/${name}`)
    .filter((name) => number(name) < number(page))
    .sort((a, b) => number(a) - number(b))
    .flatMap((name) => [...readPage(name).text.matchAll(EXAMPLE)].map(([, code]) => code))
    .filter(nameOf);
}

/** Writes each example to a file. One that starts with a comment such as `// app.tsx` gets that name, for others to import. */
export function writeExamples(pages = PAGES) {
  mkdirSync(join(ROOT, '.cache'), { recursive: true });
  const folder = mkdtempSync(join(ROOT, '.cache/docs-examples-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  function write(page, name, code) {
    const file = join(folder, page.replace(/\.md$/, ''), name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, code);
    return file;
  }
  for (const { name } of pages) for (const code of inheritedBy(name)) write(name, nameOf(code), code);
  return pages.flatMap(({ name, text }) =>
    [...text.matchAll(EXAMPLE)].map(({ 1: code, index }, position, all) => {
      const line = text.slice(0, index).split('\n').length;
      const file = write(name, nameOf(code) ?? `line-${line}.tsx`, code);
      const end = all[position + 1]?.index ?? text.length;
      const outputs = outputsIn(name, text).filter((output) => output.index > index && output.index < end);
      return {
        place: `${name}:${line}`,
        file,
        hasTests: code.includes("from 'vitest'"),
        shown: outputs.filter(({ kind }) => kind === 'shows'),
        printed: outputs.find(({ kind }) => kind === 'prints'),
        tested: outputs.filter(({ kind }) => kind === 'tested'),
      };
    }),
  );
}

export function expectPrinted(found, { page, expected, position }) {
  const text = `${found.replace(/^\n+/, '').trimEnd()}\n`;
  if (!isWriting) return expect(text).toBe(expected);
  const path = join(ROOT, page);
  let count = 0;
  const rewrite = (old) => (count++ === position ? old.replace(/(?<=```text\n).*(?=```)/s, () => text) : old);
  writeFileSync(path, readFileSync(path, 'utf8').replace(OUTPUT, rewrite));
}

function expectPicture(png, { page, picture }) {
  const path = join(ROOT, dirname(page), picture);
  if (isWriting) return writeFileSync(path, png);
  const dotsOf = (bytes) => PNG.sync.read(Buffer.from(bytes)).data;
  expect(dotsOf(png).equals(dotsOf(readFileSync(path))), `${picture} is out of date`).toBe(true);
}

export const expectOutput = (lcd, output) =>
  output.picture ? expectPicture(lcd.png(), output) : expectPrinted(String(lcd), output);

/** The script is a panel, and then keys and waits such as `500ms`. */
export async function expectShown(App, output) {
  const [panel, ...steps] = output.script.split(' ');
  const lcd = await render(createElement(App), { panel: panel.startsWith('{') ? JSON.parse(panel) : panel });
  for (const step of steps)
    await (/^\d+ms$/.test(step) ? lcd.advance(Number.parseInt(step, 10)) : lcd.press(step));
  expectOutput(lcd, output);
  await lcd.unmount();
}
