import { Box, Dialog, Menu, NumberField, Text, TextField, useInput } from 'nematic';
import { describe, expect, test, vi } from 'vitest';
import { Held, show } from './support.tsx';

async function opened(as, start, props) {
  const changes = [];
  const lcd = await show(
    <Menu>
      <Held as={as} start={start} changes={changes} {...props} />
    </Menu>,
    '20x1',
  );
  await lcd.press('enter');
  return { lcd, changes };
}

describe('digits in a Menu.Number', () => {
  test.each([
    ['2 1 5 enter', {}, [215]],
    ['2 1 5 enter', { live: true }, [215]],
    ['0 0 7 enter', {}, [7]],
    ['2 1 erase 5 enter', {}, [25]],
    ['erase enter', {}, [4]],
    ['2 , 5 enter', { step: 0.5 }, [2.5]],
    ['- 5 enter', { min: -10 }, [-5]],
    ['5 up enter', {}, [6]],
    ['5 back', { live: true }, []],
    ['x volume-up enter', {}, []],
  ])('%s with %j reports %j', async (keys, props, expected) => {
    const { lcd, changes } = await opened(Menu.Number, 40, props);
    await lcd.press(...keys.split(' '));
    expect(changes).toEqual(expected);
  });

  test.each([
    ['999', 300],
    ['1', 5],
    ['21.6', 22],
  ])('%s gives way to %d, which is shown before it can be saved', async (typed, nearest) => {
    const { lcd, changes } = await opened(Menu.Number, 40, { min: 5, max: 300, live: false });
    await lcd.press(...typed, 'enter');
    expect([lcd.lines()[0].split(/ +/), changes]).toEqual([['*A', String(nearest)], []]);
    await lcd.press('enter');
    expect(changes).toEqual([nearest]);
  });

  test("a terminal's full stop turns the encoder until a digit has been typed", async () => {
    const stop = { key: 'next', types: '.' };
    const { lcd, changes } = await opened(Menu.Number, 1, { step: 0.5 });
    await lcd.press(stop, 'enter', 'enter', '7', stop, '5', 'enter');
    expect(changes).toEqual([1.5, 7.5]);
  });
});

test.each([
  ['time', '06:30', '2145', '21:45'],
  ['time', '06:30', '745', '07:45'],
  ['time', '06:30', '1:05', '01:05'],
  ['time', '06:30', '25310', '23:10'],
  ['time', '06:30', '12345', '12:34'],
  ['ip', '0.0.0.0', '192.168.1.40', '192.168.1.40'],
  ['ip', '0.0.0.0', '1921681.40', '192.168.1.40'],
  ['{1-12}:{00-59} {AM|PM}', '6:30 AM', '1105p', '11:05 PM'],
  ['{0-9}{0-9}{0-9}{0-9}', '', '0000', '0000'],
])('in the pattern %s at %s, typing %s saves %s', async (pattern, start, typed, expected) => {
  const { lcd, changes } = await opened(Menu.TextInput, start, { pattern });
  await lcd.press(...typed, 'enter');
  expect(changes).toEqual([expected]);
});

test('erase goes back through the fields of a pattern', async () => {
  const { lcd, changes } = await opened(Menu.TextInput, '06:30', { pattern: 'time' });
  await lcd.press(...'2145', 'erase', 'erase', ...'0910', 'enter');
  expect(changes).toEqual(['09:10']);
});

test.each([
  ['Pi', {}, ['-', 'ж', 'erase', '5'], 'Pi-5'],
  ['ct', {}, ['left', 'a'], 'cat'],
  ['', {}, [{ key: 'enter', long: true, types: 'l' }, { key: 'enter', types: ' ' }, 'x'], 'l x'],
  ['', { characters: 'ABC', maxLength: 2 }, ['a', '1', 'B', 'C'], 'AB'],
])('text %j with %j and the keys %j becomes %j', async (start, props, keys, expected) => {
  const { lcd, changes } = await opened(Menu.TextInput, start, props);
  await lcd.press(...keys, 'enter');
  expect(changes).toEqual([expected]);
});

