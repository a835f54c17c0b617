import { MOST_FILE_BYTES, readLimitedFile } from '@nematic/core';
import { expect, test } from 'vitest';

test('bytes are read as they were at the call', async () => {
  const buffer = Buffer.of(9, 1, 2, 9);
  const reading = readLimitedFile(buffer.subarray(1, 3), 'font');
  buffer.fill(0);
  expect(await reading).toEqual({ name: 'given as bytes', bytes: Uint8Array.of(1, 2) });
});

test('bytes have the same limit as a file', () =>
  expect(readLimitedFile(new Uint8Array(MOST_FILE_BYTES + 1), 'font')).rejects.toThrow(
    'Cannot read the font given as bytes: it has 33554433 bytes, and the limit is 32 MB',
  ));

test('an ArrayBuffer is refused with the way to wrap it', () =>
  expect(readLimitedFile(new ArrayBuffer(4), 'image')).rejects.toThrow('new Uint8Array(buffer)'));
