import { VirtualClock } from '@nematic/core';
import fc from 'fast-check';
import { render, Text, useNow } from 'nematic';
import { emulator } from 'nematic/emulator';
import { render as renderInTest } from 'nematic/testing';
import { useState } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { runs } from '../../core/test/sweep.ts';
import { mount } from '../src/index.ts';
import { never, rig } from './rig.tsx';

const fail = (message) => Promise.reject(new Error(message));

test('each new cause of an outage is reported, once', async () => {
  const causes = ['missing', 'missing', 'forbidden', 'missing', 'forbidden'];
  const { clock, seen, glass } = rig(<Text>A</Text>, {
    before: { open: (count) => causes[count - 1] && fail(causes[count - 1]) },
  });
  await clock.advance(5000);
  expect([seen.errors, glass.lines()]).toEqual([['missing', 'forbidden'], ['A       ']]);
});

test('a device that fails after each good frame is tried ever less often, until it has been well for a while', async () => {
  let isLoose = true;
  const write = (_count, sleep) =>
    void (isLoose && sleep(10).then(() => seen.context.fail(new Error('loose'))));
  const { clock, seen, timesOf } = rig(<Text>A</Text>, { before: { write } });
  await clock.advance(5000);
  expect([timesOf('open'), seen.errors]).toEqual([[0, 60, 170, 380, 790, 1600, 3210], ['loose']]);
  isLoose = false;
  await clock.advance(10_000);
  seen.context.fail(new Error('loose'));
  await clock.advance(50);
  expect([timesOf('open').at(-1), seen.errors]).toEqual([15_050, ['loose', 'loose']]);
});

test('those who flush during an outage share one promise, and it waits for the newest frame', async () => {
  const { app, clock, glass } = rig(<Text>A</Text>, {
    before: { write: (count) => count < 5 && fail('EIO') },
  });
  const flushes = new Set();
  for (const letter of 'BCDEF') {
    await clock.advance(100);
    app.rerender(<Text>{letter}</Text>);
    flushes.add(app.flush());
  }
  const shown = [...flushes][0].then(() => glass.lines());
  await clock.advance(1000);
  expect([flushes.size, await shown]).toEqual([1, ['F       ']]);
});

describe('timers still run during a loop', () => {
  /** Ends the loop after this many rounds, so that a failure is no hang. */
  const ENOUGH = 20_000;

  async function roundsBeforeATimer(start) {
    const loop = { rounds: 0, goesOn: () => ++loop.rounds < ENOUGH && !hasFired };
    let hasFired = false;
    const fired = new Promise((resolve) => setTimeout(resolve, 1));
    const app = start(loop.goesOn);
    await fired;
    hasFired = true;
    await app.unmount();
    return loop.rounds;
  }

  const options = () => ({ panel: '8x1', backend: emulator() });
  const looping = (step) => (goesOn) => {
    const app = render(<Text>A</Text>, options());
    void (async () => {
      while (goesOn()) await step(app);
    })();
    return app;
  };

  function countingFrames(goesOn) {
    let setCount;
    function Count() {
      const [count, set] = useState(0);
      setCount = set;
      return <Text>{count}</Text>;
    }
    return render(<Count />, { ...options(), onFrame: () => goesOn() && setCount((count) => count + 1) });
  }

  test.each([
    ['of onFrame and state', countingFrames],
    ['of flush', looping((app) => app.flush())],
    ['of repair', looping((app) => app.repair())],
  ])('%s', async (_, start) => {
    expect(await roundsBeforeATimer(start)).toBeLessThan(ENOUGH);
  });
});

