import { type AnyKey, KeyTracker, keyFields, QuadratureDecoder } from '@nematic/core';
import { checks } from '../checks.ts';
import type { Line } from '../port/line.ts';
import type { Inputs } from './wiring.ts';

const CHANGE_BYTES = 4;
/** The bridge's time stamps have 16 bits. */
const STAMP_WRAP_MS = 0x10000;
/** How long the report of a change may take to arrive. Until then, a contact cannot be called steady. */
const REPORT_DELAY_MS = 25;

/** Turns the bridge's reports of changed pins into keys. */
export class BridgeInputs {
  /** In the order of their bits in a report: the encoder's two channels, and then the switches. */
  readonly pins: number[];
  readonly #line: Line;
  readonly #tracker: KeyTracker;
  /** The bits of each key. Two switches may share `enter`. */
  readonly #masks = new Map<AnyKey, number>();
  readonly #transitionsPerDetent: 1 | 2 | 4 | undefined;
  #encoder: QuadratureDecoder | undefined;
  #nextNumber = 0;
  /** The latest change: its levels, its time on the bridge's clock, and when we heard of it on ours. */
  #last: { levels: number; atMs: number; heardAt: number } | undefined;
  #cancelTimer: (() => void) | undefined;

  constructor({ buttons = {}, encoder }: Inputs, line: Line) {
    this.#line = line;
    this.#tracker = new KeyTracker((key, how) => line.context.press(key, how));
    this.#transitionsPerDetent = encoder && (encoder.transitionsPerDetent ?? 4);
    this.pins = encoder ? [encoder.a, encoder.b] : [];
    const switches = [...keyFields<number>(checks, 'buttons', buttons), ['enter', encoder?.press] as const];
    for (const [key, pin] of switches) {
      if (pin === undefined) continue;
      this.#masks.set(key, (this.#masks.get(key) ?? 0) | (1 << this.pins.length));
      this.pins.push(pin);
    }
  }

  /** The number of the first change that we have not had. */
  get nextNumber(): number {
    return this.#nextNumber;
  }

  /** A report may repeat changes that we have had. */
  take([firstNumber, ...bytes]: readonly number[]): void {
    const firstNew = ((this.#nextNumber - firstNumber) & 0xff) * CHANGE_BYTES;
    for (let at = firstNew; at + CHANGE_BYTES <= bytes.length; at += CHANGE_BYTES) {
      this.#nextNumber = (this.#nextNumber + 1) & 0xff;
      this.#change(bytes[at] | (bytes[at + 1] << 8), bytes[at + 2] | (bytes[at + 3] << 8));
    }
  }

  #change(levels: number, stamp: number): void {
    const last = this.#last;
    const heardAt = this.#line.context.clock.now();
    const channels = [(levels & 1) !== 0, (levels & 2) !== 0] as const;
    if (last === undefined) {
      this.#last = { levels, atMs: stamp, heardAt };
      if (this.#transitionsPerDetent)
        this.#encoder = new QuadratureDecoder(this.#transitionsPerDetent, ...channels);
      return;
    }
    const gap = (stamp - last.atMs) & (STAMP_WRAP_MS - 1);
    const wraps = Math.max(0, Math.round((heardAt - last.heardAt - gap) / STAMP_WRAP_MS));
    const atMs = last.atMs + gap + wraps * STAMP_WRAP_MS;
    this.#last = { levels, atMs, heardAt };

    for (const [key, mask] of this.#masks) {
      if ((levels ^ last.levels) & mask) this.#tracker.set(key, (levels & mask) !== mask, atMs);
    }
    // This goes first, so that a click before a turn also arrives before it.
    this.#advance(atMs, REPORT_DELAY_MS);
    const step = this.#encoder?.update(...channels);
    if (step) this.#line.context.press(step);
  }

  #advance(nowMs: number, delayMs = 0): void {
    this.#cancelTimer?.();
    const dueAt = this.#tracker.advance(nowMs);
    if (dueAt === Infinity) return;
    this.#cancelTimer = this.#line.after(dueAt - nowMs + delayMs, () => this.#advance(dueAt));
  }
}
