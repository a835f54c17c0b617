import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

const inDocs = readdirSync(join(ROOT, 'docs'), { recursive: true }).map((name) => `docs/${name}`);

export const readPage = (name) => ({
  name,
  text: readFileSync(join(ROOT, name), 'utf8').replaceAll('\r\n', '\n'),
});

/** `PAGE=menus` keeps only the pages whose path matches. */
export const PAGES = ['README.md', 'CONTRIBUTING.md', ...inDocs]
  .filter((name) => name.endsWith('.md') && new RegExp(process.env.PAGE ?? '').test(name))
  .map(readPage);

export function compile(files, overrides = {}) {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const chosen = { ...options, noUnusedLocals: false, noUnusedParameters: false, ...overrides };
  const host = ts.createCompilerHost(chosen);
  // As tsc does.
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  return ts.createProgram(files, chosen, host);
}
