import type { Clock, Connection } from '@nematic/core';

/** A wait that rejects as soon as the connection ends. */
export function pause(clock: Clock, connection: Connection, ms: number): Promise<void> {
  return new Promise((resolve, reject) => {
    const forget = connection.onEnd(reject);
    connection.after(clock, ms, () => {
      forget();
      resolve();
    });
  });
}
