/**
 * What a chip charges for reaching and changing its memory. A unit is whatever one address holds: a
 * character, a byte, or the ST7920's word. Writing a unit steps the pointer by one.
 */
export interface RunCosts {
  /** Moving the pointer. */
  readonly seek: number;
  /** Each unit of a stream. */
  readonly unit: number;
  /** Starting a stream: the change from commands to data. */
  readonly open?: number;
  /** Ending a stream when something else follows in the same plan. */
  readonly close?: number;
  /** True if the plan begins inside a stream, as when the last write was data. */
  readonly startsOpen?: boolean;
  /**
   * Whether the clean units from `from` up to but not including `to` may be rewritten to reach `to`. By
   * default they may. Where the pointer stops at the end of a page, number the pages with unused addresses
   * between them, and refuse here to cross those.
   */
  readonly canBridge?: (from: number, to: number) => boolean;
  /** The number of addresses, on a chip whose pointer steps from the last one to 0. */
  readonly ring?: number;
}

/** Neighbouring units that are written in one stream. Clean ones among them are rewritten as they are. */
export interface Run {
  readonly start: number;
  /** On a ring the run may pass the last address: unit `i` is at `(start + i) % ring`. */
  readonly length: number;
  /** False if the pointer is at `start` already. */
  readonly seek: boolean;
}

export interface RunPlan {
  /** In the order to send them. */
  readonly runs: readonly Run[];
  readonly cost: number;
  /** Where the runs leave the pointer. */
  readonly pointer: number | undefined;
}
