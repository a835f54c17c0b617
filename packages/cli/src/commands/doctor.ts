import { SECTIONS, sectionLines } from '../doctor/listing.ts';
import { patternsFor, showPatterns } from '../doctor/show-patterns.ts';
import { UsageError } from '../errors.ts';
import { Loader } from '../load/loader.ts';
import { print, wrapped } from '../output.ts';
import { loadSetup, type SetupFlags } from '../setup.ts';

export interface DoctorFlags extends SetupFlags {
  readonly pattern?: string;
  readonly hold?: number;
}

const HOW_TO_TEST =
  'For test patterns, name the display and its backend, as in: nematic doctor --panel 16x2 --i2c';

export async function doctor(flags: DoctorFlags): Promise<void> {
  const { panels, backend, options } = await loadSetup(flags, new Loader());
  const hasDisplay = backend !== undefined || flags.emulator;
  if (!hasDisplay && flags.pattern !== undefined)
    throw new UsageError(`--pattern needs a backend. ${HOW_TO_TEST}`);
  const patterns = hasDisplay ? patternsFor(panels[0], flags.pattern) : [];

  print(`Node ${process.version} on ${process.platform} ${process.arch}`);
  for (const section of SECTIONS) print('', ...(await sectionLines(section)));
  if (hasDisplay) await showPatterns(panels[0], backend, patterns, options.strategy, flags.hold);
  else print('', ...wrapped(HOW_TO_TEST));
}
