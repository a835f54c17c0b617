import { FatalError, render, Text, useApp, useInput } from 'nematic';
import { emulator } from 'nematic/emulator';
import { useEffect, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { never, rig } from './rig.tsx';

const text = (content) => <Text>{content}</Text>;
const fail = (message) => Promise.reject(new Error(message));

function Reading({ value }) {
  if (value === undefined) throw new Error('no sensor');
  return text(value);
}

describe('a backend that fails', () => {
  test('in mid-batch gives one error, and the picture returns with the state intact', async () => {
    function Letters() {
      const [letters, setLetters] = useState('AAAA');
      useInput(() => setLetters('BBBB'));
      return text(letters);
    }
    function write(count, _sleep, batch, glass) {
      if (count !== 2) return;
      glass.write({ ...batch, writes: batch.writes.slice(0, 2) });
      return fail('EIO');
    }
    const { app, clock, glass, seen, order } = rig(<Letters />, { before: { write } });
    await app.flush();
    app.press('enter');
    const flushed = app.flush();
    await clock.advance(100);
    await flushed;
    expect([glass.lines(), seen.errors, order()]).toEqual([
      ['BBBB    '],
      ['EIO'],
      'open write write close open write',
    ]);
  });

  test('for good is tried ever less often, and reported once', async () => {
    const { clock, seen, timesOf } = rig(text('A'), { before: { write: () => fail('EIO') } });
    await clock.advance(8000);
    expect(timesOf('write')).toEqual([0, 50, 150, 350, 750, 1550, 3150, 5150, 7150]);
    expect(seen.errors).toEqual(['EIO']);
  });

  test('again after it recovered is reported again', async () => {
    const { app, clock, seen } = rig(text('A'), {
      before: { write: (count) => count % 2 === 1 && fail(`EIO ${count}`) },
    });
    await clock.advance(100);
    app.rerender(text('B'));
    await clock.advance(100);
    expect(seen.errors).toEqual(['EIO 1', 'EIO 3']);
  });

  test('to open rejects flush, and is picked up when it appears', async () => {
    const { app, clock, glass } = rig(text('late'), {
      before: { open: (count) => count < 3 && fail('no such port') },
    });
    await expect(app.flush()).rejects.toThrow('no such port');
    await clock.advance(1000);
    await app.flush();
    expect(glass.lines()).toEqual(['late    ']);
  });

  test('between writes is opened again and repainted, and its old connection is ignored', async () => {
    const { app, clock, glass, seen, order } = rig(text('A'));
    await app.flush();
    const { context } = seen;
    glass.module.faults.powerCycle();
    context.fail(new Error('unplugged'));
    await clock.advance(100);
    context.fail(new Error('stale'));
    await clock.advance(100);
    expect([glass.lines(), seen.errors, order()]).toEqual([
      ['A       '],
      ['unplugged'],
      'open write close open write',
    ]);
  });

  test('has its signal aborted, and its keys and warnings are no longer heard', async () => {
    const keys = [];
    function Listener() {
      useInput((key) => keys.push(key));
      return text('A');
    }
    const warnings = [];
    const { app, clock, seen } = rig(<Listener />, { onWarning: (message) => warnings.push(message) });
    await app.flush();
    const old = seen.context;
    old.fail(new Error('unplugged'));
    await clock.advance(100);
    for (const [context, key] of [
      [old, 'up'],
      [seen.context, 'down'],
    ]) {
      context.press(key);
      context.warn(key);
    }
    expect([old.signal.aborted, seen.context.signal.aborted]).toEqual([true, false]);
    expect([keys, warnings]).toEqual([['down'], ['down']]);
  });

  test.each([
    [500, 'open close close open write'],
    [70_000, 'open close open write close open write'],
  ])('to open in time, but does after %d ms, is closed and opened afresh', async (ms, calls) => {
    const { clock, glass, order } = rig(text('A'), {
      timeoutMs: 100,
      before: { open: (count, sleep) => count === 1 && sleep(ms) },
    });
    await clock.advance(ms + 1000);
    expect([glass.lines(), order()]).toEqual([['A       '], calls]);
  });

  test.each([
    ['open', 61_000],
    ['write', 1000],
  ])('to return from %s times out, and the picture follows', async (call, ms) => {
    const { clock, glass, seen } = rig(text('A'), {
      timeoutMs: 1000,
      before: { [call]: (count) => count === 1 && never() },
    });
    await clock.advance(999);
    expect(seen.errors).toEqual([]);
    await clock.advance(ms);
    expect(seen.errors).toEqual([expect.stringContaining('The backend timed out')]);
    expect(glass.lines()).toEqual(['A       ']);
  });

  test('with a FatalError ends the app', async () => {
    const open = () => Promise.reject(new FatalError('Linux only'));
    const { app, clock, seen, order } = rig(text('A'), { before: { open } });
    await expect(app.waitUntilExit()).rejects.toThrow('Linux only');
    await expect(app.flush()).rejects.toThrow('Linux only');
    expect([seen.errors, order(), clock.pendingTimers]).toEqual([['Linux only'], 'open close', 0]);
  });

  test('is retried even if onError throws', async () => {
    const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
    const onError = () => JSON.parse('');
    const { clock, glass } = rig(text('A'), {
      onError,
      before: { write: (count) => count === 1 && fail('EIO') },
    });
    await clock.advance(100);
    expect([glass.lines(), printed.mock.calls.length]).toEqual([['A       '], 1]);
    printed.mockRestore();
  });
});

describe('an uncaught error', () => {
  test('in a render replaces the readings, goes to onError and rejects waitUntilExit', async () => {
    const { app, glass, seen, order } = rig(<Reading value="21 C" />, { panel: '8x2' });
    await app.flush();
    app.rerender(<Reading />);
    await expect(app.waitUntilExit()).rejects.toThrow('no sensor');
    expect([glass.lines(), seen.errors, order()]).toEqual([
      ['Error: n', 'o sensor'],
      ['no sensor'],
      'open write write close',
    ]);
  });

  test('in an effect, or given to exit, does the same', async () => {
    const Throws = () => useEffect(() => JSON.parse(''));
    const Exits = () => {
      const { exit } = useApp();
      useEffect(() => exit(new Error('done for')));
    };
    for (const Component of [Throws, Exits]) {
      const { app, glass, seen } = rig(<Component />);
      await expect(app.waitUntilExit()).rejects.toThrow();
      expect([glass.lines()[0].slice(0, 7), seen.errors.length]).toEqual(['Error: ', 1]);
    }
  });

  test('that is no Error still arrives as one', async () => {
    const Throws = () => {
      throw undefined;
    };
    await expect(rig(<Throws />).app.waitUntilExit()).rejects.toBeInstanceOf(Error);
  });
});

describe('unmount', () => {
  const slowly = (_count, sleep) => sleep(10);

  test.each([
    ['before the backend has opened', 0],
    ['while it opens', 5],
    ['in mid-write', 15],
  ])('%s, and twice, closes once and leaves no timer', async (_when, ms) => {
    const { app, clock, glass, seen, order } = rig(text('last'), {
      before: { open: slowly, write: slowly },
      repairEveryMs: 500,
    });
    if (ms > 0) await clock.advance(ms);
    const done = Promise.all([app.unmount(), app.unmount(), app.waitUntilExit(), app.flush()]);
    app.rerender(text('too late'));
    await clock.advance(20);
    await done;
    expect([glass.lines(), order(), seen.errors, clock.pendingTimers]).toEqual([
      ['last    '],
      'open write close',
      [],
      0,
    ]);
  });

  test('during an outage stops the retries', async () => {
    const { app, clock, order } = rig(text('A'), { before: { write: () => fail('EIO') } });
    await clock.advance(10);
    await app.unmount();
    expect([order(), clock.pendingTimers]).toEqual(['open write close', 0]);
  });

  test('ends although the backend and an input hang', async () => {
    const inputs = [{ open: never, close() {} }];
    const { app, clock } = rig(text('A'), { inputs, before: { write: never, close: never } });
    const done = app.unmount();
    await clock.advance(20_000);
    await done;
    expect(clock.pendingTimers).toBe(0);
  });

  test('closes a backend again that opens after it was given up', async () => {
    const { app, clock, order } = rig(text('A'), {
      timeoutMs: 100,
      before: { open: (_count, sleep) => sleep(500) },
    });
    app.unmount();
    await clock.advance(1000);
    expect(order()).toBe('open close close');
  });

  test('closes every input, also one that failed to open', async () => {
    const closed = [];
    const input = (name, open) => ({ open, close: () => closed.push(name) });
    const inputs = [input('broken', () => fail('line busy')), input('slow', () => new Promise(setImmediate))];
    const { app, seen } = rig(text('A'), { inputs });
    await app.unmount();
    expect([closed, seen.errors]).toEqual([['broken', 'slow'], ['line busy']]);
  });
});

test('sixteen displays keep apart, though one throws and one hangs', async () => {
  function Counter({ id }) {
    const [count, setCount] = useState(0);
    useInput(() => setCount(count + 1));
    return <Reading value={id === 3 && count > 0 ? undefined : `${id}:${count}`} />;
  }
  const errors = [];
  const displays = Array.from({ length: 16 }, (_, id) => {
    const glass = emulator();
    const backend = id === 7 ? { open() {}, write: never, close() {} } : glass;
    const onError = () => errors.push(id);
    return { id, glass, app: render(<Counter id={id} />, { panel: '8x1', backend, onError, timeoutMs: 1 }) };
  });
  for (let round = 0; round < 16; round++) for (const { app } of displays.slice(round)) app.press('up');
  await Promise.all(displays.map(({ app }) => app.unmount()));

  const shown = displays.filter(({ id }) => id !== 7).map(({ glass }) => glass.lines()[0].trim());
  expect(shown.join(' ')).toBe(
    '0:1 1:2 2:3 Error: n 4:5 5:6 6:7 8:9 9:10 10:11 11:12 12:13 13:14 14:15 15:16',
  );
  expect(errors).toEqual([3, 7]);
});
