// Module hooks that run beneath tsx. They make the app's files ES modules with automatic JSX, whatever its
// package.json and tsconfig.json say, and give it the command's own React and Nematic.
import type { InitializeHook, LoadHook, ResolveHook } from 'node:module';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { receiveMessageOnPort } from 'node:worker_threads';
import { copyOf, parseCopySpecifier, withCopy } from './copies.ts';
import { type HookReport, type HookSettings, stampOf, type Versions } from './messages.ts';
import { ENTRY_URL, isAppUrl } from './own-files.ts';
import { readSourceText } from './source-text.ts';

const NEMATIC_ENTRY = /^nematic(?:\/(emulator|gpio|i2c|serial|testing))?$/;
const ESM_SYNTAX = /^\s*(import|export)(\s+\w|\s*[{*'"])/m;
const COMMONJS_SYNTAX = /\bmodule\.exports\b|\bexports\.|\brequire\(/;
const JSX_SYNTAX = /<\/[\w.]*>|\/>/;
/** React's production build has no jsxDEV, which a tsconfig.json may ask for. */
const PRODUCTION_JSX = `data:text/javascript,export { Fragment, jsx as jsxDEV } from 'react/jsx-runtime'`;

// Node gives hooks no other place for their state.
let settings: HookSettings;
let versions: Versions = new Map();

const report = (message: HookReport) => settings.port?.postMessage(message);

function appFile(url: string | undefined): string | undefined {
  return url !== undefined && isAppUrl(url) ? fileURLToPath(url) : undefined;
}

function isEsModule(file: string): boolean {
  if (/\.(tsx|jsx|mts|mjs)$/.test(file)) return true;
  if (!/\.[jt]s$/.test(file)) return false;
  try {
    const source = readSourceText(file);
    return ESM_SYNTAX.test(source) || !COMMONJS_SYNTAX.test(source);
  } catch {
    // `load` meets the same error, after the file is put under watch.
    return true;
  }
}

function withVersion(url: string, file: string): string {
  const { port } = settings;
  for (let next = port && receiveMessageOnPort(port); port && next; next = receiveMessageOnPort(port)) {
    versions = next.message;
  }
  const versioned = new URL(url);
  if (versions.has(file)) versioned.searchParams.set('v', String(versions.get(file)));
  return versioned.href;
}

export const initialize: InitializeHook<HookSettings> = (given) => {
  settings = given;
};

export const resolve: ResolveHook = async (specifier, context, next) => {
  const [isNematic, entry = 'index'] = NEMATIC_ENTRY.exec(specifier) ?? [];
  if (isNematic) return next(new URL(entry + extname(ENTRY_URL), ENTRY_URL).href, context);
  if (specifier === 'react/jsx-dev-runtime' && process.env.NODE_ENV === 'production') {
    return { url: PRODUCTION_JSX, shortCircuit: true };
  }
  if (/^react(\/|$)/.test(specifier)) return next(specifier, { ...context, parentURL: ENTRY_URL });

  const asked = parseCopySpecifier(specifier);
  const { parentURL } = context;
  const importer = appFile(parentURL);
  try {
    const resolved = await next(asked?.url ?? specifier, context);
    const file = appFile(resolved.url);
    if (file === undefined) return resolved;
    if (importer) report({ type: 'import', file, importer });
    const format = isEsModule(file) ? 'module' : resolved.format;
    const url = withCopy(withVersion(resolved.url, file), asked?.copy ?? copyOf(parentURL));
    return { ...resolved, url, format };
  } catch (error) {
    if (importer && /^(\.|\/|file:)/.test(specifier)) {
      report({ type: 'missing', file: fileURLToPath(new URL(specifier, parentURL)) });
    }
    throw error;
  }
};

export const load: LoadHook = async (url, context, next) => {
  const file = appFile(url);
  if (file === undefined) return next(url, context);
  report({ type: 'read', file, stamp: stampOf(file), isCopy: copyOf(url) > 0 });
  if (!isEsModule(file)) return next(url, context);
  let source = readSourceText(file);
  if (settings.port) {
    source = (await import('./refresh-transform.ts')).withRefresh(file, source, copyOf(url));
  } else if (/\.m?js$/.test(file) && JSX_SYNTAX.test(source)) {
    // tsx takes JSX only from a file that is named for it.
    source = (await import('./refresh-transform.ts')).withoutJsx(file, source);
  } else if (file.endsWith('x')) {
    // At the end, where it moves no line or column.
    source += '\n/* @jsxRuntime automatic */ /* @jsxImportSource react */\n';
  }
  return { format: 'module', source, shortCircuit: true };
};
