import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { resolvePanel } from '@nematic/controllers';
import { sketchPath } from '@nematic/serial';
import { serial } from 'nematic/serial';
import { describe, expect, onTestFinished, test } from 'vitest';
import { listLinuxPorts, permissionFix } from '../src/port/list-ports.ts';
import { explainOpenFailure } from '../src/port/open-errors.ts';

const path = '/dev/ttyTEST';
const bridge = { path, protocol: 'nematic' };
const pins = { rs: 12, e: 11, data: [5, 4, 3, 2] };

test.each([
  [undefined, 'serial(): the options must be an object such as'],
  [{ protocol: 'serlcd' }, 'path must be a port such as'],
  [{ path: '', protocol: 'serlcd' }, 'path must be a port such as'],
  [{ path, protocol: 'openlcd' }, "protocol must be one of 'nematic', 'matrix-orbital'"],
  [{ path, protocol: 'toString' }, "but it is 'toString'"],
  [{ ...bridge, baudrate: 9600 }, "Did you mean 'baudRate'? Use: path, protocol, baudRate, pins"],
  [{ ...bridge, baudRate: '9600' }, "baudRate must be a whole number from 300 to 4000000, but it is '9600'"],
  [{ path, protocol: 'serlcd', pins }, `there is no 'pins' in the options for 'serlcd'`],
  [{ path, protocol: 'ezio', pollKeys: 100 }, 'pollKeys must be true or false'],
  [{ path, protocol: 'los-panel', keys: { select: 1 } }, "there is no 'select' in keys"],
  [{ path, protocol: 'los-panel', keys: { 1: 'A', erace: 'B' } }, "Did you mean 'erase'?"],
  [{ path, protocol: 'los-panel', keys: { 1: 'A', erase: 'A' } }, "keys.erase and keys.1 are both 'A'"],
  [
    { ...bridge, buttons: Object.fromEntries([...'abcdefghijklmnopq'].map((key, at) => [key, 22 + at])) },
    'have 17 pins, but the bridge watches 16 at most',
  ],
  [{ path, protocol: 'los-panel', keys: { up: 'AB' } }, 'keys.up must be one letter or a byte'],
  [{ path, protocol: 'los-panel', keys: { up: 'A', down: 65 } }, 'keys.up and keys.down are both 65'],
  [{ ...bridge, pins: null }, 'pins must be an object'],
  [{ ...bridge, pins: { rs: 12, data: pins.data } }, 'pins lacks e'],
  [{ ...bridge, pins: { ...pins, data: [5, 4, 3] } }, 'pins.data must be a list of 4 or 8 pins'],
  [{ ...bridge, pins: { ...pins, e: 1 } }, 'Pins 0 and 1 are the serial line'],
  [{ ...bridge, pins: { ...pins, rs: 'A0' } }, '14 to 19 for A0 to A5'],
  [{ ...bridge, pins, buttons: { up: 4 } }, 'pin 4 is used twice, for pins.data[1] and buttons.up'],
  [{ ...bridge, encoder: { a: 2 } }, 'encoder lacks b'],
  [{ ...bridge, encoder: { a: 2, b: 3, transitionsPerDetent: 3 } }, 'must be one of 4, 2, 1'],
])('serial(%j) is refused at once', (options, message) => {
  expect(() => serial(options)).toThrow(message);
});

