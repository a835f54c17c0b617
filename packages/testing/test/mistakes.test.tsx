import { Backlight, Blink, Box, Dialog, Menu, render as renderApp, Text, useInput } from 'nematic';
import { emulator } from 'nematic/emulator';
import { render } from 'nematic/testing';
import { useEffect, useState } from 'react';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

async function warningsOf(make, options = {}) {
  const warnings = [];
  const lcd = await render(make(), { ...options, onWarning: (message) => warnings.push(message) });
  await lcd.rerender(make());
  await lcd.unmount();
  return warnings;
}

function Listener() {
  useInput(() => {}, { isactive: false });
  return null;
}

test.each([
  ["<Box> has no prop 'flex'. Did you mean 'flexGrow'?", () => <Box flex={1} />],
  [
    "<Text> has no prop 'style'. Give each of its fields as a prop, as in <Box flexGrow={1}>.",
    () => <Text style={{}} />,
  ],
  ["<Blink> has no prop 'intervall'. Did you mean 'interval'?", () => <Blink intervall={9} />],
  [
    "<Dialog> has no prop 'open'. Render it only while it is open: {isOpen && <Dialog … />}.",
    () => <Dialog open={false} />,
  ],
  [
    "<Menu.Item> has no prop 'onSelct'. Did you mean 'onSelect'?",
    () => (
      <Menu>
        <Menu.Item label="a" onSelct={() => {}} />
      </Menu>
    ),
  ],
  ["useInput() has no option 'isactive'. Did you mean 'isActive'?", () => <Listener />],
])('one warning: %s', async (warning, make) => {
  expect(await warningsOf(make)).toEqual([warning]);
});

test('a prop that arrives with a later update is checked too', async () => {
  function Late() {
    const [props, setProps] = useState({});
    useEffect(() => setProps({ widht: 3 }), []);
    return <Box {...props} />;
  }
  expect(await warningsOf(() => <Late />)).toEqual(["<Box> has no prop 'widht'. Did you mean 'width'?"]);
});

test("the last word of a prop's name leads to the whole name", async () => {
  expect(await warningsOf(() => <Backlight timeout={3000} />)).toEqual([
    "<Backlight> has no prop 'timeout'. Did you mean 'idleTimeout'?",
  ]);
});

test('a misspelt option of a press is warned of once', async () => {
  const warnings = [];
  const lcd = await render(null, { onWarning: (message) => warnings.push(message) });
  await lcd.press({ key: 'enter', long: true }, { key: 'enter', lng: true }, { key: 'up', lng: true });
  expect(warnings).toEqual(["press() has no option 'lng'. Did you mean 'long'?"]);
});

test('production checks options, and no props', async () => {
  vi.stubEnv('NODE_ENV', 'production');
  expect(await warningsOf(() => <Box flex={1} />, { datalines: 4 })).toEqual([
    "render() has no option 'datalines'. Did you mean 'dataLines'?",
  ]);
});

test('unknown options are printed, with nothing that reorders the line', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const backend = emulator({ 'strict\u202e': false });
  await renderApp(null, { panel: '16x2', backend, repairEveryMS: 5 }).unmount();
  expect(warn.mock.calls.flat()).toEqual([
    "nematic: emulator has no option 'strict'. Did you mean 'strict'?",
    "nematic: render() has no option 'repairEveryMS'. Did you mean 'repairEveryMs'?",
  ]);
});

test.each([
  ['ssd1306', 128, 64],
  ['ssd1306:128x32', 128, 32],
  ['20x4,rom=A02', 100, 32],
])('code takes the panel %s, as the command does', async (panel, width, height) => {
  const lcd = await render(null, { panel });
  expect(lcd.pixels()).toMatchObject({ width, height });
  await lcd.unmount();
});

function Chain({ length }) {
  const [count, setCount] = useState(0);
  useEffect(() => {
    if (count < length) setTimeout(() => setCount(count + 1), 0);
  }, [count, length]);
  return <Text>{count}</Text>;
}

test.each(['real', 'fake'])('timers of no delay run with no advance, under %s timers', async (timers) => {
  if (timers === 'fake') vi.useFakeTimers();
  const lcd = await render(<Chain length={3} />);
  expect(lcd.lines()[0].trim()).toBe('3');
  await lcd.unmount();
});

test('an endless chain of them goes on at one a millisecond', async () => {
  const lcd = await render(<Chain length={Infinity} />);
  await lcd.advance(5);
  expect(lcd.lines()[0].trim()).toBe('105');
  await lcd.unmount();
});
