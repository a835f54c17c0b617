import { CONTROLLERS } from '@nematic/controllers';
import { emulatedI2cBus, emulatedModule } from 'nematic/emulator';
import { i2c } from 'nematic/i2c';
import { checkBackend, checkController } from 'nematic/testing';
import { expect, test } from 'vitest';
import { parsePanel } from '../../cli/src/flags/panel.ts';
import { sliceOf } from '../../core/test/sweep.ts';

const MODULES = [
  ...['16x1', '20x4', '40x4', 'ssd1306:128x32,rotation=90'],
  ...CONTROLLERS.flatMap(({ name, listed = [] }) => listed.map((module) => `${name}:${module}`)),
];

test.each(sliceOf(MODULES, 4))('%s passes the checks for authors', async (name) => {
  expect(await checkController(parsePanel(name))).toEqual({ hasModel: true });
});

const sh1106 = CONTROLLERS.find(({ name }) => name === 'sh1106');
const command = (byte) => ({ kind: 'command', byte, chips: 1, busyUs: 0, statusMask: 0 });
const keeping = (plan, keep) => ({ ...plan, writes: plan.writes.filter(keep) });

function spoiled(change, model = 'sh1106') {
  function createDriver(panel, setup) {
    const { planner } = sh1106.createDriver(panel, setup);
    return { planner: { ...planner, ...change(planner) } };
  }
  return { controller: { ...sh1106, createDriver, model: model || undefined }, height: 32 };
}

const replanning = (change) => (planner) => ({
  plan: (state, frame) => change(planner.plan(state, frame), state, frame),
});
const chatty = replanning((plan) => ({ ...plan, writes: [...plan.writes, command(0xe3)] }));

test.each([
  [
    'a busy picture is shown',
    replanning((plan) => keeping(plan, ({ kind, byte }) => kind === 'data' || byte !== 0xa1)),
  ],
  ['an unchanged frame takes no writes', chatty],
  ['The planner is not pure', replanning((plan, _, frame) => frame.bits.fill(0) && plan)],
  [
    'The glass stayed on',
    replanning((plan) => keeping(plan, ({ kind, byte }) => kind === 'data' || byte !== 0xae)),
  ],
  ['The glass went dark', ({ plan }) => ({ repair: (_, frame) => plan(undefined, frame) })],
  ['a repair mends spoiled memory', ({ plan }) => ({ repair: plan })],
  [
    'a repair mends a loss of power',
    ({ repair }) => ({
      repair: (...given) => keeping(repair(...given), ({ kind, byte }) => kind === 'data' || byte !== 0xaf),
    }),
  ],
  [
    'starts after a program that stopped',
    replanning((plan, state) =>
      state
        ? plan
        : {
            ...plan,
            writes: [
              command(0xa1),
              ...keeping(plan, ({ kind, byte }) => kind === 'data' || byte !== 0xa1).writes,
            ],
          },
    ),
  ],
])('a faulty controller is told: %s', async (message, change) => {
  await expect(checkController(spoiled(change))).rejects.toThrow(message);
});

test('with no model, the planner is still checked, and the answer says that there is none', async () => {
  expect(await checkController(spoiled(() => ({}), false))).toEqual({ hasModel: false });
  await expect(checkController(spoiled(chatty, false))).rejects.toThrow('an unchanged frame takes no writes');
});

test.each(['8x2', { controller: 'ssd1306', height: 32 }])(
  'i2c() passes the checks for a backend on %j',
  async (panel) => {
    const module = emulatedModule(panel, { checkTiming: false });
    await expect(checkBackend(i2c({ bus: emulatedI2cBus(module) }), panel, module)).resolves.toBeUndefined();
  },
);

test('a device that does not work after it was closed is told so', async () => {
  let [row, isClosed] = ['', false];
  const device = {
    describe: () => ({ takesFrames: true }),
    open() {},
    write({ frame }) {
      if (!isClosed) row = frame.cells.join('');
    },
    close() {
      isClosed = true;
    },
  };
  await expect(checkBackend(device, '8x1', { lines: () => [row] })).rejects.toThrow(
    'a busy picture is shown, when opened again',
  );
});
