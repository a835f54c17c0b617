import { resolvePanel } from '@nematic/controllers';
import fc from 'fast-check';
import { Bitmap, bitmap, Text } from 'nematic';
import { emulatedI2cBus, emulatedModule, emulator } from 'nematic/emulator';
import { i2c } from 'nematic/i2c';
import { describe, expect, onTestFinished, test } from 'vitest';
import { PROTOCOLS, serialRig } from '../../serial/test/devices/index.ts';
import { Screen } from '../src/dev/screen.ts';
import { CATALOGUE, parsePanel } from '../src/flags/panel.ts';
import { applyFault } from '../src/web/faults.ts';
import { InstructionLog } from '../src/web/instruction-log.ts';
import { panelView } from '../src/web/views.ts';
import { WrittenCells } from '../src/web/written-cells.ts';

function screenOf(panel, device) {
  const screen = new Screen(1, panel, device, { allowClear: false });
  const written = new WrittenCells(screen.mirror, panelView(screen).cell);
  const log = new InstructionLog(panel);
  screen.on('batch', (sent, shown) => {
    written.add(shown);
    log.add(sent, sent === shown);
  });
  onTestFinished(() => screen.close());
  const after = (act) => {
    const sent = new Promise((resolve, reject) => screen.once('frame', resolve).once('fault', reject));
    act();
    return sent.finally(() => screen.removeAllListeners('fault'));
  };
  return {
    written,
    log,
    mirror: screen.mirror.emulator,
    show: (element) => after(() => screen.show(element)),
    repair: () => after(() => screen.repair()),
  };
}

describe('the mirror shows what the device does', () => {
  test.each(PROTOCOLS)('over %s', async (protocol) => {
    const { backend, device } = serialRig(protocol, '16x2');
    const { show, repair, mirror } = screenOf(resolvePanel('16x2'), backend);
    await show(<Text>{'Hello\nБоб'}</Text>);
    await show(<Text>{'Help 21°\nБоб'}</Text>);
    await repair();
    expect(mirror.lines()[0]).toBe('Help 21°        ');
    expect(mirror.lines()).toEqual(device.lines());
  });

  test.each(['16x2', 'ssd1306'])('over I2C, on %s', async (name) => {
    const panel = parsePanel(name);
    const module = emulatedModule(panel);
    const bus = emulatedI2cBus(module);
    const { show, mirror } = screenOf(panel, i2c({ bus, address: panel.kind === 'graphic' ? 0x3c : 0x27 }));
    await show(<Text>Hello</Text>);
    expect(mirror.pixels().data).toContain(1);
    expect(mirror.pixels()).toEqual(module.pixels());
  });

  test('on a 4-bit bus that a repair reads from', async () => {
    const device = emulator({ dataLines: 4, canRead: true });
    const { show, repair, mirror } = screenOf(resolvePanel('8x1'), device);
    await show(<Text>Hello</Text>);
    device.module.faults.poke('ram', 1, 0x61);
    await repair();
    expect([mirror.lines(), device.lines()]).toEqual([['Hello   '], ['Hello   ']]);
  });
});

describe('the written cells', () => {
  test('are those that got a write, on either chip', async () => {
    const { show, written } = screenOf(resolvePanel('40x4'));
    await show(<Text>{'abc\n\n\nxyz'}</Text>);
    written.take();
    await show(<Text>{'aBc\n\n\nxyZ'}</Text>);
    expect([written.take(), written.take()]).toEqual([[1, 122], []]);
  });

  test('include those that a repair writes with what they held', async () => {
    const { show, repair, written } = screenOf(resolvePanel('8x1'));
    await show(<Text>abc</Text>);
    written.skip();
    await repair();
    expect(written.take()).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
  });

  test.each(['t6963c:128x64', 'ks0108', 'ssd1306', 'sh1106,rotation=180'])(
    'are the one tile of a new dot on %s',
    async (name) => {
      const panel = parsePanel(name);
      const { width } = panel.tile;
      const { show, written } = screenOf(panel);
      const dot = (x, y) => <Bitmap src={bitmap`#`} position="absolute" left={x} top={y} />;
      await fc.assert(
        fc.asyncProperty(fc.nat(127), fc.nat(63), async (x, y) => {
          await show(null);
          written.skip();
          await show(dot(x, y));
          expect(written.take()).toEqual([(y >> 3) * Math.ceil(128 / width) + Math.floor(x / width)]);
        }),
        { numRuns: 8 },
      );
    },
  );
});

test('instructions are named, with a run of data on one line', async () => {
  const { show, log } = screenOf(resolvePanel('16x2'));
  await show(<Text>Count 100</Text>);
  log.take();
  await show(<Text>Count 099</Text>);
  expect(log.take()).toEqual([
    { kind: 'command', text: 'Set DDRAM address 0x06', bytes: '86' },
    { kind: 'data', text: 'Write DDRAM ×3', bytes: '30 39 39' },
  ]);
});

test.each(CATALOGUE)('each injected fault spoils %s, and a repair restores it', async (name) => {
  const { show, repair, mirror } = screenOf(parsePanel(name));
  await show(<Text>Hello</Text>);
  const picture = mirror.text();
  for (const kind of ['noise', 'power']) {
    applyFault(mirror.module, kind);
    expect(mirror.text()).not.toBe(picture);
    await repair();
    expect(mirror.text()).toBe(picture);
  }
});
