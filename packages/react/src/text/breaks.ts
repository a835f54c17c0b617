import type { Atom, Line } from './atom.ts';

/** Chinese and Japanese have no spaces, and break between any two characters. Korean breaks at its spaces. */
const IDEOGRAPHIC = /^[\u2e80-\u312f\u3190-\u9fff\uf900-\ufaff\uff01-\uff9f\ud840-\ud8bf]/;
const NEVER_FIRST =
  /^[,.!?:;%)\]}’”…、。，．・：；？！％）］｝〕〉》」』】〗〜ー々ゝゞヽヾぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶ｡｣､･ｧ-ｰ]/;
const NEVER_LAST = /^[([{‘“（［｛〔〈《「『【〖｢$¥￥]/;

/** Thai and Lao have no spaces either, but break only between words, which takes a dictionary. */
const NEEDS_DICTIONARY = /^[\u0e01-\u0eff]/;
/** In atoms. Node 20 takes quadratic time to segment a text, so it is given no more than this at once. */
const LONGEST_PHRASE = 500;

const WORD_STARTS = new WeakMap<Line, Set<number>>();
let segmenter: Intl.Segmenter | undefined;

function findWordStarts({ atoms, start, end }: Line): Set<number> {
  segmenter ??= new Intl.Segmenter('th', { granularity: 'word' });
  const starts = new Set<number>();
  for (let first = start; first < end; first += LONGEST_PHRASE) {
    const atomAt = new Map<number, number>();
    let phrase = '';
    for (let index = first; index < Math.min(end, first + LONGEST_PHRASE); index++) {
      atomAt.set(phrase.length, index);
      phrase += atoms[index].text;
    }
    for (const { index } of segmenter.segment(phrase)) if (index > 0) starts.add(atomAt.get(index) ?? start);
  }
  return starts;
}

/** Text that is spelt in Latin letters, or set in a character panel's cells, breaks at spaces alone. */
const isShownAs = (script: RegExp, { text, loss, cells }: Atom) =>
  script.test(text) && loss?.kind !== 'spelling' && cells.length === 0;

/** Whether a line may break before this atom of a paragraph although there is no space. */
export function mayBreakBefore(paragraph: Line, index: number): boolean {
  const before = paragraph.atoms[index - 1];
  const after = paragraph.atoms[index];
  if (before.text.charCodeAt(0) < 0xe00 && after.text.charCodeAt(0) < 0xe00) return false;
  if (before.text === ' ' || NEVER_FIRST.test(after.text) || NEVER_LAST.test(before.text)) return false;
  if (isShownAs(IDEOGRAPHIC, before) || isShownAs(IDEOGRAPHIC, after)) return true;
  if (!isShownAs(NEEDS_DICTIONARY, after)) return false;
  const starts = WORD_STARTS.get(paragraph) ?? findWordStarts(paragraph);
  WORD_STARTS.set(paragraph, starts);
  return starts.has(index);
}
