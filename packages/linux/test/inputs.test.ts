import { buttons, encoder, keypad } from 'nematic/gpio';
import { describe, expect, test } from 'vitest';
import { createButtons } from '../src/inputs/buttons.ts';
import { createEncoder } from '../src/inputs/encoder.ts';
import { createKeypad } from '../src/inputs/keypad.ts';
import { contextFor } from './support/drive.tsx';
import { FakeKernel } from './support/fake-kernel.ts';

async function plugIn<Options>(
  create: (options: Options, load: FakeKernel['load']) => Input,
  options: Options,
) {
  const kernel = new FakeKernel();
  const chip = kernel.addChip();
  const input = create(options, kernel.load);
  const context = contextFor();
  await input.open(context);
  /** Closes a contact for the first time given, opens it for the second, and so on. */
  async function work(offset: number, ...times: number[]) {
    for (const [index, ms] of times.entries()) {
      chip.hold(offset, index % 2 === 0 ? false : undefined);
      await kernel.clock.advance(ms);
    }
  }
  return { kernel, chip, input, work, heard: context.heard };
}
type Input = ReturnType<typeof buttons>;

describe('buttons', () => {
  const PINS = { up: 5, enter: 6, back: 'GPIO13' };

  test.each([
    ['a bouncing press is one key', 5, [1, 1, 2, 1, 80, 1, 1, 50], ['up']],
    ['a spike is no key', 5, [3, 50], []],
    ['an arrow repeats while held', 5, [650, 500], ['up', 'up repeat', 'up repeat', 'up repeat']],
    ['back does not repeat', 13, [2000, 50], ['back']],
    ['enter acts on release', 6, [300, 50], ['enter']],
    ['enter held is one long press and no short one', 6, [3000, 50], ['enter long']],
    ['a crackle does not end a long press', 6, [300, 2, 400, 50], ['enter long']],
  ])('%s', async (_name, offset, times, keys) => {
    const { work, heard, kernel } = await plugIn(createButtons, PINS);
    await work(offset, ...times);
    expect(heard).toEqual(keys);
    expect(kernel.clock.pendingTimers).toBe(0);
  });

  test('a button can type a character or be an extra key', async () => {
    const { work, heard } = await plugIn(createButtons, {
      7: 5,
      'volume-up': 6,
      'play-pause': 13,
      repeatMs: 200,
    });
    for (const offset of [5, 6, 13]) await work(offset, 500, 50);
    expect(heard).toEqual(['7', 'volume-up', 'volume-up repeat', 'play-pause']);
  });

  test('a tap during a stall of the event loop is still a tap', async () => {
    const { work, heard, kernel, chip } = await plugIn(createButtons, PINS);
    await work(6, 100);
    chip.hold(6, undefined);
    // The long press's timer fires before the release is announced.
    kernel.clock.step(5000);
    await kernel.clock.advance(50);
    expect(heard).toEqual(['enter']);
  });

  test('active-high buttons get pull-downs', async () => {
    const { chip, kernel, heard } = await plugIn(createButtons, { up: 5, active: 'high' as const });
    expect(chip.lines[5].flags & 0x300).toBe(0x200);
    chip.hold(5, true);
    await kernel.clock.advance(50);
    expect(heard).toEqual(['up']);
  });

  test('closing while a key is held releases the lines and the timer', async () => {
    const { work, input, kernel, chip } = await plugIn(createButtons, PINS);
    await work(5, 50);
    await input.close();
    expect([chip.claimed, kernel.openFiles, kernel.clock.pendingTimers]).toEqual([[], 0, 0]);
  });

  test('a chip that goes away is reported once, and released', async () => {
    const { work, chip, heard, kernel } = await plugIn(createButtons, PINS);
    chip.isUnplugged = true;
    await work(5, 50, 50);
    expect(heard).toEqual([expect.stringContaining('failed: Cannot read the input lines: ENODEV')]);
    expect(kernel.openFiles).toBe(0);
  });
});

