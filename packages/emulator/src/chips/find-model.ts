import { controllerOf, type PanelSpec, resolvePanel } from '@nematic/controllers/data';
import {
  type Board,
  Checks,
  type ChipModel,
  type Controller,
  chipCount,
  isThenable,
  type Panel,
} from '@nematic/core';
import { MODELS } from './models.ts';

const loaded = new WeakMap<Controller, ChipModel | Promise<ChipModel>>();

/** A promise while the model is being imported, and undefined if the controller has none. */
export function findModel(panel: Panel): ChipModel | Promise<ChipModel> | undefined {
  const controller = controllerOf(panel);
  const { name, model } = controller;
  const checks = new Checks(`The ${name} controller`);
  if (model === undefined) return undefined;
  if (typeof model === 'string')
    return MODELS[checks.oneOf('model', model, Object.keys(MODELS), 'a function')];
  const known = loaded.get(controller);
  if (known) return known;

  function keep(given: ChipModel): ChipModel {
    if (typeof given?.build !== 'function')
      throw checks.wrong("the model's build", given?.build, 'a function');
    loaded.set(controller, given);
    return given;
  }
  const given = model();
  if (!isThenable(given)) return keep(given);
  const loading = Promise.resolve(given).then(keep);
  // Whoever waits for it hears of a failure.
  loading.catch(() => {});
  loaded.set(controller, loading);
  return loading;
}

export function modelOf(panel: Panel): ChipModel | undefined {
  const model = findModel(panel);
  if (!(model instanceof Promise)) return model;
  throw new Error(
    `The model of ${panel.name} is not loaded yet. First await loadModel(panel), from nematic/emulator.`,
  );
}

/**
 * Waits for a controller that imports its model. `render` and the test library do this by themselves; call it
 * before `emulatedModule`, `instructionDecoder` or `emulator({ panel })`.
 */
export async function loadModel(panel: PanelSpec): Promise<void> {
  await findModel(resolvePanel(panel));
}

/** Names what a model has left out of its board. */
export function checkedBoard(panel: Panel, board: Board): Board {
  const checks = new Checks(`The model of ${panel.name}`);
  const count = chipCount(panel);
  checks.list('the chips from build()', board?.chips, `a list of ${count}`, [count]);
  const methods = board.chips.flatMap((chip, index) =>
    (['powerOn', 'command', 'data'] as const).map(
      (name) => [`chips[${index}].${name}`, chip?.[name]] as const,
    ),
  );
  for (const [name, method] of [['view', board.view] as const, ...methods]) {
    if (typeof method !== 'function') throw checks.wrong(name, method, 'a function');
  }
  return board;
}