test('under any schedule of faults, no open overlaps a call, no handle leaks and the picture returns', async () => {
  const outcome = fc.constantFrom('ok', 'ok', 'slow', 'late', 'late failure', 'missing', 'forbidden', 'hang');
  const outcomes = fc.array(outcome, { maxLength: 8 });
  const events = fc.array(fc.tuple(fc.nat(700), fc.constantFrom('draw', 'repair', 'unplug', 'flush')), {
    maxLength: 12,
  });
  const property = fc.asyncProperty(outcomes, outcomes, events, async (opens, writes, script) => {
    const clock = new VirtualClock();
    const glass = emulator();
    const [faults, errors] = [[], []];
    const device = { isOpening: false, isOpen: false, context: undefined };
    async function behave(how) {
      if (how === 'hang') await never();
      const ms = { slow: 60, late: 900, 'late failure': 900 }[how];
      if (ms) await new Promise((resolve) => clock.after(ms, resolve));
      if (/failure|missing|forbidden/.test(how)) throw new Error(how);
    }
    const [nextOpen, nextWrite] = [opens.filter((how) => how !== 'hang').values(), writes.values()];
    const backend = {
      describe: glass.describe,
      async open(context) {
        if (device.isOpening || device.isOpen) faults.push('a second open');
        Object.assign(device, { isOpening: true, context });
        await behave(nextOpen.next().value).finally(() => Object.assign(device, { isOpening: false }));
        device.isOpen = true;
        glass.open(context);
      },
      async write(batch) {
        if (!device.isOpen) faults.push('a write while closed');
        const { signal } = device.context;
        await behave(nextWrite.next().value);
        if (!signal.aborted) glass.write(batch);
      },
      close: () => void Object.assign(device, { isOpen: false }),
    };
    const app = mount(<Text>0</Text>, {
      panel: '8x1',
      backend,
      clock,
      timeoutMs: 100,
      onError: ({ message }) => errors.push(message),
    });
    let count = 0;
    for (const [ms, event] of script) {
      await clock.advance(ms);
      if (event === 'draw') app.rerender(<Text>{++count}</Text>);
      else if (event === 'unplug') device.context?.fail(new Error('unplugged'));
      else void app[event]();
    }
    await clock.advance(60_000);
    expect(glass.lines()[0].trim()).toBe(String(count));
    await app.unmount();
    expect([faults, device.isOpen, clock.pendingTimers]).toEqual([[], false, 0]);
    expect(
      errors.filter(
        (message) => !/^(missing|forbidden|late failure|unplugged|The backend timed out)/.test(message),
      ),
    ).toEqual([]);
  });
  await fc.assert(property, { numRuns: runs(200) });
});

describe('useNow', () => {
  const DAY_MS = 86_400_000;
  const Day = () => <Text>{useNow(DAY_MS).getDate()}</Text>;

  test.each([
    ['Asia/Tokyo', '2030-03-31T23:00:00+09:00', 60, '1 '],
    // The clocks go forward an hour on the way.
    ['Europe/Berlin', '2030-03-31T01:00:00+01:00', 22 * 60, '1 '],
  ])('in %s turns the day at midnight', async (zone, start, minutes, next) => {
    vi.stubEnv('TZ', zone);
    onTestFinished(() => void vi.unstubAllEnvs());
    const lcd = await renderInTest(<Day />, { panel: '2x1', now: new Date(start) });
    await lcd.advance(minutes * 60_000 - 1);
    expect(lcd.lines()).toEqual(['31']);
    await lcd.advance(1);
    expect(lcd.lines()).toEqual([next]);
    await lcd.unmount();
  });

  test.each([[20], [-3]])('follows a jump of the system clock by %d days within a minute', async (days) => {
    const clock = new VirtualClock(Number(new Date(2030, 0, 5, 12)));
    const glass = emulator();
    const app = mount(<Day />, { panel: '2x1', backend: glass, clock });
    await clock.advance(1);
    clock.date = () => Number(new Date(2030, 0, 5 + days, 12)) + clock.now();
    await clock.advance(60_000);
    await app.unmount();
    expect(glass.lines()[0].trim()).toBe(String(5 + days));
  });
});