describe.each([
  ['buttons', (load) => createButtons({ back: 5 }, load), 'back'],
  ['an encoder', (load) => createEncoder({ a: 20, b: 21, press: 5 }, load), 'enter'],
  ['a keypad', (load) => createKeypad({ rows: [20], columns: [5], keys: [['back']] }, load), 'back'],
])('an outage of %s', (_name, create, key) => {
  const FAILED = expect.stringMatching(/^failed: /);

  async function open(kernel: FakeKernel) {
    const input = create(kernel.load);
    const context = contextFor();
    await input.open(context);
    return { input, heard: context.heard };
  }

  async function tap({ clock }: FakeKernel, chip) {
    for (const level of [false, undefined]) {
      chip.hold(5, level);
      await clock.advance(50);
    }
  }

  test('at the start is one error, with tries that slow down until the chip is there', async () => {
    const kernel = new FakeKernel();
    const pauses = [];
    const { after } = kernel;
    kernel.after = (ms, callback) => pauses.push(ms) && after(ms, callback);
    const { heard } = await open(kernel);
    await kernel.clock.advance(6000);
    expect(pauses).toEqual([50, 100, 200, 400, 800, 1600, 2000, 2000]);
    const chip = kernel.addChip();
    await kernel.clock.advance(2000);
    await tap(kernel, chip);
    expect(heard).toEqual([FAILED, key]);
    expect(kernel.clock.pendingTimers).toBe(0);
  });

  test('is one error for each cause, each time that the chip goes away, and keys come again after it', async () => {
    const kernel = new FakeKernel();
    const chip = kernel.addChip();
    const { heard } = await open(kernel);
    for (const isUnplugged of [true, false, true, false]) {
      chip.isUnplugged = isUnplugged;
      await kernel.clock.advance(10_000);
      await tap(kernel, chip);
    }
    const causes = [...new Set(heard)].filter((line) => line !== key);
    expect(causes[0]).toEqual(FAILED);
    expect(heard).toEqual([...causes, key, ...causes, key]);
  });

  test('leaves no timer when the input is closed', async () => {
    const kernel = new FakeKernel();
    const { input } = await open(kernel);
    await input.close();
    expect([kernel.openFiles, kernel.clock.pendingTimers]).toEqual([0, 0]);
  });

  test('is not retried if the chip has no such line', async () => {
    const kernel = new FakeKernel();
    kernel.addChip('pinctrl-bcm2711', 0, ['GPIO0']);
    const { heard } = await open(kernel);
    expect(heard).toEqual([expect.stringContaining('has no line')]);
    expect([kernel.openFiles, kernel.clock.pendingTimers]).toEqual([0, 0]);
  });
});

describe('an encoder', () => {
  test.each([
    [4, '01 00 10 11', ['next']],
    [4, '10 00 01 11', ['previous']],
    [4, '01 00 10 11 10 00 01 11', ['next', 'previous']],
    [4, '01 11', []],
    [4, '01 11 01 00 01 00 10 11 10 11', ['next']],
    [2, '01 00 10 11', ['next', 'next']],
    [2, '01 00 10 11 10 00 01 11', ['next', 'next', 'previous', 'previous']],
    [2, '01 11', []],
  ] as const)('at %i transitions a detent reads %s as %j', async (transitionsPerDetent, states, keys) => {
    const { chip, kernel, heard } = await plugIn(createEncoder, { a: 5, b: 6, transitionsPerDetent });
    for (const [a, b] of states.split(' ')) {
      chip.hold(5, a === '1');
      chip.hold(6, b === '1');
    }
    await kernel.clock.advance(0);
    expect(heard).toEqual(keys);
  });

  test('loses no step of a fast spin', async () => {
    const { chip, kernel, heard } = await plugIn(createEncoder, { a: 5, b: 6 });
    for (let edge = 0; edge < 400; edge++) chip.hold(5 + (edge % 2), edge % 4 > 1);
    await kernel.clock.advance(0);
    expect(heard).toEqual(Array(100).fill('next'));
  });

  test('gives enter when pushed, and a long press when held', async () => {
    const { work, heard } = await plugIn(createEncoder, { a: 5, b: 6, press: 13 });
    await work(13, 100, 100, 1000, 100);
    expect(heard).toEqual(['enter', 'enter long']);
  });
});

