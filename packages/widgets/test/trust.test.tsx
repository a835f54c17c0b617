import fc from 'fast-check';
import { Box, Dialog, Menu, useToast } from 'nematic';
import { useState } from 'react';
import { expect, test } from 'vitest';
import { runs, sliceOf } from '../../core/test/sweep.ts';
import { show } from './support.tsx';

const DAYS = 'MTWFS';

/** Each kind of item, with values that the app may hold and the text that each shows as. */
const KINDS = {
  number: { as: Menu.Number, props: { min: 0, max: 9 }, values: [0, 5, 9, 70, -3] },
  choice: { as: Menu.Choice, props: { options: ['a', 'b', 'c'] }, values: ['a', 'c', 'zz'] },
  text: { as: Menu.TextInput, props: { characters: '12', maxLength: 3 }, values: ['1', '21', 'long'] },
  pattern: { as: Menu.TextInput, props: { pattern: '{0-5}:{0-9}' }, values: ['0:0', '5:9', '9:99'] },
  toggle: { as: Menu.Toggle, props: { format: String }, values: [true, false] },
  custom: {
    as: Menu.Custom,
    props: {
      editor: {
        start: ({ day }) => Math.max(0, DAYS.indexOf(day)),
        turn: (at, steps) => (at + steps + 5) % 5,
        result: (at) => ({ day: DAYS[at] }),
        show: (at) => DAYS[at],
      },
      format: ({ day }) => day,
    },
    values: [{ day: 'M' }, { day: 'F' }, { day: 'X' }],
  },
  confirm: {
    as: ({ label, onChange }) => <Menu.Confirm label={label} onConfirm={() => onChange('Yes')} />,
    values: [''],
  },
};
const textOf = (value) => String(value.day ?? value);

const IDLE_MS = 5000;
const TURNS = ['up', 'down', 'next', 'previous', 'left', 'right', '1', '2', '7', 'erase'];
const steps = fc.array(
  fc.oneof(
    { weight: 4, arbitrary: fc.record({ key: fc.constant('enter') }) },
    { weight: 5, arbitrary: fc.record({ key: fc.constantFrom(...TURNS, 'back') }) },
    { weight: 1, arbitrary: fc.record({ ms: fc.constantFrom(100, 2500, IDLE_MS) }) },
    { weight: 3, arbitrary: fc.record({ outside: fc.nat() }) },
    {
      weight: 2,
      arbitrary: fc.record({ overlay: fc.constantFrom('dialog', 'box', 'toast', 'none', 'none', 'none') }),
    },
  ),
  { minLength: 15, maxLength: 30 },
);

const [enter, up] = [{ key: 'enter' }, { key: 'up' }];
const KNOWN_FAULTS = [
  [[enter, { outside: 1 }, enter, enter, { outside: 2 }, enter, enter]],
  [[enter, up, { ms: IDLE_MS }, enter, up, { outside: 2 }, { key: 'back' }]],
  [[enter, { overlay: 'dialog' }, up, enter, { overlay: 'none' }, enter]],
];

async function device({ as: Item, props, values }, live) {
  const app = { calls: [], value: values[0] };
  function Device() {
    const [value, setValue] = useState(app.value);
    const [overlay, setOverlay] = useState('none');
    Object.assign(app, { value, setValue, setOverlay, toast: useToast() });
    const onChange = (next) => {
      app.calls.push(next);
      setValue(next);
    };
    return (
      <>
        <Menu idleTimeout={IDLE_MS}>
          <Item
            label="A"
            {...props}
            live={Item === Menu.Toggle ? undefined : live}
            value={value}
            onChange={onChange}
          />
        </Menu>
        {overlay === 'dialog' && <Dialog>Hot</Dialog>}
        {overlay === 'box' && <Box position="absolute" width="100%" height="100%" opaque />}
      </>
    );
  }
  return { app, lcd: await show(<Device />, '16x1') };
}

const CASES = [
  ...['number', 'choice', 'text', 'pattern', 'custom'].flatMap((kind) => [
    [kind, false],
    [kind, true],
  ]),
  ['toggle', false],
  ['confirm', false],
];

test.each(sliceOf(CASES, 3))(
  'a %s with live %s gives the app only what the user chose and could see',
  async (kind, live) => {
    const { values } = KINDS[kind];
    const property = fc.asyncProperty(steps, async (script) => {
      const { app, lcd } = await device(KINDS[kind], live);
      const glass = () => {
        const [, mark, text] = /^([>*])A\?? +(.*)$/.exec(lcd.lines()[0]) ?? [];
        return { isSeen: mark !== undefined, isEditing: mark === '*', text: text?.replace(/[↵← ]/g, '') };
      };
      // The model: whether a key that may change the draft has come since it opened, and the values since then.
      let isTouched = false;
      let mayRestore = [];
      let hasMovedCaret = false;

      for (const { key, ms, outside, overlay } of script) {
        const before = { ...glass(), value: app.value };
        app.calls.length = 0;
        if (key) await lcd.press(key);
        else if (ms) await lcd.advance(ms);
        else if (overlay === 'toast') app.toast('News');
        else if (overlay) app.setOverlay(overlay);
        else app.setValue(values[outside % values.length]);
        await lcd.flush();
        const after = glass();

        if (key && before.isSeen && !before.isEditing)
          [isTouched, hasMovedCaret, mayRestore] = [false, false, [app.value]];
        if (key && before.isEditing) {
          hasMovedCaret = true;
          isTouched ||= TURNS.includes(key);
        }
        if (outside !== undefined) {
          const isOverruled =
            live && textOf(app.value) !== textOf(before.value) && textOf(before.value) === before.text;
          mayRestore = isOverruled ? [app.value] : [...mayRestore, app.value];
        }

        const called = app.calls.map(textOf);
        if (!key || !before.isSeen) expect(called).toEqual([]);
        else if (kind === 'toggle') expect(app.calls).toEqual(key === 'enter' ? [!before.value] : []);
        else if (!isTouched) expect(called).toEqual([]);
        else if (key === 'back')
          expect(live ? mayRestore.map(textOf) : []).toEqual(expect.arrayContaining(called));
        else if (!after.isEditing) expect([before.text]).toEqual(expect.arrayContaining(called));
        else expect(live ? [after.text] : []).toEqual(expect.arrayContaining(called));

        const follows = !after.isEditing || !(isTouched || (hasMovedCaret && kind === 'pattern'));
        if (after.isSeen && follows && kind !== 'confirm') expect(after.text).toBe(textOf(app.value));
      }
      await lcd.unmount();
    });
    await fc.assert(property, { numRuns: KNOWN_FAULTS.length + runs(30), examples: KNOWN_FAULTS });
  },
);
