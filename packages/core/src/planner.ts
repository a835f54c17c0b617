import type { BusWrite } from './bus.ts';
import type { Frame } from './frame.ts';

/** Something that a frame asked for and did not get. The scheduler reports it once while it lasts. */
export interface Warning {
  /** The same for as long as the same trouble lasts, even if the message changes. */
  readonly topic: string;
  readonly message: string;
}

export interface Plan<State> {
  readonly writes: readonly BusWrite[];
  /** What the chip holds once the writes are done. */
  readonly state: State;
  /** The writes' time at the backend's costs. With overlapping chips, the busiest chip's. */
  readonly busUs: number;
  readonly warnings?: readonly Warning[];
}

/** Turns frames into writes for one panel on one backend. Pure: it changes neither a state nor a frame. */
export interface Planner<Shown extends Frame = Frame, State = unknown> {
  /** With no state the chip is unknown, and the plan begins with init. An unchanged frame gives no writes. */
  plan(state: State | undefined, frame: Shown): Plan<State>;
  /**
   * Realigns the bus, restores the modes and reads the memory that `repair` wants to compare, leaving the
   * picture alone. Used only on a backend that can read.
   */
  probe?(state: State): readonly BusWrite[];
  /**
   * Restores alignment, modes, glyphs and picture from any chip state, with no Clear and no blank flash.
   * `readBack` has a byte for each read of `probe`, which has then just run.
   */
  repair(state: State, frame: Shown, readBack?: Uint8Array): Plan<State>;
}

/** How text divides into the cells of a character panel. */
export interface Charset {
  /** The cells that one grapheme takes, usually one. It never depends on free glyph slots. */
  cells(grapheme: string): readonly string[];
}

/** What a renderer needs to know of a device. */
export interface Driver {
  readonly planner: Planner;
  /** Given for character panels. */
  readonly charset?: Charset;
}

/** The app's say in planning. */
export interface PlanOptions {
  /** False forbids the Clear instruction outside init, since it can flash. */
  readonly allowClear: boolean;
  /** False forbids hardware scrolling. */
  readonly allowShift?: boolean;
  /** `'plain'` sets an address, writes the changed bytes, and does nothing else. */
  readonly strategy?: 'auto' | 'plain';
}
