import { type PanelSpec, resolvePanel } from '@nematic/controllers';
import { chipCount, type Frame, type Panel, type PlanOptions, parallelPortOf } from '@nematic/core';
import { type Emulator, type EmulatorOptions, emulator, loadModel } from '@nematic/emulator';
import { trialFrames } from './frames.ts';
import { expectThat, Trial } from './trial.ts';

type Bus = [name: string, bus: EmulatorOptions, options?: PlanOptions];

/** Costs and widths that make a planner choose in different ways. */
function busesFor(panel: Panel): Bus[] {
  const widths = parallelPortOf(panel)?.dataLines ?? [8];
  const [dataLines] = widths;
  return [
    ...widths.map(
      (lines): Bus => [widths.length > 1 ? `${lines} data lines` : 'its usual bus', { dataLines: lines }],
    ),
    ['a bus with dear commands', { dataLines, costs: { commandUs: 400, dataUs: 20, switchUs: 300 } }],
    ["strategy: 'plain'", { dataLines }, { allowClear: false, strategy: 'plain' }],
  ];
}

function spoilMemory({ module }: Emulator): void {
  for (let chip = 0; chip < chipCount(module.panel); chip++) {
    const ram = module.memory('ram', chip);
    for (let at = 0; at < ram.length; at += 7) module.faults.poke('ram', at, ram[at] ^ 0x15, 1 << chip);
  }
}

async function checkRecovery(trial: Trial, backend: Emulator, frame: Frame, where: string): Promise<void> {
  const { module } = backend;
  await expectThat(`a repair leaves a sound picture lit, ${where}`, async () => {
    let wentDark = false;
    const stop = module.watch(({ kind }) => {
      wentDark ||= kind === 'command' && !module.glass().isOn;
    });
    await trial.repair(frame).finally(stop);
    if (wentDark) throw new Error('The glass went dark. Keep resets and "display off" out of a repair.');
  });
  await expectThat(`a repair mends spoiled memory, ${where}`, () => {
    spoilMemory(backend);
    return trial.repair(frame);
  });
  await expectThat(`a repair mends a loss of power, ${where}`, () => {
    module.faults.powerCycle();
    return trial.repair(frame);
  });
}

/** An earlier program may have stopped anywhere, even between a command and its arguments. */
async function checkRestarts(panel: Panel, bus: EmulatorOptions, frame: Frame): Promise<void> {
  // The end of a half-sent command may be one that the datasheet forbids, so only the picture counts.
  const backend = emulator({ ...bus, panel, strict: false, maxWrites: 0 });
  const trial = new Trial(panel, backend, backend);
  const { writes } = trial.plan(frame);
  const setup = writes.slice(
    0,
    Math.max(
      0,
      writes.findIndex(({ kind }) => kind === 'data'),
    ),
  );
  const leftovers = [
    ...setup.map((write) => ({ what: `the lone command 0x${write.byte.toString(16)}`, writes: [write] })),
    { what: 'half of a picture', writes: writes.slice(0, (setup.length + writes.length) >> 1) },
  ];
  for (const { what, writes } of leftovers) {
    backend.module.faults.powerCycle();
    backend.write({ writes, settings: frame.settings, resync: true });
    trial.forget();
    await expectThat(`${panel.name} starts after a program that stopped with ${what}`, () =>
      trial.show(frame),
    );
  }
}

/**
 * Puts a panel's controller through the checks that Nematic's own pass, and rejects at the first that fails.
 * With no model, which `hasModel` tells, it can check that the planner keeps its contract, but not what its writes mean.
 */
export async function checkController(spec: PanelSpec): Promise<{ hasModel: boolean }> {
  const panel = resolvePanel(spec);
  await loadModel(panel);
  const hasModel = !emulator({ panel }).glass().isFrame;
  const frames = trialFrames(panel, true);
  const [, last] = frames[frames.length - 1];
  const buses = busesFor(panel);
  for (const [seed, [name, bus, options]] of buses.entries()) {
    const where = `on ${panel.name} with ${name}`;
    const backend = emulator({ ...bus, panel, seed, maxWrites: 0 });
    const trial = new Trial(panel, backend, backend, options);
    for (const [picture, frame] of frames) {
      await expectThat(`${picture} is shown, ${where}`, () => trial.show(frame));
    }
    await expectThat(`an unchanged frame takes no writes, ${where}`, () => {
      const { length } = trial.plan(structuredClone(last)).writes;
      if (length > 0) throw new Error(`It took ${length}.`);
    });
    await expectThat(`sleep darkens the glass, and waking brings the picture back, ${where}`, async () => {
      await trial.show({ ...last, settings: { ...last.settings, sleep: true } });
      if (backend.glass().isOn) throw new Error('The glass stayed on.');
      await trial.show(last);
    });
    if (hasModel) await checkRecovery(trial, backend, last, where);
    else await expectThat(`a repair can be planned, ${where}`, () => trial.repair(last));
  }
  if (hasModel) await checkRestarts(panel, buses[0][1], last);
  return { hasModel };
}
