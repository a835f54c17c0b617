import { resolvePanel } from '@nematic/controllers';
import { FatalError } from '@nematic/core';
import { emulatedModule } from '@nematic/emulator';
import { spi } from 'nematic/spi';
import { expect, test, vi } from 'vitest';
import { createSpi } from '../src/spi/backend.ts';
import { spiDevices } from '../src/spi/spidev.ts';
import { batchOf, contextFor, show, speckle, step } from './support/drive.tsx';
import { errno } from './support/fake-chip.ts';
import { wiredSpi } from './support/wired-spi.ts';

const OLED = { controller: 'ssd1306' } as const;
const ST7920 = { controller: 'st7920' } as const;
const dotsOf = (module) => Array.from(module.glass().dots.data).join('');

async function opened(spec, options = {}) {
  const rig = wiredSpi(spec, options);
  const context = contextFor(rig.panel);
  await rig.backend.open(context);
  return { ...rig, heard: context.heard };
}

test.each([
  ['an SSD1306', OLED, {}, 0],
  ['an SH1106 with its select on GPIO', { controller: 'sh1106' }, { spi: { cs: 22, clockHz: 1e6 } }, 0],
  ['an SSD1306 with a small bufsiz', OLED, { bufsiz: 50 }, 0],
  ['the slowest ST7920', ST7920, { module: { oscillatorKhz: 470 } }, 3],
  ['it at 1 MHz', ST7920, { module: { oscillatorKhz: 470 }, spi: { clockHz: 1e6 }, bufsiz: 100 }, 3],
  ["an ST7920 on the controller's own select", ST7920, { spi: { cs: undefined }, isPi: false }, 7],
])('a picture reaches %s with no breach, and all is let go', async (_name, spec, options, mode) => {
  const rig = wiredSpi(spec, options);
  const { image, element } = speckle(rig.panel, 1);
  const { app, errors } = show(rig, element);
  await app.flush();
  expect(dotsOf(rig.module)).toBe(image.data.join(''));
  expect([...errors, ...rig.module.takeBreaches()]).toEqual([]);
  expect(rig.spidev.mode).toBe(mode);
  await app.unmount();
  expect([rig.kernel.openFiles, rig.chip.claimed]).toEqual([0, []]);
});

test('a run of one kind is one write, and D/C moves only between kinds', async () => {
  const { backend, spidev, kernel } = await opened(OLED);
  const before = kernel.ioctls;
  const writes = [step('command', 0xb0), step('command', 0x10), step('data', 1), step('data', 2)];
  await backend.write(batchOf(writes, { backlight: 0 }));
  expect(spidev.transfers).toEqual([
    [0xb0, 0x10],
    [1, 2],
  ]);
  expect([kernel.ioctls - before, spidev.clockHz]).toEqual([1, 8_000_000]);
});

test("an ST7920's commands and data share a write, with a start byte each", async () => {
  const { backend, spidev } = await opened(ST7920);
  await backend.write(batchOf([step('command', 0x81, 72), step('data', 0xa5, 72)]));
  expect(spidev.transfers).toEqual([[0xf8, 0x80, 0x10, 0xfa, 0xa0, 0x50]]);
});

test.each([
  ['high', [false, true, false]],
  ['low', [true, false, true]],
])('a backlight that is active %s is dark until a frame lights it', async (backlightActive, expected) => {
  const { backend, chip } = await opened(OLED, { spi: { backlightActive } });
  const levels = [chip.driven(12)];
  for (const backlight of [0.5, 0]) {
    await backend.write(batchOf([], { backlight }));
    levels.push(chip.driven(12));
  }
  expect(levels).toEqual(expected);
});

test('a select that the kernel will not turn over is warned of, unless it is tied', async () => {
  expect((await opened(ST7920, { spi: { cs: undefined } })).heard).toEqual([
    expect.stringMatching(/^warned: .*active high.*give that as cs/),
  ]);
  expect((await opened(ST7920, { spi: { cs: false } })).heard).toEqual([]);
});

