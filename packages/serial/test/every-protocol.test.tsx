import { loadRom } from '@nematic/controllers';
import fc from 'fast-check';
import { Box, Text } from 'nematic';
import { describe, expect, test } from 'vitest';
import { runs, sliceOf } from '../../core/test/sweep.ts';
import { PROTOCOLS } from './devices/index.ts';
import { expectedPixels, greeting, icons, mount, OUR_MODULES, rows, Settings, start } from './screens.tsx';

const HI = ['Hi 1 ▒          ', '            22 C'];

/** Every protocol is compared with the same fresh draws. */
const drawn = new Map();

describe.each(sliceOf(PROTOCOLS, 2))('%s', (protocol) => {
  test('shows text and a custom glyph, and then only the change', async () => {
    const lcd = await mount(protocol, '16x2', greeting(0));
    await lcd.show(greeting(1));
    expect(lcd.device.lines()).toEqual(HI);
    expect(lcd.module.pixels()).toEqual(await expectedPixels(greeting(1), '16x2'));
    expect(lcd.frames.at(-1).writes).toBeLessThanOrEqual(10);
    expect(lcd.troubles()).toEqual([]);
  });

  test('an idle display sends nothing and runs no timer', async () => {
    const lcd = await mount(protocol, '16x2', greeting(0));
    await lcd.pass(200);
    expect(await lcd.bytesFor(greeting(0))).toEqual([]);
    expect(lcd.clock.pendingTimers).toBe(0);
  });

  test('unmounting closes the port, also in the middle of opening it', async () => {
    for (const lcd of [await mount(protocol, '16x2', greeting(0)), start(protocol, '16x2', greeting(0))]) {
      await lcd.app.unmount();
      expect(lcd.cable.isOpen).toBe(false);
    }
  });

  test.each(['underline', 'block', 'both'])(
    'puts the %s cursor on its cell, and keeps it there',
    async (shape) => {
      const screen = (text, cursor) => (
        <>
          <Text>{text}</Text>
          <Box marginLeft={3} width={1} height={1} cursor={cursor} />
        </>
      );
      const lcd = await mount(protocol, '16x2', screen('a', 'both'));
      for (const text of ['b', 'Ж']) {
        await lcd.show(screen(text, shape));
        expect(lcd.module.glass().cursor).toEqual({ column: 3, row: 1, shape });
      }
      await lcd.show(screen('c'));
      expect(lcd.module.glass().cursor).toBeUndefined();
    },
  );

  test('sleep hides the picture, and waking brings it back', async () => {
    const lcd = await mount(protocol, '16x2', <Settings sleep>{greeting(1)}</Settings>);
    expect(lcd.module.pixels().data).not.toContain(1);
    await lcd.show(<Settings>{greeting(1)}</Settings>);
    expect(lcd.device.lines()).toEqual(HI);
  });

  test('replugging ends in a full repaint, with one error for the outage', async () => {
    const lcd = await mount(protocol, '16x2', greeting(0));
    lcd.cable.unplug();
    const shown = lcd.show(greeting(1));
    await expect.poll(() => lcd.cable.isOpen, { interval: 1 }).toBe(false);
    lcd.cable.plugIn();
    await shown;
    expect(lcd.device.lines()).toEqual(HI);
    expect(lcd.errors).toEqual([expect.stringContaining('/dev/ttyTEST was disconnected. Check its cable')]);
  });

  test('a repair mends a cell, a cursor and a shift with no Clear, and further ones write no EEPROM', async () => {
    const lcd = await mount(protocol, '16x2', greeting(1), {}, { contrast: 0.5, backlight: 0.5 });
    const { eepromWrites } = lcd.device;
    lcd.module.faults.poke('ram', 1, 0x23);
    lcd.module.faults.command(0x0f);
    // A Pertelian takes Home, the only way back from a shift, for a backlight command.
    if (protocol !== 'pertelian') lcd.module.faults.command(0x18);
    lcd.module.takeWrites();
    await lcd.app.repair();
    expect([lcd.device.lines(), lcd.module.glass().cursor]).toEqual([HI, undefined]);
    for (let count = 0; count < 5; count++) await lcd.app.repair();
    expect(lcd.module.takeWrites().filter(({ kind, byte }) => kind === 'command' && byte === 1)).toEqual([]);
    expect(lcd.device.eepromWrites).toBe(eepromWrites);
    expect(lcd.troubles()).toEqual([]);
  });

  test('a repair restores the picture after a power cut that the host did not see', async () => {
    const lcd = await mount(protocol, '16x2', greeting(1));
    lcd.device.powerCycle();
    await lcd.pass(3000);
    await lcd.app.repair();
    expect(lcd.module.pixels()).toEqual(await expectedPixels(greeting(1), '16x2'));
  });

  test.each(sliceOf(['A00', 'A02', 'cyrillic', 'ST0B']))(
    'no character of ROM %s acts as a command',
    async (rom) => {
      const panel = { controller: 'hd44780', columns: 16, rows: 2, rom };
      // A Crystalfontz display has its own ROM, whatever the panel says.
      const glass = protocol === 'crystalfontz' ? '16x2' : panel;
      const characters = [...loadRom(rom).codes.keys()].filter((text) => !/[\p{M}\p{C}\s]/u.test(text));
      const lcd = await mount(protocol, panel, rows(''));
      const saved = structuredClone({ ...lcd.device.saved, glyphs: undefined });
      for (let at = 0; at < characters.length; at += 15) {
        const screen = rows(`${characters.slice(at, at + 15).join('')}!`, 'end');
        await lcd.show(screen);
        expect(lcd.device.lines()[1]).toBe('end'.padEnd(16));
        const name = JSON.stringify([glass, rom, at]);
        if (!drawn.has(name)) drawn.set(name, await expectedPixels(screen, glass));
        const [shown, expected] = [lcd.module.pixels(), drawn.get(name)];
        const differing = new Set();
        for (const [index, dot] of shown.data.entries())
          if (dot !== expected.data[index]) differing.add(Math.floor((index % 80) / 5));
        // A code that cannot be sent is drawn as a glyph, or else replaced.
        const codes = [...differing].map((cell) => loadRom(rom).codes.get(characters[at + cell]));
        expect(codes.filter((code) => code !== 0xfe && !(protocol === 'los-panel' && code === 0xfd))).toEqual(
          [],
        );
      }
      expect({ ...lcd.device.saved, glyphs: undefined }).toEqual(saved);
      expect(lcd.module.glass().settings.backlight).toBe(1);
      expect(lcd.troubles()).toEqual([]);
    },
  );
});