describe('a keypad', () => {
  const ARROWS = [
    ['up', 'down', null],
    ['left', 'enter', 'back'],
  ];

  async function plugInKeypad(keys = ARROWS) {
    const plugged = await plugIn(createKeypad, { rows: [5, 6], columns: [20, 21, 22], keys });
    let switches: number[][] = [];
    // With no diodes, a line is low if closed switches join it to a row that is driven low.
    plugged.chip.outside.push((offset) => {
      const joined = new Set([offset]);
      for (const line of joined) {
        for (const ends of switches) if (ends.includes(line)) joined.add(ends[0]).add(ends[1]);
      }
      // So is one that is joined to a row with no pull-up, since most pins of a Pi start with a pull-down.
      const isLow = (line) => plugged.chip.driven(line) === false || !(plugged.chip.lines[line].flags & 256);
      return [...joined].some(isLow) ? false : undefined;
    });
    async function hold(ms: number, ...closed: number[][]) {
      switches = closed;
      plugged.chip.findEdges();
      await plugged.kernel.clock.advance(ms);
    }
    return { ...plugged, hold };
  }

  test('gives the key at each crossing, and is not scanned when idle', async () => {
    const { hold, heard, kernel } = await plugInKeypad();
    for (const row of [5, 6]) {
      for (const column of [20, 21, 22]) {
        await hold(40, [row, column]);
        await hold(40);
      }
    }
    expect(heard).toEqual(['up', 'down', 'left', 'enter', 'back']);
    expect(kernel.clock.pendingTimers).toBe(0);
  });

  test('types a held digit once, and repeats only the erasing of a key with two meanings', async () => {
    const { hold, heard } = await plugInKeypad([
      ['1', 'ж', 'f1'],
      [{ key: 'back', types: 'erase' }, '1', { key: 'enter', types: '#' }],
    ]);
    for (const [ms, row, column] of [
      [900, 5, 20],
      [40, 6, 21],
      [40, 5, 21],
      [40, 5, 22],
      [450, 6, 20],
      [40, 6, 22],
      [900, 6, 22],
    ]) {
      await hold(ms, [row, column]);
      await hold(40);
    }
    expect(heard).toEqual(['1', '1', 'ж', 'f1', 'back types', 'erase repeat', 'enter types', 'enter long']);
  });

  test('takes two keys at once, but not the ghost of a third', async () => {
    const { hold, heard } = await plugInKeypad();
    await hold(40, [5, 20], [6, 20]);
    await hold(40, [5, 20], [6, 20], [5, 21]);
    await hold(40);
    expect(heard).toEqual(['up', 'left']);
  });

  test('never drives a row high', async () => {
    const { hold, chip } = await plugInKeypad();
    const levels = new Set();
    chip.onDrive.push(() => levels.add(chip.driven(5)));
    await hold(40, [5, 20]);
    expect(levels).toEqual(new Set([false, undefined]));
  });
});

test.each([
  [() => buttons({}), 'give at least one key a pin'],
  [() => buttons({ select: 4 } as never), "there is no 'select' in the options"],
  [() => buttons({ up: 4, down: 4 }), 'pin 4 is used twice, for up and down'],
  [() => buttons({ up: 4, debounceMs: -1 }), 'debounceMs must be a number from 0'],
  [() => encoder({ a: 4 } as never), 'b must be a line offset'],
  [() => encoder({ a: 4, b: 5, transitionsPerDetent: 3 as never }), 'must be one of 4, 2, 1'],
  [() => keypad({ rows: [1], columns: [2, 3], keys: [['up']] }), 'keys[0] must be a list of 2 keys'],
  [() => keypad({ rows: [1], columns: [2], keys: [['entre']] }), "Did you mean 'enter'?"],
  [() => keypad({ rows: [1], columns: [2], keys: [[7 as never]] }), "Write a digit in quotes, as '7'."],
  [() => buttons({ 1: 4, volumeup: 5 }), "Did you mean 'volume-up'?"],
])('a wrong option throws at once: %#', (create, message) => {
  expect(create).toThrow(message);
});