test.each([
  [
    { select: 1 },
    () => {},
    /no SPI device \/dev\/spidev0\.1; this machine has \/dev\/spidev0\.0\..*do_spi 0/,
  ],
  [{}, ({ kernel }) => kernel.forbidden.add('/dev/spidev0.0'), /No permission.*usermod -aG spi/],
  [{}, ({ chip }) => Object.assign(chip.lines[24], { consumer: 'w1' }), /line 24 \(dc\) is held by "w1"/],
  [{}, ({ kernel }) => kernel.failIoctl(0, 'ENOTTY'), /is not an SPI device/],
  [{}, ({ kernel }) => kernel.failIoctl(0, 'EINVAL'), /refused SPI mode 0 at 8000000 Hz/],
])('a failed open names its fix and holds nothing: %#', async (options, injectFault, message) => {
  const rig = wiredSpi(OLED, { spi: options });
  injectFault(rig);
  await expect(rig.backend.open(contextFor(rig.panel))).rejects.toThrow(message);
  expect(rig.kernel.openFiles).toBe(0);
});

test('after a failed write the picture comes back', async () => {
  const rig = wiredSpi(OLED);
  vi.spyOn(rig.spidev, 'send').mockRejectedValueOnce(errno('EIO'));
  const { image, element } = speckle(rig.panel, 2);
  const { app, errors } = show(rig, element);
  await app.flush();
  expect(errors).toEqual([expect.stringMatching(/transfer on \/dev\/spidev0\.0 failed: EIO/)]);
  expect(dotsOf(rig.module)).toBe(image.data.join(''));
});

test('the files stay open until a write under way has ended, and nothing follows it', async () => {
  const { backend, spidev, kernel } = await opened(ST7920, { bufsiz: 3 });
  const ends = [];
  spidev.send = () => new Promise((resolve) => ends.push(resolve));
  const writing = backend.write(batchOf([step('data', 1), step('data', 2)])).catch(String);
  await expect.poll(() => ends.length).toBe(1);
  const closing = backend.close();
  await new Promise(setImmediate);
  expect(kernel.openFiles).toBe(2);
  ends[0]();
  await closing;
  expect([await writing, kernel.openFiles, ends.length]).toEqual(['Error: The device was closed.', 0, 1]);
});

test('a bus of its own needs no system, and two displays on it never overlap', async () => {
  const module = emulatedModule(OLED);
  let [calls, most] = [0, 0];
  const bus = {
    async write(kind, bytes) {
      most = Math.max(most, ++calls);
      await new Promise(setImmediate);
      for (const byte of bytes) module.write(kind, byte);
      calls--;
    },
  };
  const { image, element } = speckle(module.panel, 3);
  const start = () => show({ panel: OLED, backend: createSpi({ bus }, () => Promise.reject()) }, element).app;
  await Promise.all([start().flush(), start().flush()]);
  await start().flush();
  expect([most, dotsOf(module)]).toEqual([1, image.data.join('')]);
});

test.each([
  [new Error('unplugged'), /^The SPI transfer failed: unplugged/],
  [new FatalError('No adapter.'), /^No adapter\.$/],
])("an own bus's %s is passed on", async (error, message) => {
  const backend = spi({ bus: { write: () => Promise.reject(error) } });
  await backend.open(contextFor(resolvePanel(OLED)));
  await expect(backend.write(batchOf([step('data')]))).rejects.toThrow(message);
});

test.each([
  [OLED, {}, /needs dc/],
  [OLED, { dc: 24, reset: 24 }, /dc.*reset/],
  [OLED, { dc: 24, clock: 1 }, /Did you mean 'clockHz'/],
  [OLED, { bus: 'spidev0.0' }, /bus must be/],
  [OLED, { bus: '/dev/spidev0.0', select: 1 }, /Leave out select/],
  [OLED, { bus: { write() {} }, dc: 24 }, /Leave out dc/],
  [ST7920, { dc: 24 }, /has no D\/C/],
  [ST7920, { clockHz: 8e6 }, /to 2500000/],
  ['16x2', { dc: 24 }, /no port for this bus\. Use gpio\(\)/],
])('%j with %j is refused before any write', (panel, options, message) => {
  expect(() => spi(options).describe(resolvePanel(panel))).toThrow(message);
});

test('the listing is in the order of the numbers, and says what cannot be opened', () => {
  const { kernel } = wiredSpi(OLED, { bufsiz: 65536 });
  for (const name of ['10.0', '2.0']) kernel.devices.set(`/dev/spidev${name}`, () => ({ ioctl() {} }));
  kernel.forbidden.add('/dev/spidev10.0');
  expect(spiDevices(kernel)).toEqual([
    { path: '/dev/spidev0.0', bufsiz: 65536 },
    { path: '/dev/spidev2.0', bufsiz: 65536 },
    { path: '/dev/spidev10.0', bufsiz: 65536, problem: expect.stringContaining('No permission') },
  ]);
});