describe.each(['nematic', 'matrix-orbital', 'serlcd', 'crystalfontz', 'lcdserializer'])('%s', (protocol) => {
  const panels = protocol === 'crystalfontz' ? ['16x2'] : ['16x1', '16x4', '20x4', '8x1'];
  test.each(panels)('after any screens, a %s panel equals a fresh draw of the last', async (panel) => {
    const line = fc.string({ unit: fc.constantFrom(...'ab  |Ж~'), maxLength: 20, size: 'max' });
    const screen = fc.tuple(fc.array(fc.nat(5), { maxLength: 4 }), fc.array(line, { maxLength: 4 }));
    const lcd = await mount(protocol, panel, rows(''));
    const property = fc.asyncProperty(screen, async ([numbers, lines]) => {
      const element = (
        <>
          {icons(...numbers)}
          {rows(...lines)}
        </>
      );
      await lcd.show(element);
      expect(lcd.module.pixels()).toEqual(await expectedPixels(element, panel));
    });
    await fc.assert(property, { numRuns: runs(25) });
    expect(lcd.troubles()).toEqual([]);
  });
});

describe.each(['matrix-orbital', 'serlcd', 'lcdserializer'])('%s', (protocol) => {
  const modules = OUR_MODULES.slice(0, protocol === 'matrix-orbital' ? 4 : 3);
  test.each(modules)('drives the %s with no other option', async (panel) => {
    const lcd = await mount(protocol, panel, greeting(0));
    expect(lcd.module.pixels()).toEqual(await expectedPixels(greeting(0), panel));
    expect(lcd.troubles()).toEqual([]);
  });
});

describe.each([
  'nematic',
  'matrix-orbital',
  'serlcd',
  'crystalfontz',
  'los-panel',
  'vdr-wakeup',
  'pertelian',
])('%s', (protocol) => {
  test('no repair lights a dark backlight', async () => {
    const dark = <Settings backlight={false}>{greeting(1)}</Settings>;
    const lcd = await mount(protocol, '16x2', dark, {}, { color: [9, 9, 9], contrast: 0.5 });
    const levels = [];
    lcd.module.setSettings = ({ backlight }) => levels.push(backlight);
    await lcd.app.repair();
    await lcd.app.repair();
    expect(levels).toContain(0);
    expect(levels.filter((level) => level > 0)).toEqual([]);
  });

  test('switches the backlight, and leaves the picture alone', async () => {
    const lcd = await mount(protocol, '16x2', <Settings backlight={false}>{greeting(1)}</Settings>);
    await lcd.app.repair();
    expect(lcd.module.glass().settings.backlight).toBe(0);
    await lcd.show(<Settings backlight>{greeting(1)}</Settings>);
    expect(lcd.module.glass().settings.backlight).toBe(1);
    expect(lcd.device.lines()).toEqual(HI);
  });
});
