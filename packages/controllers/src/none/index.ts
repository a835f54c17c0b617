import { Checks, type Controller, type Planner, type RomName, type Rotation } from '@nematic/core';

/** A display whose chip is the business of a device that takes frames. Give a size in pixels, or one in cells. */
export type FrameDescription =
  | {
      readonly controller: 'none';
      readonly width: number;
      readonly height: number;
      readonly rotation?: Rotation;
    }
  | { readonly controller: 'none'; readonly columns: number; readonly rows: number; readonly rom?: RomName };

const checks = new Checks('panel', RangeError);
const MOST_DOTS = 4096;
const MOST_CELLS = 256;

const noWrites = () => ({ writes: [], state: null, busUs: 0 });
export const NO_WRITES: Planner = { plan: noWrites, repair: noWrites };

export const none: Controller<FrameDescription> = {
  name: 'none',
  fields: ['width', 'height', 'rotation', 'columns', 'rows', 'rom'],
  describe(description) {
    const isCells = 'columns' in description;
    const { controller, ...fields } = description;
    const known = isCells ? ['columns', 'rows', 'rom'] : ['width', 'height', 'rotation'];
    checks.fields(`a panel of ${isCells ? 'cells' : 'pixels'}`, fields, known);
    if (isCells) {
      const columns = checks.whole('columns', description.columns, 1, MOST_CELLS);
      const rows = checks.whole('rows', description.rows, 1, MOST_CELLS);
      return { name: `${columns}x${rows}`, columns, rows, rom: description.rom, ports: [] };
    }
    const width = checks.whole('width', description.width, 1, MOST_DOTS);
    const height = checks.whole('height', description.height, 1, MOST_DOTS);
    return { name: `${width}x${height}`, width, height, ports: [] };
  },
  createDriver: () => ({ planner: NO_WRITES }),
};
