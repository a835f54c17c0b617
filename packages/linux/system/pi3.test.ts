import { expect, test } from 'vitest';
import { nameOf, PI_DISPLAYS, PLAIN_WIRING } from './guest/scenes.mjs';
import { runArmGuest } from './guest-arm.ts';
import { replayGpio } from './replay.ts';
import { bootOnce, expectScene } from './results.ts';

// The packed package runs once on QEMU's Raspberry Pi 3, with the kernel's own BCM2835 pin driver.

const { output, resultOf } = bootOnce((app) => runArmGuest(app, 'raspi3b', 'arm64', 'pi.mjs'));

test('the guest runs to its end and exits by itself', () => {
  expect(output()).toContain('exit 0');
});

test.each(PI_DISPLAYS)(
  'the header is found, and $panel shows the right picture with no breach',
  (display) => {
    const { events, base, errors, warnings } = resultOf(nameOf(display));
    expect([errors, warnings]).toEqual([[], []]);
    expectScene(replayGpio(events, base, display.panel, display.wiring), display.rows);
  },
);

test("lines are found by the device tree's names, and the driver accepts a button", () => {
  const { events, base, errors, functions } = resultOf('by-name');
  expect([errors, functions]).toEqual([[], ['gpio_out', 'gpio_out', 'gpio_in']]);
  expectScene(replayGpio(events, base, '16x2', PLAIN_WIRING), ['By name', '']);
});

test('a line that another display has is refused, with its holder', () => {
  expect(resultOf('held').errors).toEqual([
    expect.stringContaining('(pinctrl-bcm2835): line 24 (e) is held by "nematic"'),
  ]);
});

test.each([
  ['i2c', /^GPIO2 \(rs\) belongs to I2C\..*do_i2c 1.*fails until a restart/],
  ['uart', /^GPIO15 \(rs\) belongs to the UART\..*do_serial_hw 1.*fails until a restart/],
])('this kernel hands over a pin of the %s for good, and the app is warned', (bus, advice) => {
  expect(resultOf(bus)).toMatchObject({
    errors: [],
    warnings: [expect.stringMatching(advice)],
    functions: ['alt0', 'gpio_out', 'gpio_in'],
  });
});
