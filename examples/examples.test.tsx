import fc from 'fast-check';
import { render } from 'nematic/testing';
import { StrictMode } from 'react';
import { describe, expect, test } from 'vitest';
import { sliceOf } from '../packages/core/test/sweep.ts';
import Clock from './clock.tsx';
import Dashboard from './dashboard.tsx';
import Monitor from './monitor-sample.tsx';
import Thermostat from './thermostat.tsx';
import Widgets from './widgets.tsx';

const PANELS = [
  { controller: 'ks0108', width: 128, height: 64 },
  { controller: 'st7920', width: 128, height: 64 },
  { controller: 'ssd1306', width: 128, height: 64 },
  { controller: 'ssd1306', width: 128, height: 32 },
  { controller: 'sh1106', width: 128, height: 64 },
  { controller: 'sh1106', width: 128, height: 32 },
];
const KEYS = ['up', 'down', 'left', 'right', 'enter', 'enter', 'back', 'next', 'previous'];

describe.each([
  ['clock', Clock, ['Пн', '00', '6 января'], 'Будильник нет'],
  ['thermostat', Thermostat, ['Heat', '21.0°'], 'Target 21.0'],
  ['monitor', Monitor, ['12:00:00 up 12d 6h', 'Load 1.92 1.41 0.87', 'CPU 25%', 'RAM 63%'], 'RAM 63%'],
  ['dashboard', Dashboard, ['Greenhouse 12:00', 'Set 21.0°', '58%'], 'Target 21.0°'],
  ['widgets', Widgets, ['Copying 62%', 'holiday-photos'], 'Copying 62%'],
])('the %s', (_, App, texts, afterEnter) => {
  test.each(PANELS)('shows all its text on $controller, $width by $height', async (panel) => {
    const lcd = await render(<App />, { panel });
    const shown = () => lcd.lines().join('\n').replace(/ +/g, ' ');
    for (const text of texts) expect(shown()).toContain(text);
    await lcd.press('enter');
    expect(shown()).toContain(afterEnter);
    await lcd.unmount();
  });

  test.each(sliceOf(['WH0802A-TMI-CT', 'WH1602B-YYH-CT', PANELS[3]]))(
    'is never blank or broken by any keys on %j',
    async (panel) => {
      const lcd = await render(
        <StrictMode>
          <App />
        </StrictMode>,
        { panel, onWarning() {} },
      );
      for (const key of fc.sample(fc.constantFrom(...KEYS), 40)) {
        await lcd.press(key);
        await lcd.advance(150);
        expect(lcd.pixels().data).toContain(1);
      }
      await lcd.unmount();
    },
  );
});
