import type { Backend, BackendContext, BusTraits } from '../backend.ts';
import type { Panel } from '../panel.ts';
import { Connection } from './connection.ts';

/** An `open` and a `close` that give each attempt a connection of its own. `close` ends it at any point. */
export function connectable<Context>(connect: (context: Context, connection: Connection) => Promise<void>) {
  let current: Connection | undefined;
  return {
    async open(context: Context): Promise<void> {
      // Not awaited: a release that hangs must not block every later attempt.
      current?.close().catch(() => {});
      const connection = new Connection();
      current = connection;
      try {
        // Ending with the connection, so that a device that hangs cannot hold up the next try.
        await new Promise((resolve, reject) => {
          const forget = connection.onEnd(reject);
          connect(context, connection).then(resolve, reject).finally(forget);
        });
      } catch (error) {
        await connection.close();
        throw error;
      }
    },
    close: async (): Promise<void> => current?.close(),
  };
}

/** Makes a backend from a function that opens the device and gives the way to write to it. */
export function connectableBackend(
  describe: (panel: Panel) => BusTraits,
  connect: (context: BackendContext, connection: Connection) => Promise<Backend['write']>,
): Backend {
  let opened: { connection: Connection; write: Backend['write'] } | undefined;
  return {
    describe,
    ...connectable(async (context: BackendContext, connection) => {
      const write = await connect(context, connection);
      connection.assertOpen();
      opened = { connection, write };
    }),
    async write(batch) {
      if (!opened?.connection.isOpen) throw new Error('The backend is not open. Call open() before write().');
      return opened.write(batch);
    },
  };
}
