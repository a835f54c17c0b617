import { pathToFileURL } from 'node:url';
import { transformSync } from 'oxc-transform';
import { REFRESH_GLOBAL } from './messages.ts';

/** In the form of esbuild's errors, so that one reader finds the place in both. */
function syntaxError(file: string, source: string, message: string, byteOffset = 0): Error {
  const lines = Buffer.from(source).subarray(0, byteOffset).toString().split('\n');
  return new SyntaxError(`${file}:${lines.length}:${lines[lines.length - 1].length}: ERROR: ${message}`);
}

function compile(file: string, source: string, refresh: boolean): { code: string; mapComment: string } {
  const { code, map, errors } = transformSync(file, source, {
    lang: /\.m?js$/.test(file) ? 'jsx' : undefined,
    sourceType: 'module',
    sourcemap: true,
    jsx: { runtime: 'automatic', importSource: 'react', development: refresh, refresh },
  });
  const error = errors.find(({ severity }) => severity === 'Error');
  if (error) throw syntaxError(file, source, error.message, error.labels[0]?.start);
  const sourceMap = Buffer.from(JSON.stringify({ ...map, sources: [pathToFileURL(file).href] }));
  return {
    code,
    mapComment: `//# sourceMappingURL=data:application/json;base64,${sourceMap.toString('base64')}`,
  };
}

export function withoutJsx(file: string, source: string): string {
  const { code, mapComment } = compile(file, source, false);
  return `${code}\n${mapComment}`;
}

/** Compiles a module so that it registers its components, and the hooks that they call, with Fast Refresh. */
export function withRefresh(file: string, source: string, copy = 0): string {
  const { code, mapComment } = compile(file, source, true);
  const runtime = `globalThis[Symbol.for(${JSON.stringify(REFRESH_GLOBAL)})]`;
  // Function declarations are hoisted, so they can follow the code and leave its source map true.
  return [
    code,
    `function $RefreshReg$(type, name) { ${runtime}.register(type, ${JSON.stringify(`${file} ${copy} `)} + name); }`,
    `function $RefreshSig$() { return ${runtime}.createSignatureFunctionForTransform(); }`,
    mapComment,
  ].join('\n');
}
