import type { Checks, Connection, InputContext, InputSource, KeyTiming } from '@nematic/core';
import type { ChipOptions } from '../gpio/pins.ts';
import { decodeEdges, type Edge, EVENT_BYTES, Flag } from '../gpio/uapi.ts';
import { messageOf } from '../system/errors.ts';
import type { System, SystemLoader } from '../system/system.ts';
import { kernelInput } from './kernel-input.ts';

/** What buttons and encoders may be given. */
export interface ContactOptions extends ChipOptions, KeyTiming {
  /** The level of a closed contact. `'low'`, the default, turns on pull-ups; `'high'` turns on pull-downs. */
  readonly active?: 'low' | 'high';
}

export const TIMING_OPTIONS = ['debounceMs', 'longPressMs', 'repeatDelayMs', 'repeatMs'] as const;
export const CONTACT_OPTIONS = ['chip', 'active', ...TIMING_OPTIONS];

export function checkTiming(checks: Checks, options: KeyTiming): void {
  for (const name of TIMING_OPTIONS) {
    if (options[name] !== undefined) checks.number(name, options[name], 0, 60_000);
  }
}

export function edgeFlags(active: ContactOptions['active']): number {
  return Flag.input | Flag.bothEdges | (active === 'high' ? Flag.pullDown : Flag.pullUp);
}

export interface EdgeReader {
  /** The claimed lines. */
  readonly fd: number;
  /** Takes the edges since the last call. Gives the time at which to be called without any, or Infinity. */
  update(edges: readonly Edge[], nowMs: number): number;
}

type Start = (
  system: System,
  connection: Connection,
  press: InputContext['press'],
  warn: InputContext['warn'],
) => EdgeReader;

const EVENTS_A_READ = 64;

/** An input that sleeps until the kernel reports an edge. */
export function edgeInput(loadSystem: SystemLoader, start: Start): InputSource {
  return kernelInput(loadSystem, (system, connection, press, warn) => {
    const reader = start(system, connection, press, warn);
    const buffer = Buffer.alloc(EVENT_BYTES * EVENTS_A_READ);
    return {
      fds: [reader.fd],
      read(nowMs) {
        const edges: Edge[] = [];
        for (let count = buffer.length; count === buffer.length; ) {
          count = system.readReady(reader.fd, buffer);
          edges.push(...decodeEdges(buffer.subarray(0, count)));
        }
        return reader.update(edges, nowMs);
      },
      explain: (cause) =>
        `Cannot read the input lines: ${messageOf(cause)}. Check that the GPIO chip is still attached.`,
    };
  });
}
