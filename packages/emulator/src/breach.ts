import type { BreachKind } from '@nematic/core';

export type { BreachKind, Report } from '@nematic/core';

/** Something that a driver did and the datasheet forbids. */
export interface Breach {
  /** The rule. */
  readonly kind: BreachKind;
  /** What happened, with the figures. */
  readonly message: string;
  /** When, in nanoseconds on the module's clock. */
  readonly atNs: number;
  /** True if an injected fault came before it and no repair has begun since, so the driver may be blameless. */
  readonly afterFault: boolean;
}
