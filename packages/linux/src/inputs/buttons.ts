import { Checks, type ExtraKey, type InputSource, KeyTracker, keyFields } from '@nematic/core';
import { claimLines } from '../gpio/claim.ts';
import { checkPins, type Pin } from '../gpio/pins.ts';
import type { SystemLoader } from '../system/system.ts';
import { CONTACT_OPTIONS, type ContactOptions, checkTiming, edgeFlags, edgeInput } from './edges.ts';

/** A pin for each named key that has a button. */
export interface ButtonsOptions extends ContactOptions, Readonly<Partial<Record<ExtraKey, Pin>>> {
  /** Repeats while held, as do the other arrows. */
  readonly up?: Pin;
  /** The down arrow. */
  readonly down?: Pin;
  /** The left arrow. */
  readonly left?: Pin;
  /** The right arrow. */
  readonly right?: Pin;
  /** Acts on release, or as one long press when held. */
  readonly enter?: Pin;
  /** Never repeats. */
  readonly back?: Pin;
  /** Moves down a list but raises a value, like an encoder's step. */
  readonly next?: Pin;
  /** The opposite of `next`. */
  readonly previous?: Pin;
}

const checks = new Checks('buttons()');

export function createButtons(options: ButtonsOptions, loadSystem: SystemLoader): InputSource {
  const pins = keyFields<Pin>(checks, 'the options', options, CONTACT_OPTIONS);
  const wires = pins.map(([role, pin]) => ({ role, pin }));
  if (wires.length === 0) throw checks.error('give at least one key a pin, as in { up: 5, enter: 13 }.');
  checkPins(checks, options, wires);
  checkTiming(checks, options);
  checks.oneOf('active', options.active ?? 'low', ['low', 'high']);

  return edgeInput(loadSystem, (system, connection, press, warn) => {
    const config = { flags: edgeFlags(options.active) };
    const { fd, offsets } = claimLines(system, connection, options, wires, config, warn);
    const keys = new KeyTracker(press, options);
    return {
      fd,
      update(edges, nowMs) {
        for (const { offset, isHigh, atMs } of edges) {
          keys.set(wires[offsets.indexOf(offset)].role, isHigh === (options.active === 'high'), atMs);
        }
        return keys.advance(nowMs);
      },
    };
  });
}
