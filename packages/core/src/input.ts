import { Checks } from './checks.ts';

export const KEYS = ['up', 'down', 'left', 'right', 'enter', 'back', 'next', 'previous'] as const;

/** A key of a keypad, or a step of an encoder: `next` moves down a list but raises a value. */
export type Key = 'up' | 'down' | 'left' | 'right' | 'enter' | 'back' | 'next' | 'previous';

/** How a key was pressed. */
export interface KeyPress {
  /** The key was held down. A source reports a hold as one long press, with no short one. */
  readonly long?: boolean;
  /** The key is still held, and this is a repeat. */
  readonly repeat?: boolean;
}

/** What an input source may tell the app. */
export interface InputContext {
  /** Delivers a key. */
  press(key: Key, how?: KeyPress): void;
  /** Reports a fault to the app's `onError`. The app goes on. */
  fail(error: Error): void;
  /** Unmounts the app, as Ctrl+C does on the terminal keyboard. */
  exit(): void;
}

/** Anything that makes keys. */
export interface InputSource {
  /** Starts listening. A failure goes to the app's `onError`. */
  open(context: InputContext): void | Promise<void>;
  /** Stops listening and releases everything. Called once, after `open` has settled. */
  close(): void | Promise<void>;
}

export function assertKey(key: unknown): asserts key is Key {
  new Checks().oneOf('A key', key, KEYS);
}
