import type { Syscalls } from '../system/system.ts';
import type { SenderSetup } from './sender.ts';
import { Flag, Lines } from './uapi.ts';

/** A display's lines as active or idle signals, whatever their polarity. */
export class Signals {
  readonly #lines: Lines;
  readonly #activeLow: number;
  readonly #postsWrites: boolean;
  #active = 0;
  #inputs = 0;

  constructor(system: Syscalls, { fd, masks, postsWrites }: SenderSetup) {
    this.#lines = new Lines(system, fd);
    this.#activeLow = masks.activeLow;
    this.#postsWrites = postsWrites;
  }

  /** Changes the masked lines in one call. Gives false, and makes no call, if they are right already. */
  drive(active: number, mask: number): boolean {
    const changed = (active ^ this.#active) & mask;
    if (changed === 0) return false;
    this.#lines.set(active ^ this.#activeLow, changed);
    this.#active ^= changed;
    // A read cannot overtake a write, so the pins have changed once one line has been read back.
    if (this.#postsWrites) this.#lines.get(changed & -changed);
    return true;
  }

  /** Makes the masked lines inputs with the given pull, and all others outputs. */
  listenTo(mask: number, pull: number): void {
    if (mask === this.#inputs) return;
    this.#lines.configure({
      flags: Flag.output,
      except: mask === 0 ? undefined : { mask, flags: Flag.input | pull },
      high: (this.#active ^ this.#activeLow) & ~mask,
    });
    this.#inputs = mask;
  }

  sample(): number {
    return this.#lines.get(this.#inputs);
  }
}
