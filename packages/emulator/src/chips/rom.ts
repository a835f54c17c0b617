import { loadRom, type Rom } from '@nematic/controllers/data';

type AnyRomName = Parameters<typeof loadRom>[0];

const loaded = new Map<AnyRomName, Rom>();

/** One copy serves every module, since reading a ROM takes longer than building the rest. */
export function sharedRom(name: AnyRomName): Rom {
  const rom = loaded.get(name) ?? loadRom(name);
  loaded.set(name, rom);
  return rom;
}
