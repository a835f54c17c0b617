import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';

/** What is known of one device's EEPROM, by name: the settings that it holds, and the time of each limit. */
export type WearRecord = Readonly<Record<string, string | number | undefined>>;

/** Keeps a record from one connection to the next. */
export interface WearStore {
  read(): WearRecord;
  write(record: WearRecord): void;
}

export function memoryStore(): WearStore {
  let kept: WearRecord = {};
  return {
    read: () => kept,
    write(record) {
      kept = record;
    },
  };
}

function stateFolder(): string {
  const { STATE_DIRECTORY, XDG_STATE_HOME } = process.env;
  // systemd's StateDirectory may list several.
  return STATE_DIRECTORY?.split(':')[0] || join(XDG_STATE_HOME || join(homedir(), '.local/state'), 'nematic');
}

/** Outlasts the process, so that a crash loop is rate-limited too. With no file to be had, it lasts as the process does. */
export function fileStore(portPath: string): WearStore {
  const file = () => join(stateFolder(), `eeprom-${encodeURIComponent(portPath)}.json`);
  let kept: WearRecord | undefined;
  return {
    read() {
      try {
        kept ??= { ...JSON.parse(readFileSync(file(), 'utf8')) };
      } catch {
        // A missing or damaged file stands for a device that has not been seen.
      }
      return kept ?? {};
    },
    write(record) {
      kept = record;
      try {
        mkdirSync(dirname(file()), { recursive: true });
        writeFileSync(file(), JSON.stringify(record));
      } catch {
        // A read-only system must still get its picture.
      }
    },
  };
}
