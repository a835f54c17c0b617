import { isUtf8 } from 'node:buffer';
import { readFileSync, writeSync } from 'node:fs';
import { relative } from 'node:path';

const UTF_32_MARKS = ['fffe0000', '0000feff'];

/** Told by the byte-order mark, or by the zero beside the ASCII character that code begins with. */
function utf16Order([first, second]: Uint8Array): 'le' | 'be' | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'be';
  return undefined;
}

/** In the form of esbuild's errors, so that one reader finds the place in both. */
function refusal(file: string, problem: string): Error {
  return new SyntaxError(`${file}:1:0: ERROR: ${problem} Save the file as UTF-8.`);
}

/** Line by line, since a file that two editors have saved can hold both encodings. */
function fromCodePage(file: string, bytes: Buffer, warn: (message: string) => void): string {
  const lines = bytes
    .toString('latin1')
    .split('\n')
    .map((line) => Buffer.from(line, 'latin1'));
  const place = `${relative('.', file)}:${lines.findIndex((line) => !isUtf8(line)) + 1}`;
  warn(`${place} is not UTF-8, so it is read as Windows-1252. If its letters are wrong, save it as UTF-8.`);
  const decoder = new TextDecoder('windows-1252');
  // Without `stream`, some versions of Node decode Latin-1, which has no euro sign.
  return lines
    .map((line) => (isUtf8(line) ? line.toString() : decoder.decode(line, { stream: true })))
    .join('\n');
}

const warned = new Set<string>();

/** Written at once, since what the thread of the module hooks prints in the usual way can be lost at exit. */
function warnOnce(message: string): void {
  if (!warned.has(message)) writeSync(2, `nematic: ${message}\n`);
  warned.add(message);
}

/**
 * The text of a source file in UTF-8 or UTF-16, without its byte-order mark. A file does not say which code page it
 * is in, so any other is read as the commonest, with a warning.
 */
export function readSourceText(file: string, warn = warnOnce): string {
  const bytes = readFileSync(file);
  if (UTF_32_MARKS.includes(bytes.toString('hex', 0, 4))) throw refusal(file, 'The encoding is UTF-32.');
  const order = utf16Order(bytes);
  if (order && bytes.length % 2 === 1) throw refusal(file, 'The encoding is UTF-16, but a byte is missing.');
  if (order === 'be') bytes.swap16();
  const text =
    order || isUtf8(bytes) ? bytes.toString(order ? 'utf16le' : 'utf8') : fromCodePage(file, bytes, warn);
  return text.replace(/^\uFEFF/, '');
}
