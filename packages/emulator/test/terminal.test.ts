import { spawnSync } from 'node:child_process';
import { Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { VirtualClock } from '@nematic/core';
import { terminalDisplay } from '@nematic/emulator';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { sliceOf } from '../../core/test/sweep.ts';
import { bench } from './support.ts';

/** Just enough of a terminal to replay what the display sends. */
class Screen extends Writable {
  isTTY = true;
  lines = [''];
  row = 0;
  sent = '';
  hasCursor = true;

  constructor(columns, rows) {
    super({ decodeStrings: false });
    Object.assign(this, { columns, rows });
  }

  getColorDepth = () => 24;

  _write(chunk, _encoding, done) {
    this.sent += chunk;
    // biome-ignore lint/suspicious/noControlCharactersInRegex: it parses escape codes
    for (const [text, value, code] of String(chunk).matchAll(/\x1b\[([?\d;]*)(\w)|[^\r]/gu)) {
      if (text === '\n') this.lines[++this.row] ??= '';
      else if (code === undefined) this.lines[this.row] += text;
      else if (code === 'A') this.row = Math.max(this.row - value, this.lines.length - this.rows);
      else if (code === 'H') this.row = 0;
      else if (code === 'K') this.lines[this.row] = '';
      else if (code === 'J') this.lines = [...this.lines.slice(0, this.row), ''];
      else if (value === '?25') this.hasCursor = code === 'h';
    }
    done();
  }
}

function shown(screen, panel = '8x1', clock = new VirtualClock()) {
  const { module, command, data } = bench(panel);
  const display = terminalDisplay(screen, clock);
  const show = (text, mode = 0x0c) => {
    command(0x38, 0x01, mode);
    data(text);
    display.show(() => module.glass(clock.now()));
  };
  return { display, show, clock, module };
}

const box = (text) => ['┌────────┐', `│${text.padEnd(8)}│`, '└────────┘'];

beforeEach(() => {
  vi.stubEnv('TERM', 'xterm');
  vi.stubEnv('NO_COLOR', '');
});
afterEach(() => vi.unstubAllEnvs());

test('frames are redrawn in place and throttled, and an idle display has no timer', async () => {
  const screen = new Screen(20, 10);
  const { display, show, clock } = shown(screen);
  for (const text of ['one', 'two', 'three']) show(text);
  await clock.advance(40);
  expect([screen.lines, screen.hasCursor, clock.pendingTimers]).toEqual([[...box('three'), ''], false, 0]);
  expect(screen.sent).not.toContain('two');
  display.close();
});

test('closing draws the last frame and gives everything back', () => {
  const screen = new Screen(20, 10);
  const listeners = () => ['exit', 'SIGINT', 'SIGTERM'].map((name) => process.listenerCount(name));
  const before = listeners();
  const { display, show, clock } = shown(screen);
  show('one');
  show('last');
  display.close();
  screen.write('after\n');
  expect(screen.lines).toEqual([...box('last'), 'after', '']);
  expect([screen.hasCursor, Object.hasOwn(screen, 'write'), clock.pendingTimers, listeners()]).toEqual([
    true,
    false,
    0,
    before,
  ]);
});

test('other output goes above the picture, and the status below it', async () => {
  const screen = new Screen(20, 12);
  const { display, show, clock } = shown(screen);
  show('Hi');
  display.setStatus(['\x1b[31mbad\x07\x1b[2J\nline']);
  await clock.advance(40);
  screen.write('log\n');
  screen.write(Buffer.from('no newline'));
  expect(screen.lines).toEqual(['log', 'no newline', ...box('Hi'), 'bad ', 'line', '']);
  display.close();
});

test('two displays share a terminal', async () => {
  const screen = new Screen(20, 12);
  const [first, second] = [shown(screen), shown(screen)];
  first.show('one');
  second.show('two');
  second.display.close();
  first.show('more');
  await first.clock.advance(40);
  expect([screen.lines, screen.hasCursor]).toEqual([[...box('two'), ...box('more'), ''], false]);
  first.display.close();
});

test('a blinking cursor is redrawn for as long as it blinks', async () => {
  const screen = new Screen(80, 24);
  const { display, show, clock } = shown(screen);
  show('', 0x0d);
  expect(screen.lines[2]).toContain('█████');
  await clock.advance(400);
  expect(screen.lines[2]).not.toContain('█');
  show('');
  await clock.advance(40);
  expect(clock.pendingTimers).toBe(0);
  display.close();
});

test.each([
  [250, 70, 242, 66],
  [122, 35, 122, 34],
  [80, 24, 77, 23],
])('in a terminal resized to %ix%i, 240x128 dots take %ix%i', (columns, rows, width, height) => {
  const screen = new Screen(300, 80);
  const { display, module } = shown(screen, 'WG240128B-TFH-VZ');
  display.show(() => module.glass());
  Object.assign(screen, { columns, rows }).emit('resize');
  expect([screen.lines[0].length, screen.lines.length - 1]).toEqual([width, height]);
  display.close();
});

test.each([
  ['', true],
  ['1', false],
])('with NO_COLOR=%s, colour is %s', (value, hasColor) => {
  vi.stubEnv('NO_COLOR', value);
  const screen = new Screen(80, 24);
  const { display, show } = shown(screen);
  show('Hi');
  display.close();
  expect(screen.sent.includes('38;2;')).toBe(hasColor);
});

test('a pipe gets each distinct screen, plainly', () => {
  const pipe = Object.assign(new Screen(80, 24), { isTTY: false });
  const { display, show } = shown(pipe);
  for (const text of ['%s', '%s', 'two']) show(text);
  display.close();
  expect(pipe.sent).toBe([...box('%s'), ...box('two'), ''].join('\n'));
});

test.each(
  sliceOf([
    ['signal', { signal: 'SIGTERM', status: null }],
    ['handled', { signal: null, status: 7 }],
    ['throw', { signal: null, status: 1 }],
  ]),
)('a process that ends by "%s" gives the cursor and the keyboard back', (ending, outcome) => {
  const script = fileURLToPath(new URL('./ending-app.ts', import.meta.url));
  const child = spawnSync(process.execPath, ['--import', 'tsx', script, ending], {
    encoding: 'utf8',
    timeout: 50_000,
  });
  expect(child).toMatchObject(outcome);
  expect(child.stdout.match(/\?25[hl]/g).at(-1)).toBe('?25h');
  expect(child.stdout.match(/raw \w+/g).at(-1)).toBe('raw false');
});
