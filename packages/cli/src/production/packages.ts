import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The folder and all above it, nearest first. */
export function ancestors(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...ancestors(dirname(folder))];
}

/** The true folder of the package that Node would find from this folder. */
export function installedPackage(name: string, from: string): string | undefined {
  const found = ancestors(from)
    .map((folder) => join(folder, 'node_modules', name))
    .find(existsSync);
  return found && realpathSync(found);
}
