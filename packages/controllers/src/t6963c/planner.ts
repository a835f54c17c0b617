import { blankPixelFrame, type GraphicPanel, type PixelFrame, type Plan, type Planner } from '@nematic/core';
import type { DriverSetup } from '../controller.ts';
import type { Chip, View } from './chip.ts';
import { choose } from './choose.ts';
import { applyDraft, type Device, type Draft, draftInPlace } from './draft.ts';
import { type Experience, noExperience } from './experience.ts';
import { showsNonsense } from './exposure.ts';
import { geometryOf } from './geometry.ts';
import * as op from './instructions.ts';
import { blankPicture, findDamage, type Picture } from './picture.ts';
import { pricesOf } from './prices.ts';
import { draftRestore, observed, probedSpans } from './repair.ts';
import { Script } from './script.ts';
import { firstChip } from './start.ts';

export interface State {
  readonly chip: Chip;
  readonly frame: PixelFrame;
  readonly picture: Picture;
  readonly experience: Experience;
}

function displayMode({ text }: View, { settings }: PixelFrame): number {
  return settings.sleep ? op.DISPLAY_OFF : op.DISPLAY_OFF | op.SHOW_GRAPHICS | (text ? op.SHOW_TEXT : 0);
}

/** Plans for a T6963C. `choose.ts` picks the way to show each frame; this file turns it into writes. */
export function createPlanner(
  panel: GraphicPanel,
  { costs, strategy }: DriverSetup,
): Required<Planner<PixelFrame, State>> {
  const whole = geometryOf(panel);
  const geometry = strategy === 'plain' ? { ...whole, ramBytes: whole.graphicBytes } : whole;
  const prices = pricesOf(costs);
  const device: Device = { geometry, prices };

  function finish({ writes, cost }: Script, state: State): Plan<State> {
    return { writes, state, busUs: writes.length === 0 ? 0 : cost + (costs.transactionUs ?? 0) };
  }

  function setModes(script: Script, chip: Chip): void {
    script.register(op.SET_GRAPHIC_AREA, geometry.columns);
    script.register(op.SET_TEXT_AREA, geometry.columns);
    script.homes(undefined, chip);
    script.command(op.MODE_XOR_CG_RAM);
  }

  /** Memory goes first and the registers after it, so that a window is complete before it is shown. */
  function send(script: Script, chip: Chip, draft: Draft): Chip {
    const next = applyDraft(chip, draft);
    script.runs(draft.runs, chip.ram, next.ram);
    script.homes(chip, next);
    return next;
  }

  function start(frame: PixelFrame): Plan<State> {
    const damage = findDamage(
      geometry,
      blankPixelFrame(frame.width, frame.height),
      blankPicture(geometry),
      frame,
    );
    const { chip, usage } = firstChip(device, damage);
    const script = new Script(prices);
    script.reset();
    script.realign();
    script.command(op.DISPLAY_OFF);
    setModes(script, chip);
    const firstUnknown = chip.unknown.indexOf(1);
    const length = firstUnknown < 0 ? geometry.ramBytes : firstUnknown;
    script.runs([{ start: 0, length, seek: true, mode: 'stream' }], chip.ram, chip.ram);
    script.command(displayMode(chip.view, frame));
    return finish(script, { chip, frame, picture: damage.picture, experience: noExperience(usage) });
  }

  function update(state: State, frame: PixelFrame): Plan<State> {
    const script = new Script(prices);
    const damage = findDamage(geometry, state.frame, state.picture, frame);
    let { chip, experience } = state;
    let mode = displayMode(chip.view, state.frame);
    if (damage.cells.length > 0) {
      const inPlace = draftInPlace(prices, chip, damage);
      const choice =
        strategy === 'plain'
          ? { draft: inPlace, experience }
          : choose({ device, chip, shown: state.picture, damage, past: experience, inPlace });
      if (mode !== op.DISPLAY_OFF && showsNonsense(geometry, chip, choice.draft)) {
        mode = op.DISPLAY_OFF;
        script.command(mode);
      }
      chip = send(script, chip, choice.draft);
      experience = choice.experience;
    }
    if (mode !== displayMode(chip.view, frame)) script.command(displayMode(chip.view, frame));
    return finish(script, { chip, frame, picture: damage.picture, experience });
  }

  return {
    plan: (state, frame) => (state ? update(state, frame) : start(frame)),

    probe({ chip }) {
      const script = new Script(prices);
      script.realign();
      setModes(script, chip);
      for (const { start, length } of probedSpans(geometry, chip)) script.read(start, length);
      return script.writes;
    },

    repair(state, frame, readBack) {
      const wanted = update(state, frame).state;
      const actual = observed(geometry, state.chip, readBack);
      const script = new Script(prices);
      script.realign();
      if (!readBack) setModes(script, actual);
      const chip = send(script, actual, draftRestore(geometry, prices, actual, wanted.chip));
      // Last, because after a power cycle the display is off and the RAM was junk.
      script.command(displayMode(chip.view, frame));
      return finish(script, { ...wanted, chip });
    },
  };
}
