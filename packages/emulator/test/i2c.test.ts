import { emulatedI2cBus, emulatedModule } from '@nematic/emulator';
import { describe, expect, test } from 'vitest';
import { kinds } from './support.ts';

const newBus = (options = {}, panel = '8x2') =>
  emulatedI2cBus(emulatedModule(panel, { warm: true }), options);

/** Init and "Hi", as the levels of an expander's pins. */
function greeting({ rs, e, data }, always = 0) {
  const strobe = (isData, nibble) => {
    const levels = data.reduce(
      (sum, bit, line) => sum | (((nibble >> line) & 1) << bit),
      always | (isData << rs),
    );
    return [levels, levels | (1 << e), levels];
  };
  const bytes = (isData, values) =>
    values.flatMap((byte) => [...strobe(isData, byte >> 4), ...strobe(isData, byte & 15)]);
  return [
    ...[3, 3, 3, 2].flatMap((nibble) => strobe(0, nibble)),
    ...bytes(0, [0x28, 0x0c, 0x80]),
    ...bytes(1, [0x48, 0x69]),
  ];
}

const COMMON = { rs: 0, rw: 1, e: 2, data: [4, 5, 6, 7], backlight: 3 };
const MJKDZ = { rs: 6, rw: 5, e: 4, data: [0, 1, 2, 3], backlight: 7, backlightActive: 'low' };
const shown = ({ module }) => [
  module.lines()[0].slice(0, 2),
  module.glass().settings.backlight,
  kinds(module),
];

describe('PCF8574', () => {
  test.each([
    [undefined, greeting(COMMON, 0x08), ['Hi', 1, []]],
    [undefined, greeting(COMMON), ['Hi', 0, []]],
    [MJKDZ, greeting(MJKDZ), ['Hi', 1, []]],
  ])('case %# shows its greeting', (pins, bytes, expected) => {
    const bus = newBus({ pins });
    bus.write(0x27, bytes);
    expect(shown(bus)).toEqual(expected);
  });

  test("another board's bytes show nothing", () => {
    const bus = newBus();
    bus.write(0x27, greeting(MJKDZ));
    expect(shown(bus)[0]).not.toBe('Hi');
  });

  test('each byte takes nine clocks, so a fast bus outruns the chip', () => {
    const [slow, fast] = [100_000, 1_000_000].map((clockHz) => newBus({ clockHz }));
    for (const bus of [slow, fast]) bus.write(0x27, greeting(COMMON));
    expect([slow.wireBytes, slow.transactions, slow.nowNs]).toEqual([43, 1, 43 * 90_000 + 10_000]);
    expect(kinds(fast.module)).toContain('busy');
  });

  test('the busy flag can be read, and idle time lets Clear end', () => {
    let now = 0;
    const bus = newBus({ clock: { now: () => now } });
    const isBusy = () => {
      bus.write(0x27, [0xf2, 0xf6]);
      const [levels] = bus.read(0x27, 1);
      bus.write(0x27, [0xf2, 0xf6, 0xf2]);
      return levels >= 0x80;
    };
    const afterClear = (wait) => {
      bus.write(0x27, [0x00, 0x04, 0x00, 0x14, 0x10]);
      wait();
      const answer = isBusy();
      bus.idle(2e6);
      return answer;
    };
    bus.write(0x27, greeting(COMMON));
    expect([() => {}, () => bus.idle(1.5e6), () => (now += 2)].map(afterClear)).toEqual([true, false, false]);
    expect(kinds(bus.module)).toEqual([]);
  });
});

describe('MCP230xx', () => {
  const ADAFRUIT = { rs: 1, e: 2, data: [3, 4, 5, 6] };
  const PORT_B = { rs: 7, e: 5, data: [4, 3, 2, 1] };

  test.each([
    [0x20, 'Hi'],
    [0x00, '  '],
  ])('with IOCON %i, a stream to GPIO shows %j', (iocon, text) => {
    const bus = newBus({ expander: 'mcp23008' });
    for (const bytes of [
      [0x05, iocon],
      [0x00, 0x00],
      [0x09, ...greeting(ADAFRUIT, 0x80)],
    ])
      bus.write(0x20, bytes);
    expect(shown(bus)[0]).toBe(text);
  });

  test('in byte mode the plate alternates its ports, and lights its colours low', () => {
    const bus = newBus({ expander: 'mcp23017' });
    bus.write(0x20, [0x0a, 0x20]);
    bus.write(0x20, [0x00, 0x1f, 0x00]);
    bus.write(0x20, [0x12, ...greeting(PORT_B, 0x01).flatMap((levels) => [0x80, levels])]);
    expect([...shown(bus), bus.module.glass().settings.color]).toEqual(['Hi', 1, [], [255, 0, 0]]);
  });

  test('the bank bit renumbers the registers, until a power cycle', () => {
    const bus = newBus({ expander: 'mcp23017' });
    const greet = () =>
      [
        [0x10, 0x00],
        [0x19, ...greeting(PORT_B)],
      ].map((bytes) => bus.write(0x20, bytes));
    bus.write(0x20, [0x0a, 0xa0]);
    greet();
    expect(shown(bus)).toEqual(['Hi', 1, []]);
    bus.powerCycle();
    bus.write(0x20, [0x0a]);
    expect([...bus.read(0x20, 1), bus.module.glass().isOn]).toEqual([0, false]);
  });

  test('buttons read 0 when pressed, and need the pull-ups', () => {
    const bus = newBus({ expander: 'mcp23017' });
    const buttons = () => {
      bus.write(0x20, [0x12]);
      return bus.read(0x20, 1)[0] & 0x1f;
    };
    expect(buttons()).toBe(0);
    bus.write(0x20, [0x0c, 0x1f]);
    bus.setButton('up', true);
    expect(buttons()).toBe(0b10111);
  });
});

test('an OLED follows its control bytes, and a command may span transactions', () => {
  const bus = newBus({ clockHz: 400_000 }, { controller: 'ssd1306' });
  bus.write(0x3c, [0x00, 0xa1, 0x81]);
  bus.write(0x3c, [0x80, 0x33, 0x80, 0xb1, 0x40, 0x80, 0x81]);
  expect([bus.module.glass().contrast, ...bus.module.memory().slice(128, 130)]).toEqual([0x33, 0x80, 0x81]);
  expect(kinds(bus.module)).toEqual([]);
});

test('an OLED objects to a fast clock and to a missing control byte', () => {
  const bus = newBus({ clockHz: 1e6 }, { controller: 'sh1106' });
  bus.write(0x3c, [0xaf]);
  expect(kinds(bus.module)).toEqual(['cycle', 'framing']);
});

test('an absent address or a pulled cable gives ENXIO', () => {
  const bus = newBus();
  expect(() => bus.write(0x3f, [0])).toThrow(expect.objectContaining({ code: 'ENXIO' }));
  bus.isConnected = false;
  expect(() => bus.read(0x27, 1)).toThrow('no device answers at I2C address 0x27');
});

test('impossible boards are refused', () => {
  expect(() => newBus({ pins: { ...COMMON, e: 4 } })).toThrow('pin 4 is used twice');
  expect(() => newBus({ expander: 'pca9555' })).toThrow(
    "expander must be one of 'pcf8574', 'mcp23008', 'mcp23017'",
  );
  expect(() => newBus({}, 'WG240128B-TFH-VZ')).toThrow('no I2C backpack fits it');
});