test.each([
  [{ path, protocol: 'serlcd' }, '40x4', "'serlcd' protocol drives character panels of up to 20x4"],
  [{ path, protocol: 'lcdserializer' }, 'WH4004A-YGK-CP', "use protocol: 'nematic'"],
  [{ path, protocol: 'matrix-orbital' }, 'WG240128B-TFH-VZ', 'but the panel is WG240128B-TFH-VZ'],
  [{ path, protocol: 'crystalfontz' }, '8x2', '16x2 (CFA533 or CFA633), 20x2 (CFA631), 20x4 (CFA635)'],
  [bridge, { controller: 'ssd1306' }, 'has no port for this bus. Use i2c() or spi()'],
  [{ ...bridge, pins }, 'WG240128B-TFH-VZ', 'takes cd and wr, not rs and e'],
  [{ ...bridge, pins }, '40x4', 'needs e: [upper, lower]'],
  [{ ...bridge, pins: { ...pins, e: [10, 11] } }, '16x2', 'has one E line'],
  [{ ...bridge, pins }, { controller: 'ks0108' }, 'needs all 8 data lines'],
  [
    { ...bridge, pins: { ...pins, data: [2, 3, 4, 5, 6, 7, 8, 9] } },
    { controller: 'ks0108' },
    'needs cs: [left, right]',
  ],
  [{ ...bridge, buttons: { up: 8 } }, '16x2', 'pin 8 is used twice, for pins.e and buttons.up'],
])('serial(%j) refuses the panel %j before any port is opened', (options, panel, message) => {
  expect(() => serial(options).describe(resolvePanel(panel))).toThrow(message);
});

test('the sketch is in a folder of its own name, as the Arduino IDE demands', () => {
  expect(existsSync(sketchPath())).toBe(true);
  expect(`${basename(dirname(sketchPath()))}.ino`).toBe(basename(sketchPath()));
});

describe('ports', () => {
  function folder() {
    const root = realpathSync(mkdtempSync(join(tmpdir(), 'nematic-ports-')));
    onTestFinished(() => rmSync(root, { recursive: true }));
    return root;
  }

  test('the list has real ports with their stable names, and no consoles or absent UARTs', async () => {
    const root = folder();
    mkdirSync(join(root, 'dev/serial/by-id'), { recursive: true });
    for (const name of ['tty1', 'ttyS0', 'ttyS1', 'ttyUSB10', 'ttyUSB2'])
      writeFileSync(join(root, 'dev', name), '');
    for (const [name, type] of [
      ['ttyS0', '4\n'],
      ['ttyS1', '0\n'],
    ]) {
      mkdirSync(join(root, 'sys/class/tty', name), { recursive: true });
      writeFileSync(join(root, 'sys/class/tty', name, 'type'), type);
    }
    symlinkSync('../../ttyUSB2', join(root, 'dev/serial/by-id/usb-Uno'));
    expect(await listLinuxPorts(root)).toEqual([
      { path: `${root}/dev/ttyS0` },
      { path: `${root}/dev/ttyUSB2`, stablePath: `${root}/dev/serial/by-id/usb-Uno` },
      { path: `${root}/dev/ttyUSB10` },
    ]);
  });

  test('a port that is closed to its group needs a udev rule', async () => {
    const port = join(folder(), 'ttyUSB0');
    writeFileSync(port, '');
    chmodSync(port, 0o600);
    expect(await permissionFix(port)).toMatch(/mode 0660, by a udev rule; then run "sudo usermod -aG/);
  });

  test.each([
    ['Error: No such file or directory, cannot open /dev/ttyTEST', 'it does not exist. Plug the device in'],
    ['Opening COM9: File not found', 'it does not exist'],
    ['Error Resource temporarily unavailable Cannot lock port', 'it is busy. Close the program'],
    ['Error: Device or resource busy, cannot open /dev/ttyTEST', 'it is busy'],
    ['Error: Permission denied, cannot open /dev/ttyTEST', 'sudo usermod -aG dialout $USER'],
    ['Error: Input/output error, cannot open /dev/ttyTEST', 'Input/output error'],
  ])('"%s" is explained, with the ports that exist', async (text, advice) => {
    const { message } = await explainOpenFailure(path, new Error(text), [
      { path: '/dev/ttyACM0' },
      { path: 'COM3', maker: 'FTDI' },
    ]);
    expect(message).toContain(advice);
    expect(message).toContain('The ports that exist are: /dev/ttyACM0, COM3 (FTDI).');
  });
});
