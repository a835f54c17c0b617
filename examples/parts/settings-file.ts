import { readFileSync } from 'node:fs';
import { open, rename } from 'node:fs/promises';
import { dirname } from 'node:path';

export interface SettingsFile<Settings> {
  load(): Settings;
  /** Resolves once they would outlast a power cut. */
  save(settings: Settings): Promise<void>;
}

/** Keeps settings as JSON. A power cut at any moment leaves the old file or the new one, never a part of either. */
export function settingsFile<Settings extends object>(
  path: string,
  defaults: Settings,
  disk = { open, rename },
): SettingsFile<Settings> {
  let lastSave: Promise<unknown> = Promise.resolve();

  async function sync(name: string, text?: string): Promise<void> {
    const file = await disk.open(name, text === undefined ? 'r' : 'w');
    try {
      if (text !== undefined) await file.writeFile(text);
      await file.sync();
    } finally {
      await file.close();
    }
  }

  return {
    load() {
      try {
        // A file that was edited by hand may start with a byte-order mark, or hold values of another type.
        const saved = JSON.parse(readFileSync(path, 'utf8').trimStart());
        const fitting = Object.entries(defaults).filter(
          ([name, value]) => typeof saved?.[name] === typeof value,
        );
        return { ...defaults, ...Object.fromEntries(fitting.map(([name]) => [name, saved[name]])) };
      } catch (cause) {
        if ((cause as NodeJS.ErrnoException).code === 'ENOENT') return defaults;
        throw new Error(`Cannot read the settings in ${path}. Mend the file, or delete it to start afresh.`, {
          cause,
        });
      }
    },
    save(settings) {
      const saving = lastSave.then(async () => {
        await sync(`${path}.new`, JSON.stringify(settings));
        await disk.rename(`${path}.new`, path);
        // The new name is safe only once the folder is on the card too. Windows cannot open a folder.
        if (process.platform !== 'win32') await sync(dirname(path));
      });
      lastSave = saving.catch(() => {});
      return saving;
    },
  };
}
