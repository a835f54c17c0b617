import { useInput } from 'nematic';
import { describe, expect, test } from 'vitest';
import { MatrixOrbitalDevice, SerLcdDevice } from './devices/index.ts';
import { expectedPixels, greeting, icons, mount, rows, Settings } from './screens.tsx';

const ascii = (text) => [...Buffer.from(text)];
const FULL = ['a', 'b', 'c', 'd'].map((letter) => letter.repeat(20));
const genuine = (panel) => ({ device: new MatrixOrbitalDevice(panel, { isGenuine: true }) });

describe('matrix-orbital', () => {
  test('a gap of three cells is rewritten, and one of five is jumped', async () => {
    const lcd = await mount('matrix-orbital', '20x4', rows('', '0123456789'));
    expect(await lcd.bytesFor(rows('', 'x123x56789'))).toEqual([0xfe, 0x47, 1, 2, ...ascii('x123x')]);
    await lcd.show(rows('y0123y', 'x123x56789'));
    expect(await lcd.bytesFor(rows('y0123y', 'z123x5z789'))).toEqual([
      0xfe, 0x47, 1, 2, 0x7a, 0xfe, 0x47, 7, 2, 0x7a,
    ]);
  });

  test('text runs on from one row into the next', async () => {
    const lcd = await mount('matrix-orbital', '20x4', rows(...FULL));
    expect(await lcd.bytesFor(rows(...FULL.toReversed()))).toHaveLength(84);
    expect(lcd.device.lines()).toEqual(FULL.toReversed());
  });

  test.each([true, false])('an empty screen is cleared only if that is allowed (%s)', async (allowClear) => {
    const lcd = await mount('matrix-orbital', '20x4', rows(...FULL), {}, { allowClear });
    expect(await lcd.bytesFor(rows(''))).toHaveLength(allowClear ? 2 : 84);
  });

  test('an animation of four glyphs soon needs no more definitions, whatever the slots held', async () => {
    const lcd = await mount('matrix-orbital', '16x2', icons(10, 11, 12, 13, 14, 15, 16, 17));
    for (let step = 0; step < 4; step++) await lcd.show(icons(step));
    for (let step = 0; step < 8; step++) expect(await lcd.bytesFor(icons(step % 4))).toHaveLength(5);
    expect(lcd.module.pixels()).toEqual(await expectedPixels(icons(3), '16x2'));
  });

  test("the backpack's greeting after a restart brings a repaint, and no keys", async () => {
    const lcd = await mount('matrix-orbital', '20x4', rows(...FULL));
    lcd.device.powerCycle();
    await lcd.pass(100);
    await lcd.app.flush();
    expect(lcd.device.lines()).toEqual(FULL);
    expect(lcd.troubles()).toEqual([expect.stringContaining('restarted')]);
    expect([lcd.keys, lcd.warnings]).toEqual([[], []]);
  });

  test('a repair stops a Matrix Orbital module from scrolling again after a power cut', async () => {
    const lcd = await mount('matrix-orbital', '20x4', rows(...FULL), genuine('20x4'));
    lcd.device.powerCycle();
    await lcd.pass(2000);
    await lcd.app.repair();
    expect(lcd.device.lines()).toEqual(FULL);
  });

  test('a new backpack on four rows asks to be unplugged once, and is right after that', async () => {
    const device = new MatrixOrbitalDevice('20x4', { isNew: true });
    const lcd = await mount('matrix-orbital', '20x4', rows(...FULL), { device });
    expect(lcd.device.lines()).not.toEqual(FULL);
    lcd.device.powerCycle();
    await lcd.pass(100);
    await lcd.app.flush();
    expect(lcd.device.lines()).toEqual(FULL);
    expect(lcd.warnings).toEqual([expect.stringContaining('unplug it once')]);
  });

  test('colour goes to the backpack, and not to a module that would print it', async () => {
    const settings = { color: [65, 66, 67], contrast: 0.4, backlight: 0.2 };
    const backpack = await mount('matrix-orbital', '8x1', rows('a'), {}, settings);
    expect(backpack.device.saved).toMatchObject({ color: [65, 66, 67], contrast: 102, brightness: 51 });
    const module = await mount('matrix-orbital', '8x1', <Settings>{rows('a')}</Settings>, genuine('8x1'));
    await module.show(<Settings {...settings}>{rows('a')}</Settings>);
    expect(module.device.lines()).toEqual(['a       ']);
  });

  test('a blinking backlight does not touch the EEPROM', async () => {
    const lcd = await mount('matrix-orbital', '8x1', <Settings>{rows('a')}</Settings>);
    const { eepromWrites } = lcd.device;
    for (let step = 0; step < 200; step++) {
      await lcd.show(<Settings backlight={step % 2}>{rows('a')}</Settings>);
      expect(lcd.device.isLit).toBe(step % 2 === 1);
    }
    expect(lcd.device.eepromWrites).toBe(eepromWrites);
  });

  test('letters from the keypad are keys, and an unknown one is explained once', async () => {
    const lcd = await mount('matrix-orbital', '8x1', rows(''), genuine('8x1'));
    lcd.device.pressKey('ABCDEFHH');
    await lcd.pass(50);
    expect(lcd.keys).toEqual(['left', 'right', 'up', 'down', 'enter', 'back']);
    expect(lcd.warnings).toEqual([expect.stringContaining('keys: { enter: 0x48 }')]);
  });

  test('the keys option gives characters and extra keys', async () => {
    const heard = [];
    function Listener() {
      useInput((key) => void heard.push(key), { allKeys: true });
      return null;
    }
    const keys = { 1: 'A', '#': 'B', erase: 'C' };
    const lcd = await mount('matrix-orbital', '8x1', <Listener />, { ...genuine('8x1'), keys });
    lcd.device.pressKey('ABC');
    await lcd.pass(50);
    expect(heard).toEqual(['1', '#', 'erase']);
  });

  test('the keys option replaces the map', async () => {
    const lcd = await mount('matrix-orbital', '8x1', rows(''), {
      ...genuine('8x1'),
      keys: { up: 'B', down: 0x48 },
    });
    lcd.device.pressKey('BHE');
    await lcd.pass(50);
    expect(lcd.keys).toEqual(['up', 'down']);
  });
});

