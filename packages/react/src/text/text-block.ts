import type { Size } from '@nematic/core';
import type { Atom, Line } from './atom.ts';
import type { Face } from './face.ts';
import { fitLines, paragraphsOf, type WrapMode } from './lines.ts';

function sizeOf(lines: readonly Line[], room: number): Size {
  let width = 0;
  let height = 0;
  for (const line of lines) {
    width = Math.max(width, line.width);
    height += line.height;
  }
  return { width: Math.min(width, room), height };
}

/** Text in the lines that its own newlines give. It never changes, so equal texts may share it. */
export interface ShapedText {
  readonly paragraphs: readonly Line[];
  readonly naturalSize: Size;
}

export function shapedText(atoms: readonly Atom[]): ShapedText {
  const paragraphs = paragraphsOf(atoms);
  return { paragraphs, naturalSize: sizeOf(paragraphs, Number.POSITIVE_INFINITY) };
}

/** The shaped content of one `Text`, ready to be fitted to any width. */
export class TextBlock {
  readonly naturalSize: Size;
  readonly #paragraphs: readonly Line[];
  readonly #mode: WrapMode;
  readonly #face: Face;
  #fitted: { readonly room: number; readonly lines: readonly Line[] } | undefined;

  /** The ellipsis is drawn in `face`. */
  constructor({ paragraphs, naturalSize }: ShapedText, mode: WrapMode, face: Face) {
    this.#paragraphs = paragraphs;
    this.#mode = mode;
    this.#face = face;
    this.naturalSize = naturalSize;
  }

  /** Whether less room would have to split a word, there being no other place to wrap. */
  get isOneWord(): boolean {
    if (this.#mode !== 'wrap' || this.#paragraphs.length !== 1) return false;
    const { atoms } = this.#paragraphs[0];
    let words = 0;
    for (let index = 0; index < atoms.length; index++) {
      if (atoms[index].text !== ' ' && (index === 0 || atoms[index - 1].text === ' ')) words++;
    }
    return words < 2;
  }

  lines(room: number): readonly Line[] {
    if (room >= this.naturalSize.width) return this.#paragraphs;
    if (this.#fitted?.room !== room) {
      this.#fitted = {
        room,
        lines: fitLines(this.#paragraphs, room, this.#mode, () => this.#face('…')),
      };
    }
    return this.#fitted.lines;
  }

  size(room: number): Size {
    return room >= this.naturalSize.width ? this.naturalSize : sizeOf(this.lines(room), room);
  }
}
