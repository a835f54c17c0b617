import type { Prices } from './instructions.ts';
import type { DdramLayout } from './layout.ts';

/** What is fixed for one panel on one backend. */
export interface Rules {
  readonly layout: DdramLayout;
  readonly prices: Prices;
  readonly mayClear: boolean;
  readonly mayHome: boolean;
  /** False too without Home, since a repair could not then restore a shift. */
  readonly mayShift: boolean;
  /** False if each batch must set its own address. */
  readonly trustsCounter: boolean;
}
