import { Checks, type InputSource, KeyTracker, QuadratureDecoder } from '@nematic/core';
import { claimLines } from '../gpio/claim.ts';
import { checkPins, type Pin } from '../gpio/pins.ts';
import { Lines } from '../gpio/uapi.ts';
import type { SystemLoader } from '../system/system.ts';
import { CONTACT_OPTIONS, type ContactOptions, checkTiming, edgeFlags, edgeInput } from './edges.ts';

/** The pins of a rotary encoder. */
export interface EncoderOptions extends ContactOptions {
  /** Often marked CLK. It closes first on a turn that gives `next`; swap it with `b` to reverse the knob. */
  readonly a: Pin;
  /** Often marked DT. */
  readonly b: Pin;
  /** The push switch, which gives `enter`. */
  readonly press?: Pin;
  /** 4 by default. Use 2 if the knob takes two clicks for a step. */
  readonly transitionsPerDetent?: 1 | 2 | 4;
}

const checks = new Checks('encoder()');

export function createEncoder(options: EncoderOptions, loadSystem: SystemLoader): InputSource {
  checks.fields('the options', options, ['a', 'b', 'press', 'transitionsPerDetent', ...CONTACT_OPTIONS]);
  const wires = [
    { role: 'a', pin: options.a },
    { role: 'b', pin: options.b },
    ...(options.press === undefined ? [] : [{ role: 'press', pin: options.press }]),
  ];
  checkPins(checks, options, wires);
  checkTiming(checks, options);
  checks.oneOf('active', options.active ?? 'low', ['low', 'high']);
  checks.oneOf('transitionsPerDetent', options.transitionsPerDetent ?? 4, [4, 2, 1]);
  const isOpen = (isHigh: boolean) => isHigh !== (options.active === 'high');

  return edgeInput(loadSystem, (system, connection, press, warn) => {
    const config = { flags: edgeFlags(options.active) };
    const { fd, offsets } = claimLines(system, connection, options, wires, config, warn);
    const levels = new Lines(system, fd).get(0b11);
    const open = [isOpen((levels & 1) !== 0), isOpen((levels & 2) !== 0)];
    const decoder = new QuadratureDecoder(options.transitionsPerDetent ?? 4, open[0], open[1]);
    const keys = new KeyTracker(press, options);
    return {
      fd,
      update(edges, nowMs) {
        for (const { offset, isHigh, atMs } of edges) {
          const wire = offsets.indexOf(offset);
          if (wires[wire].role === 'press') {
            keys.set('enter', !isOpen(isHigh), atMs);
            continue;
          }
          // A click that came before this turn must also arrive before it.
          keys.advance(atMs);
          open[wire] = isOpen(isHigh);
          const step = decoder.update(open[0], open[1]);
          if (step) press(step);
        }
        return keys.advance(nowMs);
      },
    };
  });
}
