import { type Clock, type Connection, deferred } from '@nematic/core';

/** How long a call may still hold the bus once its connection has ended, as it does after a timeout. */
const GRACE_MS = 1000;

const lastTurns = new WeakMap<object, Promise<void>>();

/** The display that a call is for. */
export interface Caller {
  readonly connection: Connection;
  readonly clock: Clock;
}

/**
 * Runs a task once the earlier ones on this bus object have ended, whichever display they were for. With a
 * `caller`, a task is dropped if its connection ends while it waits, and one that hangs does not block the bus for ever.
 */
export async function inTurnOn<Result>(
  bus: object,
  task: () => Result | Promise<Result>,
  caller?: Caller,
): Promise<Result> {
  const earlier = lastTurns.get(bus);
  const turn = deferred();
  lastTurns.set(bus, turn.promise);
  // The last transaction of a close comes when the connection has already ended.
  const wasOpen = caller?.connection.isOpen;
  await earlier;
  let cancelGrace: (() => void) | undefined;
  const forget = caller?.connection.onEnd(() => {
    cancelGrace = caller.clock.after(GRACE_MS, () => turn.resolve());
  });
  try {
    if (wasOpen) caller?.connection.assertOpen();
    return await task();
  } finally {
    forget?.();
    cancelGrace?.();
    turn.resolve();
  }
}
