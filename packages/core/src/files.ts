import { constants, open } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { types } from 'node:util';
import { toError } from './errors.ts';

/** Far above any font or picture that suits an LCD. */
export const MOST_FILE_BYTES = 32 * 1024 * 1024;

const ADVICE: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file. A relative path starts from the working directory',
  EACCES: 'permission is denied. Let this user read it',
};

function checkLength(length: number): void {
  if (length > MOST_FILE_BYTES)
    throw new Error(`it has ${length} bytes, and the limit is 32 MB. Save a smaller one`);
}

async function readWhole(path: string): Promise<Uint8Array> {
  // Non-blocking, or opening a named pipe would wait for a writer.
  const file = await open(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const stats = await file.stat();
    if (!stats.isFile()) throw new Error('it is a folder or a device. Give the path of a file');
    checkLength(stats.size);
    return await file.readFile();
  } finally {
    await file.close();
  }
}

/** Reads a user's file, or copies its bytes. `what` names its kind in errors, such as "image". */
export async function readLimitedFile(
  source: string | URL | Uint8Array,
  what: string,
): Promise<{ name: string; bytes: Uint8Array }> {
  const isBytes = types.isUint8Array(source);
  if (!isBytes && typeof source !== 'string' && !(source instanceof URL)) {
    const given = types.isAnyArrayBuffer(source)
      ? 'an ArrayBuffer. Wrap it: new Uint8Array(buffer)'
      : typeof source;
    throw new TypeError(
      `Give the ${what}'s path as a string or a file URL, or its bytes as a Uint8Array, not ${given}.`,
    );
  }
  let name = isBytes ? 'given as bytes' : String(source);
  try {
    if (isBytes) {
      checkLength(source.length);
      // Copied, so that the caller may reuse its buffer at once.
      return { name, bytes: new Uint8Array(source) };
    }
    if (name.startsWith('file:')) name = fileURLToPath(name);
    return { name, bytes: await readWhole(name) };
  } catch (cause) {
    const error: NodeJS.ErrnoException = toError(cause);
    throw new Error(`Cannot read the ${what} ${name}: ${ADVICE[error.code ?? ''] ?? error.message}.`, {
      cause,
    });
  }
}

function encodingOf([first, second]: Uint8Array): string {
  // Every text format that we read begins in ASCII, so a zero byte gives away UTF-16 without its mark.
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}

/** Decodes UTF-8 or UTF-16, and drops a byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}
