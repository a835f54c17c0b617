import { AppError } from '../errors.ts';
import { existingFile, Loader } from '../load/loader.ts';
import { cachedIndex } from '../production/cache.ts';
import {
  type LoadedApp,
  loadApp,
  loadCompiled,
  type RunFlags,
  type Sources,
} from '../production/load-app.ts';
import { serve } from '../production/serve.ts';
import { findConfig } from '../setup.ts';

/** The loader forgives more in a package than Node does, and tells better what is missing. */
function isImportFailure(error: unknown): boolean {
  const cause = error instanceof AppError && (error.cause as NodeJS.ErrnoException | undefined);
  if (!cause) return false;
  return (
    /^ERR_(MODULE_NOT|UNKNOWN_FILE|UNSUPPORTED_DIR|IMPORT_)/.test(`${cause.code}`) ||
    /requested module/.test(cause.message)
  );
}

async function load(sources: Sources, flags: RunFlags): Promise<LoadedApp> {
  const index = await cachedIndex(sources);
  try {
    if (index) return await loadCompiled(index, flags);
  } catch (error) {
    if (!isImportFailure(error)) throw error;
  }
  return loadApp(sources, flags, new Loader());
}

export async function run(path: string, flags: RunFlags): Promise<void> {
  const app = existingFile(path);
  await serve(() => load({ app, config: findConfig(flags.config, app) }, flags));
}
