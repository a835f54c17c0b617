import { Dialog, Menu, Pages, ScrollView, Text, useToast } from 'nematic';
import { expect, test, vi } from 'vitest';
import { OLED, show } from './support.tsx';

async function withToasts(screen, panel = '8x2') {
  let toast;
  function App() {
    toast = useToast();
    return screen;
  }
  const lcd = await show(<App />, panel);
  const say = async (...given) => {
    const close = toast(...given);
    await lcd.flush();
    return close;
  };
  return { lcd, say };
}

const TWO_LINES = <Text>{'top\nbottom'}</Text>;

test('toasts take one line, wait their turn and leave no timer', async () => {
  const { lcd, say } = await withToasts(TWO_LINES);
  for (const message of ['one', 'two', 'two']) await say(message);
  const seen = [];
  for (const ms of [1999, 1, 1999, 1]) {
    await lcd.advance(ms);
    seen.push(lcd.lines().join('|'));
  }
  expect(seen).toEqual(['top     |  one   ', 'top     |  two   ', 'top     |  two   ', 'top     |bottom  ']);
  expect(lcd.hasTimer()).toBe(false);
});

test('an urgent toast goes first, and one with its id replaces it for a whole new time', async () => {
  const { lcd, say } = await withToasts(TWO_LINES);
  await say('news');
  await say('vol 1', { id: 'volume', urgent: true, position: 'top' });
  await lcd.advance(1500);
  await say('vol 2', { id: 'volume', urgent: true, position: 'top' });
  await lcd.advance(1500);
  expect(lcd.lines()).toEqual([' vol 2  ', 'bottom  ']);
  await lcd.advance(500);
  expect(lcd.lines()).toEqual(['top     ', '  news  ']);
});

test('a long toast stays until its end has been shown', async () => {
  const { lcd, say } = await withToasts(TWO_LINES);
  await say('The card is nearly full');
  await lcd.advance(6000);
  expect(lcd.lines()[1]).toBe('rly full');
});

test('a negative duration lasts until the toast is closed', async () => {
  const { lcd, say } = await withToasts(TWO_LINES);
  const close = await say('busy', { duration: -1 });
  expect([lcd.lines()[1], lcd.hasTimer()]).toEqual(['  busy  ', false]);
  close();
  await lcd.flush();
  expect(lcd.lines()[1]).toBe('bottom  ');
});

test('a key for a row under the toast only clears the toast, and one for a row in view acts', async () => {
  const onSelect = vi.fn();
  const { lcd, say } = await withToasts(
    <Menu>
      <Menu.List items={['a', 'b']} onSelect={onSelect} />
    </Menu>,
  );
  await say('news');
  await lcd.press('enter', 'down', 'enter');
  expect([lcd.lines(), onSelect.mock.calls]).toEqual([[' a      ', '>b      '], [['a', 0]]]);
});

test.each([['8x2'], [OLED]])('on %j no key reaches a widget under a dialog or a screen', async (panel) => {
  const [onChange, onClose] = [vi.fn(), vi.fn()];
  const app = (...covers) => (
    <>
      <Pages onChange={onChange}>
        <ScrollView>{'line\n'.repeat(20).replace('line', 'first')}</ScrollView>
        <Text>second</Text>
      </Pages>
      {covers}
    </>
  );
  const lcd = await show(
    app(
      <Dialog key="a" onClose={onClose}>
        Sure?
      </Dialog>,
      <Dialog key="b" buttons={['Stop']}>
        Wait
      </Dialog>,
    ),
    panel,
  );
  expect(lcd.lines().join()).not.toContain('Stop');
  await lcd.press('down', 'right', 'enter');
  await lcd.rerender(app());
  expect([lcd.lines()[0].trim(), onChange.mock.calls, onClose.mock.calls]).toEqual(['first', [], []]);
});
