// A backend and an input source, written from the release's docs. Prints what they saw, as JSON.
import { setTimeout as sleep } from 'node:timers/promises';
import {
  type Backend,
  type BackendContext,
  type Batch,
  type BusTraits,
  FatalError,
  type InputContext,
  type InputSource,
  type Key,
  type Panel,
  type PanelSpec,
  render,
  Text,
  useInput,
} from 'nematic';
import { emulatedModule, emulator } from 'nematic/emulator';
import { EVERY_PANEL, PANELS } from './panels.ts';

function unknown(value: never): never {
  throw new Error(`The release never sent ${JSON.stringify(value)}.`);
}

/** Drives any panel on eight data lines, waiting out each write. */
class EightBitBackend implements Backend {
  readonly module;
  readonly calls: string[] = [];
  context?: BackendContext;
  panel?: Panel;
  batch?: Batch;
  nextFailure?: Error;
  #nowNs = 0;

  constructor(panel: PanelSpec) {
    this.module = emulatedModule(panel);
  }

  describe(panel: Panel): BusTraits {
    this.panel = panel;
    this.calls.push('describe');
    return {
      dataLines: 8,
      canRead: panel.port.style !== 'i2c',
      costs: { commandUs: 50, dataUs: 55, switchUs: 2 },
    };
  }

  async open(context: BackendContext) {
    this.context = context;
    this.calls.push('open');
  }

  async write(batch: Batch) {
    const { nextFailure, module } = this;
    this.nextFailure = undefined;
    if (nextFailure) throw nextFailure;
    this.batch = batch;
    if (batch.resync) this.calls.push('resync');
    const { port } = (this.context as BackendContext).panel;
    const slowest = port.style === 'i2c' ? 1 : port.slowestFactor;
    const read: number[] = [];
    for (const { kind, byte, chips, busyUs } of batch.writes) {
      if (kind === 'command' || kind === 'data') module.write(kind, byte, chips, this.#nowNs);
      else if (kind === 'wake') module.write('command', byte, chips, this.#nowNs);
      else if (kind === 'read') read.push(module.read('data', chips, this.#nowNs));
      else if (kind !== 'wait' && kind !== 'reset') unknown(kind);
      this.#nowNs = Math.max(this.#nowNs, module.nowNs) + (busyUs * slowest + 5) * 1000;
    }
    return Uint8Array.from(read);
  }

  close() {
    this.calls.push('close');
  }
}

const screen = (count: number) => <Text>{`Ёж ${count}°\nsecond row`}</Text>;

async function drive(panel: PanelSpec) {
  const [backend, reference] = [new EightBitBackend(panel), emulator()];
  const errors: string[] = [];
  const app = render(screen(1), {
    panel,
    backend,
    backlight: 0.5,
    onError: (error) => errors.push(error.message),
  });
  await render(screen(22), { panel, backend: reference }).unmount();
  const isRight = () => backend.module.pixels().data.join() === reference.pixels().data.join();
  await app.flush();
  app.rerender(screen(22));
  await app.flush();
  const isUpdated = isRight();
  const breaches = backend.module.takeBreaches().map(({ message }) => message);
  backend.module.faults.powerCycle();
  await app.repair();
  const outcome = {
    isUpdated,
    isRepaired: isRight(),
    breaches,
    errors,
    backlight: backend.batch?.settings.backlight,
  };
  await app.unmount();
  return { outcome, panel: backend.panel };
}

async function fail(failure: Error) {
  const backend = new EightBitBackend('8x1');
  const errors: boolean[] = [];
  const onError = (error: Error) => errors.push(error.message.includes(failure.message));
  const app = render(<Text>Before</Text>, { panel: '8x1', backend, onError });
  await app.flush();
  backend.nextFailure = failure;
  app.rerender(<Text>After</Text>);
  const isOver = () =>
    failure instanceof FatalError ? errors.length > 0 : backend.module.lines()[0] === 'After   ';
  for (let tries = 0; tries < 3000 && !isOver(); tries++) await sleep(10);
  await app.unmount().catch(() => {});
  return { errors, calls: backend.calls, row: backend.module.lines()[0] };
}

function arrowOf(key: Key): string {
  switch (key) {
    case 'up':
      return '↑';
    case 'down':
      return '↓';
    case 'left':
      return '←';
    case 'right':
      return '→';
    case 'enter':
      return '↵';
    case 'back':
      return '⇤';
    case 'next':
      return '↻';
    case 'previous':
      return '↺';
    default:
      return unknown(key);
  }
}

async function pressKeys() {
  const log: string[] = [];
  function Listener() {
    useInput((key: Key, { long, repeat }) => {
      log.push(`${arrowOf(key)}${long ? ' long' : ''}${repeat ? ' repeat' : ''}`);
    });
    return <Text>Keys</Text>;
  }
  let opened: (context: InputContext) => void;
  const context = new Promise<InputContext>((resolve) => {
    opened = resolve;
  });
  const source: InputSource = { open: (given) => opened(given), close: () => void log.push('closed') };
  const backend = new EightBitBackend('8x1');
  const app = render(<Listener />, {
    panel: '8x1',
    backend,
    inputs: [source],
    onError: (error) => log.push(`error ${error.message.includes('No signal')}`),
    onWarning: (message) => log.push(`warning ${message.includes('Dim')}`),
  });
  const { press, fail, exit } = await context;
  await app.flush();
  for (const key of ['up', 'down', 'left', 'right', 'enter', 'back', 'next', 'previous'] as const) press(key);
  press('enter', { long: true });
  press('down', { repeat: true });
  backend.context?.press('left');
  await app.flush();
  backend.context?.warn('Dim');
  fail(new Error('No signal'));
  exit();
  await app.waitUntilExit();
  return log;
}

const panels: Record<string, unknown> = {};
for (const name of EVERY_PANEL) panels[name] = await drive(PANELS[name]);
const [lost, fatal] = [await fail(new Error('Unplugged')), await fail(new FatalError('Burnt out'))];
console.log(JSON.stringify({ panels, lost, fatal, keys: await pressKeys() }));
