import { type EventFile, EventType, type InputEvent, REL_DIAL } from './uapi.ts';

/** No hand turns a knob further in one report, and a wild value must not hold up the app. */
const MOST_STEPS = 32;

/** Gives the steps that an event stands for, forward less backward. */
export type Knob = (event: InputEvent) => number;

const limited = (steps: number) => Math.max(-MOST_STEPS, Math.min(MOST_STEPS, steps));

function relativeKnob(axis: number): Knob {
  return ({ type, code, value }) => (type === EventType.relative && code === axis ? limited(value) : 0);
}

function absoluteKnob(file: EventFile, axis: number): Knob {
  let { position, range } = file.absoluteAxis(axis);
  return ({ type, code, value }) => {
    if (type !== EventType.absolute || code !== axis) return 0;
    const move = value - position;
    position = value;
    // The driver reports every step, so a leap is the step at which it rolls over.
    return Math.abs(move) > Math.max(1, range / 2) ? -Math.sign(move) : limited(move);
  };
}

/** Follows a device's only axis, or its dial, from where it stands now. A mouse or a joystick has no knob. */
export function findKnob(file: EventFile): Knob | undefined {
  const relative = file.codes(EventType.relative);
  const absolute = file.codes(EventType.absolute);
  if (relative.includes(REL_DIAL)) return relativeKnob(REL_DIAL);
  if (relative.length + absolute.length !== 1) return undefined;
  return relative.length === 1 ? relativeKnob(relative[0]) : absoluteKnob(file, absolute[0]);
}
