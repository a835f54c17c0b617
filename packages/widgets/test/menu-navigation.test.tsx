import { Menu } from 'nematic';
import { createRef } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { Held, show } from './support.tsx';

const later = (value, ms = 100) => new Promise((resolve) => setTimeout(resolve, ms, value));
const trimmed = (lcd) => lcd.lines().map((line) => line.replace(/[↑↓↕→←]/g, '').trimEnd());

function Files({
  load = (folder) => later(folder === 'big/' ? Array.from({ length: 500 }, (_, at) => `t${at}`) : []),
  ...props
}) {
  return (
    <Menu.List
      items={['big/', 'none/', 'file']}
      isFolder={(name) => name.endsWith('/')}
      load={load}
      {...props}
    />
  );
}

describe('a folder', () => {
  test('loads as it opens, starts at its top, and has its way back just above', async () => {
    const onSelect = vi.fn();
    const lcd = await show(
      <Menu>
        <Files onSelect={onSelect} />
      </Menu>,
    );
    await lcd.press('enter');
    expect(trimmed(lcd)).toEqual(['>Back', ' (Loading)']);
    await lcd.advance(100);
    expect(trimmed(lcd)).toEqual([' Back', '>t0']);
    await lcd.press('next', 'enter', 'previous', 'previous', 'enter');
    expect([trimmed(lcd), onSelect.mock.calls]).toEqual([['>big/', ' none/'], [['t1', 1]]]);
  });

  test('that is left before it has loaded is aborted, and never shows in the next', async () => {
    const signals = [];
    const load = (folder, signal) => signals.push(signal) && later(folder === 'big/' ? ['stale'] : []);
    const lcd = await show(
      <Menu>
        <Files load={load} />
      </Menu>,
    );
    await lcd.press('enter', 'back', 'down', 'enter');
    await lcd.advance(100);
    expect([trimmed(lcd), signals[0].aborted, signals.at(-1).aborted]).toEqual([
      ['>Back', ' (Empty)'],
      true,
      false,
    ]);
  });

  test('that fails to load reports it and offers another try', async () => {
    const errors = [];
    let isBroken = true;
    const load = async () => (isBroken ? Promise.reject(new Error('no card')) : ['a']);
    const lcd = await show(
      <Menu>
        <Files load={load} />
      </Menu>,
      '16x2',
      { onError: ({ message }) => errors.push(message) },
    );
    await lcd.press('enter');
    expect([trimmed(lcd), errors]).toEqual([[' Back', '>Try again'], ['no card']]);
    isBroken = false;
    await lcd.press('enter');
    expect(trimmed(lcd)).toEqual([' Back', '>a']);
  });
});

test.each([
  ['a disabled note', <Menu.Item key="note" label="Loading" disabled />, null],
  [
    'a disabled note above a Back row',
    <Menu.Item key="note" label="Loading" disabled />,
    <Menu.Back key="" />,
  ],
  [
    'a disabled note above an action',
    <Menu.Item key="note" label="Loading" disabled />,
    <Menu.Item key="" label="Scan" />,
  ],
  ['an empty list above an action', <Menu.List key="rows" items={[]} />, <Menu.Item key="" label="Scan" />],
])('rows that replace %s open at their top', async (_, waiting, last) => {
  const menu = (rows) => (
    <Menu>
      <Menu.Submenu label="Albums">
        {rows}
        {last}
      </Menu.Submenu>
    </Menu>
  );
  const lcd = await show(menu(waiting));
  await lcd.press('enter');
  await lcd.rerender(menu(<Menu.List key="rows" items={[...'abcde']} />));
  expect(trimmed(lcd)).toEqual(['>a', ' b']);
});

test('a Back row with nowhere to go is not drawn', async () => {
  const lcd = await show(
    <Menu>
      <Menu.Back />
      <Menu.Item label="a" />
    </Menu>,
  );
  expect(trimmed(lcd)).toEqual(['>a', '']);
});

describe('from code', () => {
  async function device(options) {
    const [ref, places, changes, onSelect] = [createRef(), [], [], vi.fn()];
    const lcd = await show(
      <Menu ref={ref} idleTimeout={1000} onNavigate={(place) => places.push(place)}>
        <Held as={Menu.Number} start={1} live changes={changes} />
        <Menu.Submenu label="Alarms" id="alarms">
          <Menu.Item label="Mute" onSelect={onSelect} />
          <Menu.Screen label="Door">{null}</Menu.Screen>
        </Menu.Submenu>
        <Menu.Submenu label="Card">
          <Files />
        </Menu.Submenu>
      </Menu>,
      '16x2',
      options,
    );
    const go = (method, ...ids) => {
      ref.current[method](...ids);
      return lcd.flush();
    };
    return { lcd, go, places, changes, onSelect };
  }

  test('a page opens over a live edit, which stays where it is, and back leads out through its parents', async () => {
    const { lcd, go, places, changes } = await device();
    await lcd.press('enter', 'up');
    await go('open', 'alarms', 'Door');
    await lcd.press('back', 'back');
    expect(changes).toEqual([2]);
    expect(places).toEqual([
      { path: [], selected: 'A', isEditing: false },
      { path: [], selected: 'A', isEditing: true },
      { path: ['alarms', 'Door'], selected: undefined, isEditing: false },
      { path: ['alarms'], selected: 'Door', isEditing: false },
      { path: [], selected: 'alarms', isEditing: false },
    ]);
  });

  test('open starts an editor but never runs an action, and with no ids goes to the top', async () => {
    const { lcd, go, onSelect } = await device();
    await go('open', 'alarms', 'Mute');
    expect([lcd.selected(), onSelect.mock.calls]).toEqual(['Mute', []]);
    await go('open', 'A');
    expect(lcd.lines()[0]).toMatch(/^\*A/);
    await go('select', 'Card');
    await go('open');
    expect(lcd.lines()[0]).toMatch(/^>A/);
  });

  test('a path waits for a folder to load, unless a key comes first', async () => {
    const { lcd, go } = await device();
    await go('select', 'Card', 'big/', 't300');
    await lcd.advance(100);
    expect(lcd.selected()).toBe('t300');
    await go('open');
    await go('select', 'Card', 'big/', 't300');
    await lcd.press('down');
    await lcd.advance(100);
    expect(lcd.selected()).toBe('t0');
  });

  test('the idle timeout starts again', async () => {
    const { lcd, go } = await device();
    await lcd.advance(900);
    await go('open', 'alarms');
    await lcd.advance(900);
    expect(lcd.selected()).toBe('Mute');
  });

  test('a misspelt id is reported with the nearest', async () => {
    const errors = [];
    const { go } = await device({ onError: ({ message }) => errors.push(message) });
    await go('open', 'alarm');
    expect(errors).toEqual([
      "<Menu>: the id to go to must be one of 'A', 'alarms', 'Card', but it is 'alarm'. Did you mean 'alarms'?",
    ]);
  });
});
