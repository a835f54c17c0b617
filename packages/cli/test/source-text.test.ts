import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readSourceText } from '../src/load/source-text.ts';

const folder = mkdtempSync(join(tmpdir(), 'nematic-source-'));
afterAll(() => rmSync(folder, { recursive: true }));

function read(bytes) {
  const warnings = [];
  writeFileSync(join(folder, 'app.tsx'), bytes);
  return [readSourceText(join(folder, 'app.tsx'), (message) => warnings.push(message)), ...warnings];
}

const TEXT = 'a\n21°C €';

test.each([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['UTF-16 with no mark', Buffer.from(TEXT, 'utf16le')],
])('%s is read', (_name, bytes) => expect(read(bytes)).toEqual([TEXT]));

test('a code page is read as Windows-1252, with a warning that names the line', () => {
  expect(read(Buffer.from('a\n21\xb0C \x80', 'latin1'))).toEqual([
    TEXT,
    expect.stringMatching(/app\.tsx:2 is not UTF-8.*Windows-1252/),
  ]);
});

test('UTF-32 is refused by name', () => {
  expect(() => read(Buffer.from('fffe000061000000', 'hex'))).toThrow('The encoding is UTF-32.');
});
