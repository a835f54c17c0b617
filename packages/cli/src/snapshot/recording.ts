import { isDeepStrictEqual } from 'node:util';
import { type Glass, glassToRgb, type PngOptions } from '@nematic/emulator';
import { encodeGif } from './gif.ts';

/** What the glass showed, and for how long. */
export class Recording {
  readonly #shots: { readonly glass: Glass; ms: number }[] = [];

  add(glass: Glass, ms: number): void {
    const last = this.#shots.at(-1);
    if (last && isDeepStrictEqual(last.glass, glass)) last.ms += ms;
    else this.#shots.push({ glass, ms });
  }

  /** Adds a glass, unless it has just been up for this long already. */
  hold(glass: Glass, ms: number): void {
    this.add(glass, 0);
    const last = this.#shots[this.#shots.length - 1];
    last.ms = Math.max(last.ms, ms);
  }

  toGif(options: PngOptions): Uint8Array {
    return encodeGif(this.#frames(options));
  }

  *#frames(options: PngOptions) {
    for (const { glass, ms } of this.#shots) yield { image: glassToRgb(glass, options), ms };
  }
}