describe('serlcd', () => {
  test.each([
    [120, 'The receive buffer overflowed.'],
    [230, undefined],
  ])('with %i ms after each size, a 20x4 frame meets: %s', async (pauseMs, complaint) => {
    const lcd = await mount('serlcd', '20x4', rows(''));
    for (const size of [0x03, 0x05]) {
      lcd.cable.write([0x7c, size]);
      await lcd.pass(pauseMs);
    }
    lcd.cable.write(ascii(FULL.join('')));
    expect(lcd.device.complaints[0]).toBe(complaint);
    expect(lcd.device.lines()[3] === FULL[3]).toBe(complaint === undefined);
  });

  test('the first 20x4 frame has its last row', async () => {
    const lcd = await mount('serlcd', '20x4', rows(...FULL));
    expect([lcd.device.lines(), lcd.troubles()]).toEqual([FULL, []]);
  });

  test('a repair brings back the second line, and a colour that noise has saved', async () => {
    const lcd = await mount('serlcd', '20x4', rows(...FULL), {}, { backlight: false });
    lcd.module.faults.command(0x30);
    lcd.cable.write([0x7c, 0x2b, 9, 9, 9]);
    await lcd.app.repair();
    expect([lcd.device.lines(), lcd.device.saved.color]).toEqual([FULL, [0, 0, 0]]);
  });

  test('a bar is doubled, and changes no setting', async () => {
    const lcd = await mount('serlcd', '16x2', rows(''));
    const { eepromWrites } = lcd.device;
    expect(await lcd.bytesFor(rows('a|b'))).toEqual(ascii('a||b'));
    expect(lcd.device.lines()[0]).toBe('a|b'.padEnd(16));
    expect(lcd.device.eepromWrites).toBe(eepromWrites);
  });

  test('an animation never defines a slot twice, and falls back with one warning', async () => {
    const lcd = await mount('serlcd', '16x2', icons(0));
    for (let step = 0; step < 200; step++) await lcd.show(icons(step));
    expect(lcd.device.glyphDefinitions).toBe(8);
    expect(lcd.device.lines()[0]).toBe('?'.padEnd(16));
    expect(lcd.warnings).toEqual([expect.stringContaining('filled once')]);
    await lcd.show(icons(7, 0, 3));
    expect(lcd.module.pixels()).toEqual(await expectedPixels(icons(7, 0, 3), '16x2'));
  });

  test('at its top speed, glyphs and full screens do not overflow the buffer', async () => {
    const device = Object.assign(new SerLcdDevice('20x4'), { baudRate: 1_000_000 });
    const lcd = await mount('serlcd', '20x4', icons(0, 1, 2, 3, 4, 5, 6, 7), { device, baudRate: 1_000_000 });
    for (let step = 0; step < 20; step++) await lcd.show(rows(...(step % 2 ? FULL : FULL.toReversed())));
    expect(lcd.device.lines()).toEqual(FULL);
    expect(lcd.troubles()).toEqual([]);
  });

  test('the picture survives a change of contrast, even where the message cannot be switched off', async () => {
    const lcd = await mount('serlcd', '16x2', <Settings>{greeting(0)}</Settings>);
    lcd.device.saved.showsMessages = true;
    await lcd.show(
      <Settings contrast={0.8} color={[200, 100, 0]} backlight={0.5}>
        {greeting(0)}
      </Settings>,
    );
    expect(lcd.device.saved).toMatchObject({ contrast: 51, color: [100, 50, 0] });
    expect(lcd.module.pixels()).toEqual(await expectedPixels(greeting(0), '16x2'));
  });
});

