import { instructionDecoder } from '@nematic/emulator';
import { describe, expect, test } from 'vitest';
import { art, bench, kinds, litDots, play, strobe, zeros } from './support.ts';

describe('KS0108', () => {
  function ready(panel = {}) {
    const rig = bench({ controller: 'ks0108', ...panel });
    for (let page = 0; page < 8; page++) {
      rig.command(0xb8 + page);
      rig.data(zeros(64));
    }
    rig.command(0x3f, 0xb8, 0x40);
    return rig;
  }

  test.each([
    ['high', { cs1: 0, cs2: 1 }, ['64,0']],
    ['low', { cs1: 0, cs2: 1 }, ['0,0']],
    ['high', { cs1: 1, cs2: 1 }, ['0,0', '64,0']],
    ['low', { cs1: 1, cs2: 1 }, []],
  ])('with select active %s, %j lights %j', (selectActive, selects, dots) => {
    const { module } = ready({ selectActive });
    strobe(module, { ...selects, rs: 1, data: 1 });
    expect([litDots(module.glass()), kinds(module)]).toEqual([dots, []]);
  });

  test('the column wraps within its page, and the start line scrolls up', () => {
    const { module } = ready();
    for (const byte of [0xba, 0x7f, 0xc3]) module.write('command', byte, 1);
    for (const byte of [0x01, 0x80]) module.write('data', byte, 1);
    expect(litDots(module.glass())).toEqual(['63,13', '0,20']);
  });

  test('the first read after an address is a dummy', () => {
    const { module, command, data } = ready();
    data(7, 8);
    command(0x40);
    expect([1, 2, 3].map(() => module.read('data')).slice(1)).toEqual([7, 8]);
  });

  test('a write within 12 µs of another is lost', () => {
    const { module } = ready();
    strobe(module, { cs1: 1, rs: 1, data: 1 });
    strobe(module, {}, 11_000);
    expect([litDots(module.glass()), kinds(module)]).toEqual([['0,0'], ['busy']]);
  });
});

describe('ST7920', () => {
  function ready() {
    const rig = bench({ controller: 'st7920' });
    rig.command(0x30, 0x0c, 0x01, 0x34, 0x36);
    for (let row = 0; row < 64; row++) {
      rig.command(0x80 + row, 0x80);
      rig.data(zeros(32));
    }
    return rig;
  }

  function shiftOut(module, bytes, halfPeriodNs) {
    for (const byte of bytes) {
      for (let bit = 7; bit >= 0; bit--) {
        play(module, [halfPeriodNs, { sclk: 0, sid: (byte >> bit) & 1 }], [halfPeriodNs, { sclk: 1 }]);
      }
    }
  }

  test('the lower half of the glass is words 8 to 15, and word 15 wraps to 0', () => {
    const { module, command, data } = ready();
    command(0x85, 0x8f);
    data(0x00, 0x01, 0x80, 0x00, 0xff);
    expect(litDots(module.glass())).toEqual(['0,5', '127,37']);
  });

  test('the scroll address moves both halves, once it is enabled', () => {
    const { module, command, data } = ready();
    command(0x80 + 33, 0x88);
    data(0x80, 0);
    command(0x44);
    expect(litDots(module.glass())).toEqual([]);
    command(0x03, 0x44);
    expect(litDots(module.glass())).toEqual(['0,61']);
  });

  test('one instruction cannot both enter the extended set and turn graphics on', () => {
    const { module, command, data } = ready();
    command(0x80, 0x80);
    data(0x80, 0);
    command(0x34, 0x30, 0x36);
    expect(litDots(module.glass())).toEqual([]);
    command(0x36, 0x30);
    expect(litDots(module.glass())).toEqual(['0,0']);
  });

  test.each([
    [0x80, 0],
    [0x90, 16],
    [0x88, 32],
    [0x98, 48],
  ])('text address %i is the row at y = %i', (address, y) => {
    const { module, command, data } = ready();
    command(0x30, 0x50);
    data(0xc0, 0x00, zeros(30));
    command(address);
    data(0x00, 0x02);
    expect(litDots(module.glass())).toEqual([`0,${y}`, `1,${y}`]);
  });

  test('standby blanks the glass until the next instruction, and reverse toggles', () => {
    const { module, command } = ready();
    command(0x05, 0x01);
    expect(module.glass().isOn).toBe(false);
    command(0x36);
    expect(art(module.glass(), 0, 15, 2, 2)).toEqual(['..', '##']);
    command(0x05);
    expect(litDots(module.glass())).toEqual([]);
  });

  test.each([
    [2500, [], ['0,1', '15,1']],
    [500, ['busy'], []],
    [150, ['pulse', 'busy'], []],
  ])('three wires at a half period of %i ns give %j', (halfPeriodNs, expected, dots) => {
    const { module } = ready();
    module.setPins({}, 1e6);
    shiftOut(module, [0xf8, 0x80, 0x10, 0x80, 0x00, 0xfa, 0x80, 0x00, 0x00, 0x10], halfPeriodNs);
    expect([[...new Set(kinds(module))], litDots(module.glass())]).toEqual([expected, dots]);
  });

  test('dropping CS forgets a half-sent byte, and bad padding is reported', () => {
    const { module } = ready();
    module.takeWrites();
    shiftOut(module, [0xf8, 0x30], 10_000);
    play(module, [100, { cs: 0 }], [100, { cs: 1 }]);
    shiftOut(module, [0x60, 0xf8, 0x31, 0x60], 10_000);
    expect([module.takeWrites(), kinds(module)]).toEqual([
      [{ kind: 'command', byte: 0x36, chips: 1 }],
      ['framing'],
    ]);
  });
});

