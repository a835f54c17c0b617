import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';

const UTF_32_MARKS = ['fffe0000', '0000feff'];

/** Told by the byte-order mark, or by the zero beside the ASCII character that code begins with. */
function utf16Order([first, second]: Uint8Array): 'le' | 'be' | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'be';
  return undefined;
}

/** In the form of esbuild's errors, so that one reader finds the place in both. */
function refusal(file: string, problem: string, line = 1, column = 0): Error {
  return new SyntaxError(`${file}:${line}:${column}: ERROR: ${problem} Save the file as UTF-8.`);
}

function notUtf8(file: string, bytes: Buffer): Error {
  const lines = bytes.toString('latin1').split('\n');
  const index = lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1')));
  const column = Buffer.from(lines[index], 'latin1').toString().indexOf('\uFFFD');
  const problem = 'This is not UTF-8, but an older encoding such as Windows-1252 or Shift JIS.';
  return refusal(file, problem, index + 1, column);
}

/**
 * The text of a source file in UTF-8 or UTF-16, without its byte-order mark. A file does not say which code page it
 * is in, and a guess would put wrong letters on the glass, so any other encoding is refused.
 */
export function readSourceText(file: string): string {
  const bytes = readFileSync(file);
  if (UTF_32_MARKS.includes(bytes.toString('hex', 0, 4))) throw refusal(file, 'The encoding is UTF-32.');
  const order = utf16Order(bytes);
  if (order === undefined && !isUtf8(bytes)) throw notUtf8(file, bytes);
  if (order && bytes.length % 2 === 1) throw refusal(file, 'The encoding is UTF-16, but a byte is missing.');
  return (order === 'be' ? bytes.swap16() : bytes)
    .toString(order ? 'utf16le' : 'utf8')
    .replace(/^\uFEFF/, '');
}
