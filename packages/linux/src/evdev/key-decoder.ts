import { type InputContext, isTypedKey, type KeyMeaning, type KeyTiming, KeyTracker } from '@nematic/core';
import { CAPS_LOCK, COMMAND_CODES, type CodeMeaning, SHIFT_CODES } from './key-codes.ts';
import { type InputEvent, KeyState } from './uapi.ts';

export const isPair = (meaning: unknown): meaning is readonly [KeyMeaning, KeyMeaning] =>
  Array.isArray(meaning);

/** Turns one device's key events into presses. */
export class KeyDecoder {
  readonly #codes: ReadonlyMap<number, CodeMeaning>;
  readonly #newTracker: () => KeyTracker;
  #tracker: KeyTracker;
  /** What each held key meant as it went down, since Shift may be let go first. */
  #held = new Map<number, KeyMeaning | null>();
  #hasCapsLock = false;

  constructor(codes: ReadonlyMap<number, CodeMeaning>, press: InputContext['press'], timing: KeyTiming) {
    this.#codes = codes;
    // The kernel has debounced, and a barcode reader holds a key for no time at all.
    this.#newTracker = () => new KeyTracker(press, { ...timing, debounceMs: timing.debounceMs ?? 0 });
    this.#tracker = this.#newTracker();
  }

  take({ code, value, atMs }: InputEvent): void {
    if (value === KeyState.repeated) return;
    const isDown = value === KeyState.down;
    const meaning = isDown ? this.#meaningOf(code) : (this.#held.get(code) ?? null);
    if (isDown) this.#held.set(code, meaning);
    else this.#held.delete(code);
    if (isDown && code === CAPS_LOCK && meaning === null) this.#hasCapsLock = !this.#hasCapsLock;
    if (meaning !== null) this.#tracker.set(meaning, isDown, atMs);
    this.advance(atMs);
  }

  /** Delivers what is due. Gives the time at which to call again, or Infinity. */
  advance(nowMs: number): number {
    return this.#tracker.advance(nowMs);
  }

  /** Calls off every press under way: a key whose release was lost would repeat for ever. */
  reset(): void {
    this.#tracker = this.#newTracker();
    this.#held.clear();
  }

  /** Takes the keys that the kernel says are down. One whose press was missed counts only as a modifier. */
  noteHeld(codes: readonly number[]): void {
    for (const code of codes) if (!this.#held.has(code)) this.#held.set(code, null);
  }

  #meaningOf(code: number): KeyMeaning | null {
    // A modifier that the table gives a meaning is a key like any other.
    const isHeld = (modifiers: readonly number[]) => modifiers.some((each) => this.#held.get(each) === null);
    const entry = this.#codes.get(code) ?? null;
    const [plain, shifted] = isPair(entry) ? entry : [entry, entry];
    const isCapital = this.#hasCapsLock && typeof plain === 'string' && plain.toUpperCase() === shifted;
    const meaning = isHeld(SHIFT_CODES) === isCapital ? plain : shifted;
    return isTypedKey(meaning) && isHeld(COMMAND_CODES) ? null : meaning;
  }
}
