import { Bitmap, Box, bitmap, Text, useInput, useInterval, useNow } from 'nematic';
import { render } from 'nematic/testing';
import { useEffect, useState } from 'react';
import { afterEach, describe, expect, test, vi } from 'vitest';

const panel = '8x1';

describe('reading the glass', () => {
  test('rows are spelled as the app spelled them, where one glyph serves two letters', async () => {
    const lcd = await render(<Text>Кот Kot</Text>, { panel: 'WH0802A-TMI-CT' });
    expect(lcd.lines()).toEqual(['Кот Kot ', '        ']);
  });

  test('a letter that got no slot reads as what stands in for it', async () => {
    const lcd = await render(<Text>àáâãåèéêë</Text>, { panel: '12x2', onWarning() {} });
    expect(lcd.lines()[0]).toMatch(/^[àa][áa][âa][ãa][åa][èe][ée][êe][ëe] {3}$/);
    expect(lcd.lines()[0].match(/[ae]/g)).toHaveLength(1);
  });

  test('takeWrites gives the init and then only what is new', async () => {
    const lcd = await render(<Text>A</Text>, { panel: '8x2' });
    expect(lcd.takeWrites()[0]).toEqual({ kind: 'command', byte: 0x30, chips: 1 });
    await lcd.rerender(<Text>{'A\nB'}</Text>);
    expect(lcd.takeWrites()).toEqual([
      { kind: 'command', byte: 0xc0, chips: 1 },
      { kind: 'data', byte: 0x42, chips: 1 },
    ]);
  });

  test('a snapshot shows text, custom glyphs and the cursor', async () => {
    const screen = (
      <Box>
        <Bitmap src={bitmap`.#.#.\n#####\n.###.\n..#..`} />
        <Text>72</Text>
        <Box width={1} cursor="underline" />
      </Box>
    );
    expect(await render(screen, { panel })).toMatchInlineSnapshot(`
      "
      ┌────────┐
      │①72     │
      └───┴────┘
      cursor: underline at column 3, row 0
      ①
      .#.#.
      #####
      .###.
      ..#..
      .....
      .....
      .....
      .....
      "
    `);
  });

  test('a snapshot of a graphic panel shows its pixels', async () => {
    expect(
      await render(<Text>Hi</Text>, { panel: { controller: 't6963c', width: 16, height: 8 } }),
    ).toMatchInlineSnapshot(`
      "
      ┌────────────────┐
      │ █    █    ▀    │
      │ █▄▄▄▄█   ▀█    │
      │ █    █    █    │
      │ ▀    ▀   ▀▀▀   │
      └────────────────┘
      "
    `);
  });

  test('png gives a PNG file', async () => {
    const png = (await render(<Text>A</Text>)).png();
    expect([png.constructor, ...png.subarray(0, 4)]).toEqual([Uint8Array, 0x89, 0x50, 0x4e, 0x47]);
  });

  test('a failed comparison marks where the glass differs', async () => {
    const lcd = await render(<Text>{'Boiler\n21 C'}</Text>, { panel: '8x2' });
    lcd.assertShows(['Boiler  ', '21 C    ']);
    expect(() => lcd.assertShows(['Boiler  ', '22 C    '])).toThrowErrorMatchingInlineSnapshot(`
      [AssertionError: The glass differs, first at row 1, column 1.
      row 1
        expected │22 C    │
        shown    │21 C    │
                   ^]
    `);
  });
});

describe('failing a test', () => {
  test('an error in a key handler rejects the press', async () => {
    const Broken = () => useInput(() => JSON.parse(''));
    await expect((await render(<Broken />)).press('up')).rejects.toThrow(SyntaxError);
  });

  test('a mistyped key or time is refused before anything happens', async () => {
    const keys = [];
    const Spy = () => useInput((key) => keys.push(key));
    const lcd = await render(<Spy />);
    await expect(lcd.press('up', 'ok')).rejects.toThrow("but it is 'ok'");
    await expect(lcd.advance(-1)).rejects.toThrow(
      'advance(): the time must be a number of milliseconds, 0 or more, but it is -1',
    );
    expect(keys).toEqual([]);
  });
});