describe('OLEDs', () => {
  function ready(controller, height = 64) {
    const rig = bench({ controller, height });
    rig.command(0xa1, 0xc8, 0xaf, controller === 'ssd1306' ? [0x8d, 0x14] : []);
    for (let page = 0; page < 8; page++) {
      rig.command(0xb0 + page, 0x00, 0x10);
      rig.data(zeros(controller === 'ssd1306' ? 128 : 132));
    }
    rig.command(0xb0, controller === 'ssd1306' ? 0x00 : 0x02, 0x10);
    return rig;
  }

  test("the SSD1306 datasheet's page-mode example: B2, 03, 10 is column 3 of page 2", () => {
    const { module, command, data } = ready('ssd1306');
    command(0xb2, 0x03, 0x10);
    data(0x01);
    expect([litDots(module.glass()), kinds(module)]).toEqual([['3,16'], []]);
  });

  test.each([
    [0, ['2,8', '3,8', '2,16']],
    [1, ['2,8', '3,8', '2,16']],
  ])('addressing mode %i walks its window', (mode, dots) => {
    const { module, command, data } = ready('ssd1306');
    command(0x20, mode, 0x21, 2, 3, 0x22, 1, 2);
    data(0xff, 1);
    expect(litDots(module.glass())).toContain(mode === 0 ? '3,8' : '2,16');
    data(1, 0, 1);
    expect(litDots(module.glass())).toEqual(dots);
  });

  test.each([
    ['ssd1306', 64, [0x41], '0,2'],
    ['ssd1306', 64, [0xc0], '0,60'],
    ['ssd1306', 64, [0xa0], '127,3'],
    ['ssd1306', 64, [0xda, 0x02], '0,6'],
    ['ssd1306', 32, [0xa8, 0x1f, 0xda, 0x02], '0,3'],
    ['sh1106', 64, [], '0,3'],
    ['sh1106', 64, [0xa0, 0xc0], '127,60'],
    ['sh1106', 32, [0xa8, 0x1f, 0xd3, 0x10], '0,3'],
  ])('on a %s of %i rows, %j puts dot (0, 3) at %s', (controller, height, commands, place) => {
    const { module, command, data } = ready(controller, height);
    command(commands);
    data(0x08);
    expect(litDots(module.glass())).toEqual([place]);
  });

  test('the SSD1306 is dark without its charge pump', () => {
    const { module, command } = ready('ssd1306');
    command(0xa7, 0x81, 0x20);
    expect([litDots(module.glass()).length, module.glass().contrast]).toEqual([8192, 0x20]);
    command(0x8d, 0x10);
    expect([litDots(module.glass()), module.glass().isOn]).toEqual([[], false]);
  });

  test.each([
    [false, []],
    [true, ['mode', 'mode', 'mode']],
  ])(
    "an SSD1306 obeys u8g2's seek in horizontal mode, and with pedantic %s reports %j",
    (pedantic, reported) => {
      const { module, command, data } = bench({ controller: 'ssd1306' }, { pedantic });
      command(0xa1, 0x20, 0x00, 0x12, 0x03, 0xb1);
      data(0x55, 0xaa);
      expect([...module.memory().slice(128 + 0x23, 128 + 0x25)]).toEqual([0x55, 0xaa]);
      expect(kinds(module)).toEqual(reported);
    },
  );

  test("an SH1106 ignores the SSD1306's commands that common drivers send it", () => {
    const { module, command } = bench({ controller: 'sh1106' }, { pedantic: true });
    command(0x8d, 0x14, 0x20, 0x02, 0x2e);
    expect(kinds(module)).toEqual([]);
  });

  test.each([
    ['ssd1306', [0x21, 0, 127], 'mode'],
    ['ssd1306', [0x2f], 'mode'],
    ['sh1106', [0x21], 'undefined-command'],
    ['sh1106', [0x04, 0x18], 'beyond-ram'],
  ])('on a %s, data after %j is a breach of %s', (controller, commands, kind) => {
    const { module, command, data } = ready(controller);
    command(commands);
    data(0);
    expect(kinds(module)).toEqual([kind]);
  });
});

test.each([
  [
    '16x2',
    'c28 cC0 d41 c48 d1F',
    [
      'Function set: 4-bit, 2 lines, 5x8',
      'Set DDRAM address 0x40',
      'Write DDRAM 0x41',
      'Set CGRAM address 0x08',
      'Write CGRAM 0x1F',
    ],
  ],
  [
    'WG240128B-TFH-VZ',
    'd00 d04 c24 cB0 dFF',
    ['Operand 0x00', 'Operand 0x04', 'Set address pointer 0x0400', 'Auto write', 'Write 0xFF'],
  ],
  [{ controller: 'ks0108' }, 'cBA c45 c00', ['Set page 2', 'Set column 5', 'Undefined command 0x00']],
  [
    { controller: 'st7920' },
    'c01 c36 c85 c88',
    ['Clear display', 'Function set: 8-bit, extended, graphics on', 'Set GDRAM row 5', 'Set GDRAM word 8'],
  ],
  [{ controller: 'ssd1306' }, 'c81 cAF cAF', ['Set contrast', 'Argument 0xAF', 'Display on']],
  [{ controller: 'sh1106' }, 'cB3 c21', ['Set page 3', 'Undefined command 0x21']],
])('the decoder for %j reads %s', (panel, stream, names) => {
  const writes = stream.split(' ').map((word) => ({
    kind: word[0] === 'c' ? 'command' : 'data',
    byte: Number.parseInt(word.slice(1), 16),
  }));
  expect(writes.map(instructionDecoder(panel))).toEqual(names);
});
