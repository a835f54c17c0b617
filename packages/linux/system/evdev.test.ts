import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { decodeEvents } from '../src/evdev/uapi.ts';
import { runGuest } from './guest.ts';

// The packed package reads devices that uinput makes in a real kernel, under QEMU. These tests judge what it saved.

let app: string;
let output: string;

beforeAll(async () => {
  app = fs.mkdtempSync(join(tmpdir(), 'nematic-evdev-'));
  const source = fileURLToPath(new URL('guest/read32.s', import.meta.url));
  execFileSync('gcc-12', ['-m32', '-nostdlib', '-static', source, '-o', join(app, 'read32')]);
  output = await runGuest(app, 'evdev.mjs');
  return () => fs.rmSync(app, { recursive: true });
});

function resultOf(name: string) {
  const { crash, held, ...result } = JSON.parse(fs.readFileSync(join(app, `results/${name}.json`), 'utf8'));
  expect({ crash, held }).toEqual({ crash: undefined, held: [] });
  return result;
}

const like = (pattern: RegExp) => expect.stringMatching(pattern);

test('the guest runs to its end and exits by itself', () => {
  expect(output).toContain('exit 0');
});

test('a keyboard that is found by its name types on the glass', () => {
  expect(resultOf('app').lines).toEqual(['Hi7     ']);
});

test("keys are held, remapped and read from two nodes, and the kernel's own repeats are ignored", () => {
  expect(resultOf('holds').heard).toEqual([
    'enter',
    like(/^warned: .*Code 140 is no key/),
    ...['enter long', 'up', 'up repeat', '1', 'menu', 'play-pause'],
  ]);
});

test('relative and absolute knobs turn, also where the position rolls over', () => {
  expect(resultOf('knobs').heard).toEqual([
    ...['next', 'previous', 'previous'],
    ...['next', 'next', 'next', 'previous', 'previous'],
  ]);
});

test('infrared pulses that the kernel decodes are keys once it has a keymap', () => {
  expect(resultOf('remote').heard).toEqual([like(/^warned: .*ir-keytable/), 'up', '5']);
});

test('a grab keeps keys from other readers, and a second grab is explained', () => {
  expect(resultOf('grab')).toEqual({
    before: 96,
    during: 'EAGAIN',
    heard: ['2', like(/^failed: Another program has grabbed/)],
  });
});

test('after an overflow no key sticks or fires, and Shift is known again', () => {
  const [first, ...rest] = resultOf('overflow').heard;
  // On a slow host, the arrow may repeat while it is truly held.
  const afterHold = rest.slice(rest.findIndex((each) => each !== 'up repeat'));
  expect([first, ...afterHold]).toEqual(['up', like(/^warned: .*keys were lost/), 'H']);
});

test('a device is found when it comes late, and again under another number', () => {
  const gone = like(/^failed: Cannot read the input device 'Late Pad': ENODEV/);
  const [first, ...rest] = resultOf('replug').heard;
  const missing = /^failed: There is no input device 'Late Pad'/;
  expect(first).toMatch(missing);
  // Whether a try falls between unplugging and plugging in depends on the machine's speed.
  expect(rest.filter((line) => !missing.test(line))).toEqual(['1', gone, '2', gone]);
});

test('a missing node, a wrong file and no permission each name their fix, and doctor lists the device', () => {
  const { heard, path, doctor } = resultOf('faults');
  expect(heard).toEqual([
    like(/no input device '\/dev\/input\/event99'.*'Pad'/),
    like(/\/dev\/null is not an input-event device/),
    like(/No permission.*usermod -aG input/),
  ]);
  expect(doctor).toContain(`✓ ${path}  Pad\n`);
});

test("the kernel's events for a 32-bit process decode as those for a 64-bit one", () => {
  const { narrow, wide } = resultOf('32-bit');
  const events = decodeEvents(Buffer.from(narrow, 'hex'), 4);
  expect(events).toEqual(decodeEvents(Buffer.from(wide, 'hex'), 8));
  expect(events).toMatchObject([{ type: 2, code: 1, value: -3 }, { type: 0 }]);
});
