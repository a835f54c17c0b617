import type { Config } from 'nematic';
import { uc1601 } from './controller.ts';

export default { panel: { controller: uc1601 } } satisfies Config;
