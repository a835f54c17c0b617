import { describe, expect, test } from 'vitest';
import { art, bench, kinds, litDots, play, zeros } from './support.ts';

const GRAPHICS = 0x200;

function ready(panel = {}, options = {}, area = 30) {
  const rig = bench({ controller: 't6963c', width: 240, height: 64, ...panel }, options);
  const set = (code, word) => {
    rig.data(word & 0xff, word >> 8);
    rig.command(code);
  };
  const store = (address, bytes) => {
    set(0x24, address);
    rig.command(0xb0);
    rig.data(bytes);
    rig.command(0xb2);
  };
  set(0x40, 0);
  set(0x41, area);
  set(0x42, GRAPHICS);
  set(0x43, area);
  set(0x22, 2);
  store(0, zeros(0x1800));
  rig.command(0x80, 0x9c);
  return { ...rig, set, store };
}

describe("the WG240128B datasheet's worked examples", () => {
  test('with offset 2, code 0x80 comes from 0x1400', () => {
    const { module, store } = ready({ fontWidth: 6 }, {}, 40);
    store(0x1400, [0x00, 0x1f, 0x04, 0x04, 0x04, 0x04, 0x04, 0x00]);
    store(0, [0x80]);
    expect(art(module.glass(), 0, 0, 6, 8).join(' ')).toBe(
      '...... .##### ...#.. ...#.. ...#.. ...#.. ...#.. ......',
    );
    expect(module.glyphs().map((glyph) => glyph.code)).toEqual([0x80]);
    expect(kinds(module)).toEqual([]);
  });

  test('0x21 is an A from the ROM, until every code is taken from CG RAM', () => {
    const { module, store, command } = ready();
    store(0, [0x21]);
    store(0x1108, [0x81]);
    expect(art(module.glass(), 0, 0, 8, 2)).toEqual(['....###.', '...#...#']);
    command(0x88);
    expect(litDots(module.glass())).toEqual(['0,0', '7,0']);
  });

  test('with a text area of 0x20, the fourth line begins at 0x60', () => {
    const { module, store } = ready({}, {}, 0x20);
    store(0x1400, [0x80]);
    store(0x61, [0x80]);
    expect(litDots(module.glass())).toEqual(['8,24']);
  });

  test('with a graphic area of 0x14, byte 0x14 ends one line and begins the next', () => {
    const { module, store } = ready({}, {}, 0x14);
    store(GRAPHICS + 0x14, [0x80]);
    expect(litDots(module.glass())).toEqual(['160,0', '0,1']);
  });

  test('of more than two data bytes, the last two count', () => {
    const { module, data, command } = ready();
    data(9, 9, 0x34, 0x12);
    command(0x24);
    data(1, 0x77);
    command(0xc4);
    expect(module.memory()[0x1234]).toBe(0x77);
  });
});

describe('the font pin', () => {
  test.each([
    [8, 30, 302, 0x80],
    [6, 40, 402, 0x02],
  ])(
    'at %i dots a byte and %i bytes a row, offset %i holds dot (16, 10)',
    (fontWidth, area, offset, byte) => {
      const { module, store } = ready({ fontWidth }, {}, area);
      store(GRAPHICS + offset, [byte]);
      expect(litDots(module.glass())).toEqual(['16,10']);
    },
  );

  test('a pin that disagrees with the driver echoes the picture from x = 180', () => {
    const { module, store } = ready({}, { fontPin: 6 });
    store(GRAPHICS + 300, [0x20]);
    expect(litDots(module.glass())).toEqual(['180,9', '0,10']);
  });

  test('32 columns of 6 dots reach only 192 dots', () => {
    const { module, store } = ready({ fontWidth: 6 }, { columnsPin: 32 }, 40);
    store(GRAPHICS + 31, [0x01, 0x3f]);
    expect(litDots(module.glass())).toEqual(['191,0']);
  });
});

function layered() {
  const rig = ready();
  rig.store(0x1400, [0b1100_0000]);
  rig.store(0, [0x80]);
  return rig;
}

test.each([
  [0x80, 0x9c, '###.'],
  [0x81, 0x9c, '.##.'],
  [0x83, 0x9c, '#...'],
  [0x83, 0x94, '##..'],
  [0x83, 0x98, '#.#.'],
  [0x80, 0x90, '....'],
])('mode %i with display %i combines the layers as %s', (mode, display, row) => {
  const { module, store, command } = layered();
  store(GRAPHICS, [0b1010_0000]);
  command(mode, display);
  expect(art(module.glass(), 0, 0, 4, 1)).toEqual([row]);
});

test.each([
  [0x0, '##..', '##..'],
  [0x5, '..##', '..##'],
  [0x3, '....', '....'],
  [0x8, '##..', '....'],
  [0xd, '..##', '####'],
  [0xb, '....', '....'],
])('attribute %i shows %s, then %s', (attribute, first, second) => {
  const { module, store, command } = layered();
  store(GRAPHICS, [attribute]);
  command(0x84);
  expect([0, 500].flatMap((ms) => art(module.glass(ms), 0, 0, 4, 1))).toEqual([first, second]);
  expect(module.glass().blinkMs).toBe(attribute & 8 ? 500 : undefined);
});

test('the cursor has its own pointer, height and blink', () => {
  const { module, set, command } = ready();
  set(0x21, 0x0102);
  command(0xa1, 0x97);
  expect(art(module.glass(0), 15, 13, 10, 4)).toEqual([
    '..........',
    '.########.',
    '.########.',
    '..........',
  ]);
  expect(litDots(module.glass(500))).toEqual([]);
});

