import { systemClock } from '@nematic/core';
import { NIBBLE_STATES } from '@nematic/emulator';
import { useDisplaySettings } from 'nematic';
import { describe, expect, test } from 'vitest';
import { rows, show } from './support/drive.tsx';
import { wiredGpio } from './support/wired-gpio.ts';
import { wiredI2c } from './support/wired-i2c.ts';

const GROVE = { controller: 'aip31068', columns: 16, rows: 2 } as const;
const ST7032 = { controller: 'st7032', columns: 8, rows: 2 } as const;
const hex = (bytes) => bytes.map((byte) => byte.toString(16).toUpperCase().padStart(2, '0')).join(' ');

function Screen({ text = 'Hi', ...settings }) {
  useDisplaySettings(settings);
  return rows(text);
}

/** Short waits pass on the emulated bus alone. */
async function started(panel, i2c = {}, realPanel = panel) {
  const rig = wiredI2c(realPanel, { i2c });
  function after(ms, callback) {
    if (ms > 500) return systemClock.after(ms, callback);
    rig.bus.idle(ms * 1e6);
    return systemClock.after(0, callback);
  }
  const backend = {
    ...rig.backend,
    open: (context) => rig.backend.open({ ...context, clock: { ...systemClock, after } }),
  };
  const { app, errors } = show({ panel, backend }, <Screen />);
  await app.flush();
  const sent = () => rig.transfers.splice(0).map(({ address, bytes }) => `${hex([address])}: ${hex(bytes)}`);
  async function change(props) {
    sent();
    app.rerender(<Screen {...props} />);
    await app.flush();
    expect([...errors, ...rig.module.takeBreaches()]).toEqual([]);
    return sent();
  }
  return { ...rig, app, sent, change };
}

describe('an AiP31068', () => {
  test.each([
    [100_000, ['3E: 40 21 3F']],
    [400_000, ['3E: 40 21', '3E: 40 3F']],
  ])('at %i Hz gets as many bytes at once as it keeps up with', async (clockHz, transfers) => {
    const { change, module } = await started(GROVE, { clockHz });
    expect(await change({ text: 'Hi!?' })).toEqual(transfers);
    expect(module.lines()[0]).toBe('Hi!?            ');
  });

  test.each([
    ['grove-v4', ['62: 04 80', '62: 03 40', '62: 02 00']],
    ['grove-v5', ['30: 06 80', '30: 07 40', '30: 08 00']],
  ])('finds the backlight of a %s, and lights it again in a repair', async (backlight, transfers) => {
    const { change, module, bus, app } = await started(GROVE, {}, { ...GROVE, backlight });
    expect(await change({ color: [255, 128, 0], backlight: 0.5 })).toEqual(transfers);
    bus.powerCycle();
    expect(module.glass().settings.backlight).toBe(0);
    await app.repair();
    expect(module.glass().settings).toMatchObject({ backlight: 128 / 255, color: [255, 128, 0] });
  });

  test('works with no backlight chip, and seeks none if told so', async () => {
    const plain = { ...GROVE, backlight: 'none' };
    expect(await (await started(GROVE, {}, plain)).change({ color: [1, 2, 3] })).toEqual([]);
    expect((await started(plain)).sent().filter((line) => !line.startsWith('3E'))).toEqual([]);
  });
});

describe('an ST7032', () => {
  test.each([
    [{}, '3E: 00 38 39 14 70 56 6C'],
    [{ booster: false, volume: 24 }, '3E: 00 38 39 14 78 51 6C'],
  ])('with %j starts its supply with %s', async (fields, transfer) => {
    expect((await started({ ...ST7032, ...fields })).sent()).toContain(transfer);
  });

  test('takes the contrast in its extended set, and leaves that again', async () => {
    const { change, module } = await started(ST7032);
    expect(await change({ contrast: 1, text: 'Hi!' })).toEqual(['3E: 00 39 7F 57 38', '3E: 40 21']);
    expect(module.lines()[0]).toBe('Hi!     ');
  });

  test('draws the letters that only the HD44780 has in its ROM', async () => {
    const { change, module } = await started(ST7032);
    await change({ text: 'ä█' });
    expect(module.glass().cells.slice(0, 2)).toMatchObject([
      { slot: expect.any(Number) },
      { text: '█', slot: expect.any(Number) },
    ]);
  });
});

describe('a WS0010', () => {
  test('gets a new address after the 40th cell of a line, where an HD44780 runs on', async () => {
    const lines = ['A', 'B', 'C', 'D'].map((letter) => letter.repeat(20));
    const rig = wiredGpio('WEH002004A', { dataLines: 4 });
    await show(rig, rows(...lines)).app.flush();
    expect([rig.module.lines(), rig.module.takeBreaches()]).toEqual([lines, []]);
  });

  test.each([4, 8] as const)(
    'on %i lines starts in its Russian font from all 18 states',
    async (dataLines) => {
      const rig = wiredGpio({ controller: 'ws0010', columns: 8, rows: 2, rom: 'cyrillic' }, { dataLines });
      for (const state of NIBBLE_STATES) {
        rig.module.faults.nibbleState(state);
        const { app } = show(rig, rows('Жук'));
        await app.flush();
        expect([state, rig.module.glass().cells[0]]).toMatchObject([state, { text: 'Ж', code: 0xa3 }]);
        await app.unmount();
      }
    },
  );
});
