import { inspect } from 'node:util';

/** A pin, with the option that named it. */
export interface Wire<Pin> {
  readonly role: string;
  readonly pin: Pin;
}

/** One wire for a single pin, and one for each pin of a list. */
export function wiresOf<Pin>(role: string, pins: Pin | readonly Pin[]): Wire<Pin>[] {
  if (!Array.isArray(pins)) return [{ role, pin: pins as Pin }];
  return Array.from(pins, (pin, index) => ({ role: `${role}[${index}]`, pin }));
}

/** Describes the first pin that two wires share. */
export function firstClash(wires: readonly Wire<unknown>[]): string | undefined {
  for (const wire of wires) {
    const first = wires.find((other) => other.pin === wire.pin);
    if (first !== undefined && first !== wire) {
      return `pin ${inspect(wire.pin)} is used twice, for ${first.role} and ${wire.role}. Give each a pin of its own.`;
    }
  }
  return undefined;
}
