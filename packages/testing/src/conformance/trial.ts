import { isDeepStrictEqual } from 'node:util';
import { createDriver } from '@nematic/controllers';
import {
  type Backend,
  type Batch,
  checkedPlan,
  type Frame,
  type Image,
  type Panel,
  type Plan,
  type Planner,
  type PlanOptions,
  toError,
} from '@nematic/core';
import { UNKNOWN_GLYPH } from '@nematic/emulator';
import { assertSameRows } from '../difference.ts';
import { assertShowsFrame } from '../read-glass.ts';
import { rowsOf } from './frames.ts';

/** How to read a display. An emulated module will do. */
export interface GlassSource {
  /** On a character panel: the rows at full width. */
  lines?(): readonly string[];
  /** On a graphic panel: the dots, upright. */
  pixels?(): Image;
}

/** Runs one check, and names it in any failure. */
export async function expectThat(fact: string, check: () => unknown): Promise<void> {
  try {
    await check();
  } catch (cause) {
    throw new Error(`Failed: ${fact}. ${toError(cause).message}`, { cause });
  }
}

/** Drives a backend as the scheduler would, one frame at a time. */
export class Trial {
  readonly #backend: Backend;
  readonly #glass: GlassSource;
  readonly #planner: Planner;
  readonly #canRead: boolean;
  #state: unknown;

  constructor(panel: Panel, backend: Backend, glass: GlassSource, options?: PlanOptions) {
    const traits = backend.describe?.(panel) ?? {};
    this.#backend = backend;
    this.#glass = glass;
    this.#planner = createDriver(panel, traits, options).planner;
    this.#canRead = traits.canRead ?? false;
  }

  /** As after a failure, or in a new process. */
  forget(): void {
    this.#state = undefined;
  }

  plan(frame: Frame): Plan<unknown> {
    const before = structuredClone(frame);
    const [plan, again] = [0, 1].map(() => checkedPlan(this.#planner.plan(this.#state, frame)));
    if (!isDeepStrictEqual(plan.writes, again.writes) || !isDeepStrictEqual(structuredClone(frame), before)) {
      throw new Error(
        'The planner is not pure: it must change neither the state nor the frame that it is given.',
      );
    }
    return plan;
  }

  async show(frame: Frame): Promise<void> {
    await this.#send(this.plan(frame), frame, this.#state === undefined);
  }

  async repair(frame: Frame): Promise<void> {
    const probe = this.#canRead ? this.#planner.probe?.(this.#state) : undefined;
    const readBack =
      probe && (await this.#backend.write({ writes: probe, settings: frame.settings, resync: true }));
    await this.#send(
      checkedPlan(this.#planner.repair(this.#state, frame, readBack || undefined)),
      frame,
      true,
    );
  }

  async #send({ writes, state, frame: whole }: Plan<unknown>, frame: Frame, resync: boolean): Promise<void> {
    const batch: Batch = { writes, settings: frame.settings, resync, frame: whole };
    if (resync || whole || writes.length > 0) await this.#backend.write(batch);
    this.#state = state;
    if (frame.settings.sleep) return;
    if (frame.kind === 'cells') assertSameRows(this.#read('lines'), rowsOf(frame, UNKNOWN_GLYPH));
    else assertShowsFrame(this.#read('pixels'), frame);
  }

  #read<Name extends keyof GlassSource>(name: Name) {
    const shown = this.#glass?.[name]?.();
    if (shown === undefined) throw new TypeError(`The glass must have ${name}(), to read this panel.`);
    return shown as ReturnType<Required<GlassSource>[Name]>;
  }
}