test.each([[{}], [{ pattern: '{0-9}{0-9}{00-99}' }]])(
  'a mask with %j never shows what is typed',
  async (props) => {
    const { lcd } = await opened(Menu.TextInput, '', { mask: true, ...props });
    for (const digit of '7878') {
      await lcd.press(digit);
      expect(lcd.lines()[0]).not.toMatch(/[78]/);
    }
  },
);

test('keys that a menu has no use for pass on, in a list and in an editor', async () => {
  const heard = [];
  function App() {
    useInput((key) => heard.push(key), { allKeys: true });
    return (
      <Menu>
        <Menu.Confirm label="A" />
      </Menu>
    );
  }
  const lcd = await show(<App />, '8x1');
  await lcd.press('f1', '7', 'enter', 'mute', '7');
  expect([lcd.lines(), heard]).toEqual([['*A?   No'], ['f1', '7', 'mute', '7']]);
});

describe('a field', () => {
  test('takes a PIN, submits it when full and starts afresh', async () => {
    const onSubmit = vi.fn();
    const lcd = await show(
      <TextField value="" characters="0123456789" maxLength={4} mask submitWhenFull onSubmit={onSubmit} />,
      '8x1',
    );
    await lcd.press(...'129', 'erase');
    expect(lcd.lines()).toEqual(['**      ']);
    await lcd.press(...'341234');
    expect([lcd.lines(), onSubmit.mock.calls]).toEqual([['        '], [['1234'], ['1234']]]);
  });

  test('takes a quantity by digits or by turning, and submits one that is unchanged', async () => {
    const [submitted, changes] = [[], []];
    const lcd = await show(
      <Box>
        <Text>Qty </Text>
        <NumberField
          value={1}
          min={1}
          max={99}
          align="right"
          onChange={(value) => changes.push(value)}
          onSubmit={(value) => submitted.push(value)}
        />
      </Box>,
      '8x1',
    );
    await lcd.press('1', '2');
    expect(lcd.lines()).toEqual(['Qty   12']);
    await lcd.press('enter', 'next', 'enter', 'enter');
    expect([submitted, changes]).toEqual([
      [12, 2, 1],
      [12, 2],
    ]);
  });

  test('follows the app until it is changed, and takes no keys under a dialog', async () => {
    const onSubmit = vi.fn();
    const app = (value, isCovered) => (
      <>
        <NumberField value={value} onSubmit={onSubmit} />
        {isCovered && <Dialog>Wait</Dialog>}
      </>
    );
    const lcd = await show(app(1), '8x1');
    await lcd.rerender(app(2, true));
    await lcd.press('7', 'up', 'enter');
    await lcd.rerender(app(3));
    expect([lcd.lines(), onSubmit.mock.calls]).toEqual([['3       '], []]);
  });

  test('in a screen, back drops the digits first and then leaves', async () => {
    const lcd = await show(
      <Menu>
        <Menu.Screen label="PIN">
          <TextField value="" />
        </Menu.Screen>
      </Menu>,
      '8x1',
    );
    await lcd.press('enter', '1', 'back');
    expect(lcd.lines()).toEqual(['        ']);
    await lcd.press('back');
    expect(lcd.lines()).toEqual(['>PIN   →']);
  });
});

test.each([
  ['a number', <NumberField key="a" value={12} />, '   12   '],
  ['an inactive text', <TextField key="b" value="pump" isActive={false} />, '  pump  '],
  ['half the panel', <TextField key="c" value="circulation" isActive={false} />, '  cir…  '],
])('a field that is centred in a column is as wide as %s', async (_, field, line) => {
  const lcd = await show(
    <Box flexDirection="column" alignItems="center">
      {field}
    </Box>,
    '8x1',
  );
  expect(lcd.lines()).toEqual([line]);
});

test('a long field leaves its label alone', async () => {
  const lcd = await show(
    <Box gap={1}>
      <Text>My name</Text>
      <TextField value="circulation pump" isActive={false} />
    </Box>,
    '16x2',
  );
  expect(lcd.lines()).toEqual(['My name circula…', '                ']);
});
