import { basename, dirname } from 'node:path';
import { resolvePanel } from '@nematic/controllers';
import { FatalError } from '@nematic/core';
import { Text, useInput } from 'nematic';
import { gpio } from 'nematic/gpio';
import { useState } from 'react';
import { describe, expect, test } from 'vitest';
import { createGpio } from '../src/gpio/backend.ts';
import { gpioChips } from '../src/gpio/chips.ts';
import { batchOf, contextFor, rows, show, step } from './support/drive.tsx';
import { errno } from './support/fake-chip.ts';
import { FakeKernel } from './support/fake-kernel.ts';
import { wiredGpio } from './support/wired-gpio.ts';

const PLAIN = { rs: 25, e: 24, data: [23, 17, 18, 22] };
const EIGHT = [0, 1, 2, 3, 4, 5, 6, 7];

const open = (kernel: FakeKernel, options = {}) =>
  Promise.resolve(createGpio({ ...PLAIN, ...options }, kernel.load).open(contextFor()));

describe('finding the chip', () => {
  test.each([
    ['pinctrl-rp1', 4],
    ['pinctrl-rp1', 0],
    ['pinctrl-bcm2711', 1],
    ['pinctrl-bcm2835', 10],
  ])('GPIO17 is line 17 of %s at index %i', async (label, index) => {
    const kernel = new FakeKernel();
    const other = kernel.addChip('gpio-brcmstb@107d508500', index === 0 ? 11 : 0);
    const header = kernel.addChip(label, index);
    await open(kernel, { rs: 'GPIO25' });
    expect([header.claimed, other.claimed]).toEqual([[17, 18, 22, 23, 24, 25], []]);
    expect(kernel.openFiles).toBe(1);
  });

  test.each(['gpio3', 'gpiochip3', '/dev/gpiochip3', 3, '3'])('chip may be %o', async (name) => {
    const kernel = new FakeKernel();
    kernel.addChip();
    const chip = kernel.addChip('gpio3', 3);
    await open(kernel, { chip: name });
    expect(chip.claimed).toHaveLength(6);
  });

  test('on another board, line names pick the chip', async () => {
    const kernel = new FakeKernel();
    kernel.addChip('gpio0', 0, ['A', 'B']);
    const chip = kernel.addChip('gpio1', 1, ['', 'A', 'B', 'C', 'D', 'E', 'F']);
    await open(kernel, { rs: 'A', e: 'B', data: ['C', 'D', 'E', 'F'] });
    expect(chip.claimed).toEqual([1, 2, 3, 4, 5, 6]);
  });

  test('the list shows a linked chip once, and a forbidden one with the fix', () => {
    const kernel = new FakeKernel();
    const chip = kernel.addChip('pinctrl-rp1', 0);
    kernel.addChip('other', 10);
    kernel.devices.set('/dev/gpiochip4', () => chip.open());
    kernel.forbidden.add('/dev/gpiochip10');
    expect(gpioChips(kernel)).toEqual([
      { path: '/dev/gpiochip0', label: 'pinctrl-rp1', lines: 58, isHeader: true },
      expect.objectContaining({
        path: '/dev/gpiochip10',
        problem: expect.stringContaining('usermod -aG gpio'),
      }),
    ]);
  });
});

