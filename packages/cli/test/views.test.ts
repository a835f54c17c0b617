import { resolvePanel } from '@nematic/controllers';
import { loadModel } from '@nematic/emulator';
import { i2c } from '@nematic/linux';
import { expect, test } from 'vitest';
import { Screen } from '../src/dev/screen.ts';
import { panelView } from '../src/web/views.ts';

test.each([
  ['16x2', 'a parallel bus at datasheet speed', undefined],
  ['ssd1306', 'I2C at 400 kHz', undefined],
  ['st7032:16x2', 'the chip alone, without its bus', undefined],
  ['16x2', "your backend's bus", i2c({ bus: { write() {} } })],
])('the times of %s are said to be for %s', async (name, bus, device) => {
  const panel = resolvePanel(name);
  await loadModel(panel);
  expect(panelView(new Screen(1, panel, device, {})).bus).toBe(bus);
});
