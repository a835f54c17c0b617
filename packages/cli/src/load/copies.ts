// Under `dev`, each panel has its own copy of the app's modules, so that their stores are its own.
// Node runs a module once for each URL, so a copy's number goes in the URL. Copy 0 has none.
import { pathToFileURL } from 'node:url';

/** What to import for one copy of a file. The URL is in hex, so that tsx finds no extension or query to rewrite. */
export function copySpecifier(file: string, copy: number): string {
  return `nematic-copy:${copy}/${Buffer.from(pathToFileURL(file).href).toString('hex')}`;
}

export function parseCopySpecifier(specifier: string): { url: string; copy: number } | undefined {
  const [, copy, hex] = /^nematic-copy:(\d+)\/(\w+)$/.exec(specifier) ?? [];
  return hex === undefined ? undefined : { url: Buffer.from(hex, 'hex').toString(), copy: Number(copy) };
}

export function copyOf(url: string | undefined): number {
  return url?.startsWith('file:') ? Number(new URL(url).searchParams.get('copy')) : 0;
}

export function withCopy(url: string, copy: number): string {
  const marked = new URL(url);
  if (copy > 0) marked.searchParams.set('copy', String(copy));
  return marked.href;
}