describe('a failure to open names the fix and leaves nothing open', () => {
  const withPi = (kernel: FakeKernel) => kernel.addChip();
  test.each([
    { arrange() {}, message: /no GPIO chip.*emulator/ },
    {
      arrange: (kernel: FakeKernel) => [kernel.addChip('gpio0', 0), kernel.addChip('gpio1', 1)],
      message: '/dev/gpiochip0 (gpio0, 58 lines), /dev/gpiochip1 (gpio1, 58 lines). Set chip',
    },
    { arrange: withPi, options: { chip: 4 }, message: /no GPIO chip 4.*pinctrl-bcm2711/ },
    {
      arrange: (kernel: FakeKernel) => [withPi(kernel), kernel.forbidden.add('/dev/gpiochip0')],
      message: 'No permission to open /dev/gpiochip0. Run "sudo usermod -aG gpio $USER"',
    },
    {
      arrange: (kernel: FakeKernel) => Object.assign(withPi(kernel).lines[18], { consumer: 'pwm' }),
      message: /line 18 \(data\[2\]\) is held by "pwm"\. Stop the other program/,
    },
    {
      arrange: (kernel: FakeKernel) => Object.assign(withPi(kernel).lines[2], { isMuxed: true }),
      options: { rs: 2 },
      message: 'GPIO2 (rs) belongs to I2C. Use another pin, or run "sudo raspi-config nonint do_i2c 1"',
    },
    {
      arrange: (kernel: FakeKernel) => Object.assign(kernel.addChip('gpio0').lines[2], { isMuxed: true }),
      options: { rs: 2, chip: 'gpio0' },
      message: /line 2 \(rs\) is held by the kernel.*switch off the overlay/,
    },
    {
      arrange: (kernel: FakeKernel) => [withPi(kernel), kernel.failIoctl(1, 'EINVAL')],
      message: 'may belong to I2C, SPI or a UART',
    },
    { arrange: withPi, options: { rs: 537 }, message: /no line 537, given for rs.*0 to 57/, isFatal: true },
    { arrange: withPi, options: { rs: 'PA3' }, message: /no line "PA3".*gpioinfo/, isFatal: true },
    { arrange: withPi, options: { rs: 'GPIO24' }, message: '24 is used twice, for e and rs', isFatal: true },
    {
      arrange: (kernel: FakeKernel) => Object.assign(withPi(kernel), { isOldKernel: true }),
      message: 'Linux 5.10',
      isFatal: true,
    },
    {
      arrange: (kernel: FakeKernel) => Object.assign(withPi(kernel), { isOldKernel: true }),
      options: { rs: 'GPIO25' },
      message: 'Linux 5.10',
      isFatal: true,
    },
  ])('$message', async ({ arrange, options, message, isFatal = false }) => {
    const kernel = new FakeKernel();
    arrange(kernel);
    const opening = open(kernel, options);
    await expect(opening).rejects.toThrow(message);
    expect(await opening.catch((error) => error instanceof FatalError)).toBe(isFatal);
    expect(kernel.openFiles).toBe(0);
  });
});

test.each([
  [undefined, 'the options must be an object'],
  [{ ...PLAIN, rs: undefined }, 'rs must be a line offset'],
  [{ ...PLAIN, rs: -1 }, 'rs must be a line offset'],
  [{ ...PLAIN, e: [24, 1.5] }, 'e[1] must be a line offset'],
  [{ ...PLAIN, e: [1, 2, 3] }, 'e must be a list of 1 or 2 pins'],
  [{ ...PLAIN, data: [1, 2, 3] }, 'data must be a list of 4 or 8 pins'],
  [{ ...PLAIN, backlight: 17 }, 'pin 17 is used twice, for backlight and data[1]'],
  [{ ...PLAIN, en: 4 }, "there is no 'en' in the options"],
  [{ ...PLAIN, poll: true }, 'it needs the rw pin'],
  [{ ...PLAIN, waitScale: Number.NaN }, 'waitScale must be a number from 0.5 to 100'],
  [{ cd: 8, wr: 9, data: [1, 2, 3, 4] }, 'data must be a list of 8 pins'],
  [{ cd: 8, wr: 9, data: EIGHT, poll: true }, 'it needs the rd pin'],
  [{ sid: 1, sclk: 2 }, 'cs must be a line offset'],
])('gpio(%o) throws at once', (options, message) => {
  expect(() => gpio(options as never)).toThrow(message);
});

test.each([
  ['40x4', PLAIN, 'it has two E pins. Use gpio({ rs, e: [upper, lower], data: [4 or 8 pins] })'],
  ['16x2', { ...PLAIN, e: [24, 26] }, 'it has one E pin'],
  ['16x2', { ...PLAIN, cs: [8, 9] }, 'it has no chip selects'],
  ['16x2', { cd: 8, wr: 9, data: EIGHT }, 'it has no C/D and WR'],
  ['16x2', { cs: 1, sid: 2, sclk: 3 }, 'it has no serial mode'],
  ['WG240128B-TFH-VZ', PLAIN, 'Use gpio({ cd, wr, data: [8 pins] })'],
  [{ controller: 'ks0108' }, { ...PLAIN, cs: [8, 9] }, 'it has no 4-bit mode'],
  [
    { controller: 'ks0108' },
    { ...PLAIN, data: EIGHT },
    'Use gpio({ rs, e, cs: [left, right], data: [8 pins] })',
  ],
  [{ controller: 'ssd1306' }, PLAIN, 'Use i2c()'],
] as const)('%o does not suit %o', (panel, options, message) => {
  expect(() => gpio(options).describe?.(resolvePanel(panel))).toThrow(message);
});

function Letters() {
  const [letter, setLetter] = useState('A');
  useInput(() => setLetter('B'));
  return <Text>{letter.repeat(4)}</Text>;
}