describe.each([
  ['matrix-orbital', [0xfe, 0x4e, 0, 1, 2, 3, 4, 5, 6, 7, 8], 1],
  ['serlcd', [0x7c, 0x1b, 1, 2, 3, 4, 5, 6, 7, 8], 3],
])('%s', (protocol, definition, bytesASave) => {
  test('a repair gets past a command that was cut short at any byte', async () => {
    const lcd = await mount(protocol, '20x4', rows(...FULL));
    for (const cut of [[0xfe], ...definition.map((_, length) => definition.slice(0, length))]) {
      lcd.cable.write(cut);
      await lcd.app.repair();
      expect(lcd.device.lines()).toEqual(FULL);
    }
    expect(lcd.device.complaints).toEqual([]);
  });

  test('an animated brightness is rate-limited, and its last value still arrives', async () => {
    const lcd = await mount(protocol, '8x1', <Settings>{rows('a')}</Settings>);
    const { eepromWrites } = lcd.device;
    for (let step = 1; step <= 255; step++)
      await lcd.show(<Settings backlight={1 - step / 425}>{rows('a')}</Settings>);
    expect(lcd.device.eepromWrites - eepromWrites).toBe(49 * bytesASave);
    expect(lcd.warnings).toEqual([expect.stringContaining('Do not animate them')]);
    await lcd.pass(300_000);
    expect(lcd.module.glass().settings.backlight).toBeCloseTo(0.4);
    expect(lcd.clock.pendingTimers).toBe(0);
  });
});

describe('pass-through bridges', () => {
  test('a changed digit is an address and a byte', async () => {
    const lcd = await mount('lcdserializer', '16x2', rows('12:00', 'x'));
    expect(await lcd.bytesFor(rows('12:01', 'x'))).toEqual([0xfe, 0x84, 0x31]);
  });

  test.each([
    ['lcdserializer', 0xfe],
    ['picanlcd', 0x11],
    ['picanlcd', 0x12],
    ['los-panel', 0xfd],
    ['vdr-wakeup', 0xc0],
  ])('on %s a repair gets past a lone byte %i', async (protocol, prefix) => {
    const lcd = await mount(protocol, '20x4', rows(...FULL));
    lcd.cable.write([prefix]);
    await lcd.app.repair();
    expect(lcd.device.lines()).toEqual(FULL);
  });

  test('vdr-wakeup is told when the app ends', async () => {
    const lcd = await mount('vdr-wakeup', '16x2', rows(''));
    await lcd.app.unmount();
    expect(lcd.device.hasClosingByte).toBe(true);
  });

  test("a los-panel's codes are keys once they are mapped", async () => {
    const lcd = await mount('los-panel', '16x2', rows(''), { keys: { up: 0x11, enter: 0x24 } });
    for (const code of [0x11, 0x11, 0x24]) lcd.device.pressKey(code);
    await lcd.pass(50);
    expect(lcd.keys).toEqual(['up', 'up', 'enter']);
  });

  test('an ezio is never shifted, since a repair would be slow to put that back', async () => {
    const ticker = (step) => rows('Boiler 61 C, fan on, tank full'.slice(step));
    const lcd = await mount('ezio', '16x2', ticker(0));
    for (let step = 1; step < 6; step++) await lcd.show(ticker(step));
    expect(lcd.module.takeWrites().filter(({ kind, byte }) => kind === 'command' && byte >> 3 === 3)).toEqual(
      [],
    );
  });

  test('an ezio is polled on request, and a held key counts once', async () => {
    const lcd = await mount('ezio', '16x2', rows(''), { pollKeys: true });
    for (const keyState of [0x4d, 0x4f, 0x4d, 0xbb]) {
      lcd.device.keyState = keyState;
      await lcd.pass(600);
    }
    await lcd.show(rows('still right'));
    expect(lcd.keys).toEqual(['up', 'up', 'enter']);
    expect(lcd.device.lines()[0]).toBe('still right     ');
    expect(lcd.troubles()).toEqual([]);
  });
});
