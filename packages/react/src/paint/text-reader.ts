import type { Scene } from '../scene/scene.ts';
import type { Line } from '../text/atom.ts';
import type { BitmapContent } from '../tree/nodes.ts';
import { intersection, type Rect, rectAt } from '../tree/rect.ts';
import { paint } from './paint.ts';
import type { Brush, Surface } from './surface.ts';

interface Letter {
  readonly text: string;
  readonly rect: Rect;
  /** Letters of one line of one Text share it. */
  readonly line: number;
}

const areaOf = ({ left, top, right, bottom }: Rect) => (right - left) * (bottom - top);
const middleOf = ({ top, bottom }: Rect) => (top + bottom) / 2;
const isMostlyIn = (rect: Rect, area: Rect) => areaOf(intersection(rect, area)) * 2 > areaOf(rect);

/** A surface that keeps the letters of which more than half can be seen. */
class LetterSurface implements Surface {
  letters: Letter[] = [];
  #lines = 0;

  erase({ clip }: Brush): void {
    this.#cover(clip);
  }

  line(line: Line, left: number, y: number, { clip }: Brush): void {
    this.#lines++;
    this.#cover(intersection(clip, rectAt(left, y, line.width, line.height)));
    for (let index = line.start, x = left; index < line.end && x < clip.right; index++) {
      const { text, width, height, ascent } = line.atoms[index];
      const rect = rectAt(x, y + line.ascent - ascent, width, height);
      if (isMostlyIn(rect, clip)) this.letters.push({ text, rect, line: this.#lines });
      x += width;
    }
  }

  bitmap({ image }: BitmapContent, x: number, y: number, { clip }: Brush): void {
    this.#cover(intersection(clip, rectAt(x, y, image.width, image.height)));
  }

  border(): void {}

  cursor(): void {}

  #cover(area: Rect): void {
    this.letters = this.letters.filter(({ rect }) => !isMostlyIn(rect, area));
  }
}

function spell(row: Letter[]): string {
  row.sort((a, b) => a.rect.left - b.rect.left);
  const words = row.map(({ text, rect }, index) => {
    const before = row[index - 1];
    const isApart = before && before.rect.right < rect.left && before.text !== ' ' && text !== ' ';
    return isApart ? ` ${text}` : text;
  });
  return words.join('').trim();
}

/** The text that can be seen on a graphic panel: a string a row, with one space for each gap. */
export function readText(scene: Scene): string[] {
  const surface = new LetterSurface();
  paint(scene.root, surface, scene.area);
  const rows: Letter[][] = [];
  for (const letter of surface.letters.toSorted((a, b) => middleOf(a.rect) - middleOf(b.rect))) {
    const isBeside = (row: Letter[]) => {
      const { rect } = row[0];
      const isLevel = letter.rect.top < middleOf(rect) && middleOf(letter.rect) < rect.bottom;
      return isLevel || row.some(({ line }) => line === letter.line);
    };
    const row = rows.findLast(isBeside);
    if (row) row.push(letter);
    else rows.push([letter]);
  }
  return rows.map(spell).filter((row) => row !== '');
}