test('a write that fails at any call gives one error, and the picture returns with its state', async () => {
  const attempts = Array.from({ length: 36 }, async (_, skipped) => {
    const wired = wiredGpio('8x2', { dataLines: 4, module: { oscillatorKhz: 190 } });
    const { app, errors } = show(wired, <Letters />);
    await app.flush();
    wired.kernel.failIoctl(skipped);
    app.press('enter');
    await app.flush();
    expect(wired.module.lines()).toEqual(['BBBB    ', '        ']);
    expect(errors).toEqual([expect.stringMatching(/Cannot drive the display's lines: EIO/)]);
    expect(wired.kernel.openFiles).toBe(1);
  });
  await Promise.all(attempts);
});

test('a display starts by itself once its busy line is free', async () => {
  const wired = wiredGpio('8x2');
  wired.chip.lines[24].consumer = 'other';
  const { app, errors } = show(wired, rows('Hi'));
  await expect(app.flush()).rejects.toThrow('held by "other"');
  wired.chip.lines[24].consumer = undefined;
  await app.flush();
  expect([errors.length, wired.module.lines()[0]]).toEqual([1, 'Hi      ']);
});

describe('nothing stays open', () => {
  const held = ({ kernel, chip }: ReturnType<typeof wiredGpio>) => [
    kernel.openFiles,
    kernel.runningSenders,
    chip.claimed.length,
  ];

  test('after unmounting twice, at any point from the start', async () => {
    for (let ticks = 0; ticks < 50; ticks++) {
      const wired = wiredGpio('8x2');
      const { app, errors } = show(wired, rows('Hi'));
      for (let tick = 0; tick < ticks; tick++) await undefined;
      await Promise.all([app.unmount(), app.unmount()]);
      expect([held(wired), errors]).toEqual([[0, 0, 0], []]);
    }
  });

  test('after a close that overtakes open', async () => {
    for (let ticks = 0; ticks < 8; ticks++) {
      const wired = wiredGpio('8x2');
      const opening = Promise.resolve(wired.backend.open(contextFor(wired.panel))).catch(() => {});
      for (let tick = 0; tick < ticks; tick++) await undefined;
      await Promise.all([wired.backend.close(), opening]);
      expect(held(wired)).toEqual([0, 0, 0]);
      await expect(wired.backend.write(batchOf([]))).rejects.toThrow('not open');
    }
  });

  test('after a close in mid-write, which ends at a whole byte', async () => {
    const wired = wiredGpio('8x2', { dataLines: 4 });
    const { app } = show(wired, null);
    await app.flush();
    wired.chip.onDrive.push(() => wired.chip.driven(24) && wired.backend.close());
    wired.module.takeWrites();
    const writing = wired.backend.write(batchOf([step('data', 65, 43), step('data', 66, 43)]));
    await expect(writing).rejects.toThrow('closed');
    await wired.backend.close();
    expect(wired.module.takeWrites()).toEqual([{ kind: 'data', byte: 65, chips: 1 }]);
    expect(held(wired)).toEqual([0, 0, 0]);
  });

  test('after the thread fails to start', async () => {
    const wired = wiredGpio('8x2');
    wired.kernel.startSender = () => {
      throw errno('EAGAIN');
    };
    await expect(wired.backend.open(contextFor(wired.panel))).rejects.toThrow('EAGAIN');
    expect(held(wired)).toEqual([0, 0, 0]);
  });
});

test.each([
  ['pinctrl-bcm2711', '/sys/bus/i2c/devices/i2c-1', 3, 'GPIO3 (rs) belongs to I2C'],
  ['pinctrl-bcm2835', '/sys/class/spi_master/spi0', 10, 'GPIO10 (rs) belongs to SPI'],
  ['pinctrl-bcm2711', '/dev/serial0', 14, 'GPIO14 (rs) belongs to the UART'],
  ['pinctrl-rp1', '/dev/ttyAMA0', 15, 'GPIO15 (rs) belongs to the UART'],
  ['pinctrl-rp1', '/dev/serial0', 15, undefined],
  ['pinctrl-bcm2711', '/sys/bus/i2c/devices/i2c-20', 3, undefined],
])('on a lenient %s with %s, taking pin %i warns: %s', async (label, path, rs, warning) => {
  const kernel = new FakeKernel();
  const chip = kernel.addChip(label);
  kernel.list = (folder) =>
    ['/dev/gpiochip0', path].filter((each) => dirname(each) === folder).map((each) => basename(each));
  const context = contextFor();
  await createGpio({ ...PLAIN, rs }, kernel.load).open(context);
  expect(context.heard).toEqual(warning ? [expect.stringContaining(`warned: ${warning}`)] : []);
  expect(chip.claimed).toContain(rs);
});