test('single writes and reads step the pointer up, down or not at all', () => {
  const { module, set, data, command } = ready();
  set(0x24, 10);
  for (const [byte, code] of [
    [1, 0xc0],
    [2, 0xc0],
    [3, 0xc4],
    [4, 0xc2],
  ]) {
    data(byte);
    command(code);
  }
  const read = (code) => {
    command(code);
    return module.read('data');
  };
  expect([0xc5, 0xc3, 0xc1, 0xc1, 0xc5].map(read)).toEqual([2, 2, 1, 2, 4]);
  set(0x24, 10);
  command(0xf8 + 7, 0xf0, 0xb1);
  expect([module.read('data'), module.read('data')]).toEqual([0x80, 2]);
});

test('peek and copy see both layers, and set the error bit outside the graphic area', () => {
  const { module, store, set, command } = layered();
  store(GRAPHICS, [0x01]);
  set(0x24, GRAPHICS);
  command(0xe0);
  expect([module.read('status') & 0x40, module.read('data')]).toEqual([0, 0xc1]);
  command(0xe8);
  expect(module.memory()[GRAPHICS]).toBe(0xc1);
  set(0x24, 0);
  command(0xe0);
  expect(module.read('status') & 0x40).toBe(0x40);
});

test.each([
  [false, [0x23, 0x2b, 0x27, 0x23]],
  [true, [0x23, 0x28, 0x24, 0x23]],
])('with pedantic %s, the status bits follow the auto mode as %j', (pedantic, expected) => {
  const { module, command } = ready({}, { pedantic });
  const after = (...codes) => {
    command(...codes);
    return module.read('status') & 0x2f;
  };
  expect([after(), after(0xb0), after(0xb2, 0xb1), after(0xb2)]).toEqual(expected);
});

test.each([
  [false, []],
  [true, ['auto-mode']],
])(
  'with pedantic %s, an auto write that follows no Set Address Pointer is drawn, and gives %j',
  (pedantic, expected) => {
    const { module, store, command, data } = ready({}, { pedantic });
    store(GRAPHICS, [0]);
    module.takeBreaches();
    command(0xb0);
    data(0x80);
    expect([litDots(module.glass()), kinds(module)]).toEqual([['8,0'], expected]);
  },
);

test("the RA6963's Screen Reverse inverts the glass until it is switched off", () => {
  const { module, set } = ready();
  set(0xd0, 1);
  expect(litDots(module.glass())).toHaveLength(240 * 64);
  set(0xd0, 0);
  expect([litDots(module.glass()), kinds(module)]).toEqual([[], []]);
});

test.each([
  ['auto-mode', ({ command }) => command(0xb0, 0x90)],
  ['undefined-command', ({ command }) => command(0x23)],
  ['operands', ({ command }) => command(0x24)],
  ['beyond-ram', ({ store }) => store(0x2000, [0])],
  ['mode', ({ set, command }) => [set(0x24, GRAPHICS), command(0x84, 0xe8)]],
])('a breach of %s is reported', (kind, act) => {
  const rig = ready();
  act(rig);
  expect(kinds(rig.module)).toEqual([kind]);
  expect(rig.module.glass().isOn).toBe(true);
});

describe('on the pins', () => {
  const write = (module, pauseNs, cd, data) =>
    play(module, [pauseNs, { cd, data }], [100, { wr: 0 }], [80, { wr: 1 }]);

  function afterAddressCommand(pedantic = true) {
    const { module } = ready({}, { pedantic });
    module.takeWrites();
    write(module, 1e6, 0, 0x00);
    write(module, 4000, 0, 0x02);
    write(module, 4000, 1, 0x24);
    return module;
  }

  test.each([
    [10_000, false, []],
    [10_000, true, ['busy']],
    [130_000, true, []],
  ])(
    'a blind wait of %i ns after a register command, with pedantic %s, gives %j',
    (pauseNs, pedantic, expected) => {
      const module = afterAddressCommand(pedantic);
      write(module, pauseNs, 1, 0xff);
      expect(kinds(module)).toEqual(expected);
      expect(litDots(module.glass())).toEqual(expected.length ? [] : ['0,0']);
    },
  );

  test('a status poll ends the stall', () => {
    const module = afterAddressCommand();
    const poll = (pauseNs) => {
      play(module, [pauseNs, { data: null }], [100, { rd: 0 }]);
      const status = module.readPins(module.nowNs + 150);
      module.setPins({ rd: 1 });
      return status & 3;
    };
    expect([poll(100), poll(7000)]).toEqual([0, 3]);
    write(module, 50, 1, 0xff);
    expect(kinds(module)).toEqual([]);
  });

  test('nothing is latched while CE is high', () => {
    const module = afterAddressCommand();
    module.setPins({ ce: 1 });
    write(module, 1e6, 1, 0x90);
    expect(module.takeWrites().map((entry) => entry.byte)).toEqual([0x00, 0x02, 0x24]);
  });

  test('reset turns the screen off and keeps RAM and the home registers', () => {
    const { module, store, command } = ready();
    store(GRAPHICS, [0x80]);
    play(module, [1e6, { reset: 0 }], [500, { reset: 1 }]);
    expect([module.glass().isOn, kinds(module)]).toEqual([false, ['reset']]);
    command(0x98);
    expect(litDots(module.glass())).toEqual(['0,0']);
  });

  test('RD and WR low together fight', () => {
    const module = afterAddressCommand();
    play(module, [1e6, { data: null }], [1000, { rd: 0, wr: 0 }]);
    expect(kinds(module)).toEqual(['bus-fight']);
  });
});
