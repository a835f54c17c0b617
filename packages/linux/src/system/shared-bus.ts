const lastTurns = new WeakMap<object, Promise<unknown>>();

/** Runs a task once the earlier ones on this bus object have ended, whichever display they were for. */
export function inTurnOn<Result>(bus: object, task: () => Result | Promise<Result>): Promise<Result> {
  const turn = (lastTurns.get(bus) ?? Promise.resolve()).then(task);
  lastTurns.set(
    bus,
    turn.catch(() => {}),
  );
  return turn;
}