function Timers() {
  const [hook, setHook] = useState(0);
  const [plain, setPlain] = useState(0);
  const [chained, setChained] = useState(0);
  useInterval(() => setHook(hook + 1), 500);
  useEffect(() => {
    const timer = setInterval(() => setPlain((count) => count + 1), 250);
    return () => clearInterval(timer);
  }, []);
  useEffect(() => {
    const timer = setTimeout(setChained, 200, chained + 1);
    return () => clearTimeout(timer);
  }, [chained]);
  return (
    <Text>
      {hook} {plain} {chained}
    </Text>
  );
}

describe('time', () => {
  afterEach(() => vi.useRealTimers());

  test('advance steps the hooks, setInterval and a chain of setTimeout', async () => {
    const lcd = await render(<Timers />, { panel });
    await lcd.advance(1000);
    expect(lcd.lines()).toEqual(['2 4 5   ']);
  });

  test('a timer that a key starts can be stepped, and cleared from outside', async () => {
    const fired = [];
    const timers = [];
    const Starter = () => useInput((key) => timers.push(setTimeout(() => fired.push(key), 100)));
    const lcd = await render(<Starter />);
    await lcd.press('up', 'down');
    clearTimeout(timers[0]);
    await lcd.advance(100);
    expect(fired).toEqual(['down']);
  });

  test("the test's own timers stay real, and the globals are left as they were", async () => {
    const before = [setTimeout, setInterval];
    let set;
    function Outside() {
      const [value, setValue] = useState(0);
      set = setValue;
      return <Text>{value}</Text>;
    }
    const lcd = await render(<Outside />, { panel });
    set(1);
    await Promise.resolve();
    await new Promise((resolve) => setTimeout(resolve, 1));
    expect(lcd.lines()).toEqual(['1       ']);
    expect([setTimeout === before[0], setInterval === before[1]]).toEqual([true, true]);
  });

  test('a loop that awaits a reading and then a timer can be stepped, on each display apart', async () => {
    function Poll() {
      const [count, setCount] = useState(0);
      useEffect(() => {
        (async () => {
          for (let reading = 1; reading < 10; reading++) {
            setCount(await Promise.resolve(reading));
            await new Promise((resolve) => setTimeout(resolve, 60_000));
          }
        })();
      }, []);
      return <Text>{count}</Text>;
    }
    const [first, second] = await Promise.all([render(<Poll />, { panel }), render(<Poll />, { panel })]);
    await Promise.all([first.advance(180_000), second.advance(60_000)]);
    expect([first.lines(), second.lines()]).toEqual([['4       '], ['2       ']]);
  });

  test('a timer that the test starts while the app catches up is real', async () => {
    const lcd = await render(<Timers />, { panel });
    await Promise.all([lcd.press('up'), new Promise((resolve) => setTimeout(resolve, 1))]);
    expect(lcd.lines()).toEqual(['0 0 0   ']);
  });

  test('two displays have a clock each', async () => {
    const [first, second] = await Promise.all([render(<Timers />, { panel }), render(<Timers />, { panel })]);
    await first.advance(1000);
    await second.advance(250);
    expect([first.lines(), second.lines()]).toEqual([['2 4 5   '], ['0 1 1   ']]);
  });

  test('with fake timers, either side moves the one clock', async () => {
    vi.useFakeTimers({ now: new Date(2031, 0, 1, 8) });
    const Time = () => <Text>{useNow().toTimeString().slice(0, 8)}</Text>;
    const lcd = await render(
      <>
        <Timers />
        <Time />
      </>,
      { panel: '8x2' },
    );
    await lcd.advance(1000);
    expect(lcd.lines()).toEqual(['2 4 5   ', '08:00:01']);
    await vi.advanceTimersByTimeAsync(1000);
    expect(lcd.lines()).toEqual(['4 8 10  ', '08:00:02']);
    await lcd.unmount();
    expect(vi.getTimerCount()).toBe(0);
  });
});
