import { Checks } from '@nematic/react';
import { clamp, modulo } from '../../parts/numbers.ts';
import { type Rules, shownBetween } from './editor.ts';

const NAMED = new Map([
  ['ip', '{0-255}.{0-255}.{0-255}.{0-255}'],
  ['time', '{00-23}:{00-59}'],
]);

interface Field {
  /** The fixed text before it. */
  readonly lead: string;
  readonly count: number;
  spell(place: number): string;
  /** Reads the field from the start of a text, or as near as it can. */
  read(text: string): { place: number; length: number };
}

export interface Pattern {
  readonly fields: readonly Field[];
  readonly tail: string;
}

function numberField(lead: string, low: string, high: string): Field {
  const [min, max] = [Number(low), Number(high)];
  return {
    lead,
    count: max - min + 1,
    spell: (place) => String(min + place).padStart(low.length, '0'),
    read(text) {
      const digits = /^\d*/.exec(text.slice(0, high.length))?.[0] ?? '';
      return { place: clamp(Number(digits), min, max) - min, length: digits.length };
    },
  };
}

function wordField(lead: string, words: readonly string[]): Field {
  return {
    lead,
    count: words.length,
    spell: (place) => words[place],
    read(text) {
      const [word] = words.filter((one) => text.startsWith(one)).sort((a, b) => b.length - a.length);
      return { place: Math.max(0, words.indexOf(word)), length: word?.length ?? 0 };
    },
  };
}

export function parsePattern(pattern: string): Pattern {
  const refusal = () =>
    new Checks('<Menu.TextInput>').wrong(
      'pattern',
      pattern,
      "'ip', 'time', or fields in braces, as in '{1-12}:{00-59} {AM|PM}'",
    );
  const parts = (NAMED.get(pattern) ?? String(pattern)).split(/\{([^{}]*)\}/);
  const fields: Field[] = [];
  for (let at = 1; at < parts.length; at += 2) {
    const [, low, high] = /^(\d{1,15})-(\d{1,15})$/.exec(parts[at]) ?? [];
    const field = low
      ? numberField(parts[at - 1], low, high)
      : wordField(parts[at - 1], parts[at].split('|'));
    if (field.count < 2) throw refusal();
    fields.push(field);
  }
  if (fields.length === 0) throw refusal();
  return { fields, tail: parts[parts.length - 1] };
}

interface PatternDraft {
  readonly places: readonly number[];
  readonly caret: number;
  /** An input that has left and right needs no `enter` to move on. */
  readonly hasSideKeys?: boolean;
}

function placesIn(value: string, fields: readonly Field[]): number[] {
  let rest = value;
  return fields.map(({ lead, read }) => {
    const at = rest.indexOf(lead);
    rest = at < 0 ? rest : rest.slice(at + lead.length);
    const { place, length } = read(rest);
    rest = rest.slice(length);
    return place;
  });
}

/** Edits a field at a time, so that no draft is ever out of range. */
export function patternRules(
  value: string,
  { fields, tail }: Pattern,
  mask: string | undefined,
): Rules<PatternDraft, string> {
  const spell = ({ places }: PatternDraft, from: number, to: number, cover?: string) =>
    fields
      .slice(from, to)
      .map(({ lead, spell }, at) => {
        const text = spell(places[from + at] ?? 0);
        return lead + (cover?.repeat(text.length) ?? text);
      })
      .join('');
  const last = fields.length - 1;
  // The pattern may have got shorter since the last key.
  const caretOf = ({ caret }: PatternDraft) => Math.min(caret, last);
  return {
    variant: 'pattern',
    start: () => ({ places: placesIn(value, fields), caret: 0 }),
    turn: (draft, steps) => ({
      ...draft,
      places: fields.map(({ count }, at) =>
        modulo((draft.places[at] ?? 0) + (at === caretOf(draft) ? steps : 0), count),
      ),
    }),
    range: (draft) => fields[caretOf(draft)].count,
    move: (draft, direction) => ({
      ...draft,
      caret: clamp(draft.caret + direction, 0, last),
      hasSideKeys: true,
    }),
    enter: (draft) =>
      draft.hasSideKeys || draft.caret >= last ? undefined : { ...draft, caret: draft.caret + 1 },
    result: (draft) => spell(draft, 0, fields.length) + tail,
    show(draft) {
      const caret = caretOf(draft);
      const field = fields[caret];
      const after = spell(draft, caret + 1, fields.length, mask) + tail;
      return shownBetween(
        spell(draft, 0, caret, mask) + field.lead,
        field.spell(draft.places[caret] ?? 0),
        after,
      );
    },
  };
}
