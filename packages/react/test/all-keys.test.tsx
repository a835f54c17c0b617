import { Text, useInput } from 'nematic';
import { render } from 'nematic/testing';
import { expect, test } from 'vitest';

async function listen(takes = '') {
  const heard = { released: [], all: [] };
  function App() {
    useInput((key) => heard.released.push(key));
    useInput((key) => heard.all.push(key) && takes.includes(key), { allKeys: true });
    return <Text>A</Text>;
  }
  return { lcd: await render(<App />), heard };
}

test('only a handler that asks for all keys hears characters and extra keys', async () => {
  const { lcd, heard } = await listen();
  await lcd.press('7', 'up', 'volume-up', 'ж', '👍🏽');
  expect(heard).toEqual({ released: ['up'], all: ['7', 'up', 'volume-up', 'ж', '👍🏽'] });
});

test('a key with two meanings navigates unless a handler takes its character', async () => {
  const { lcd, heard } = await listen('.');
  await lcd.press({ key: 'next', types: '.' }, { key: 'previous', types: ',' });
  expect(heard).toEqual({ released: ['previous'], all: ['.', ',', 'previous'] });
});

test.each(['volumeup', '12', '', '\n', '\x1b', '\u202e', '\ud83d', 7])(
  '%j is refused as a key',
  async (key) => {
    const { lcd, heard } = await listen();
    await expect(lcd.press('up', key)).rejects.toThrow(
      /^A key must be one of 'up', .*, or one character, but it is/,
    );
    expect(heard.all).toEqual([]);
  },
);
