import { Checks } from '@nematic/react';
import { clamp } from '../parts/numbers.ts';

const NAMED = new Map([
  ['ip', '{0-255}.{0-255}.{0-255}.{0-255}'],
  ['time', '{00-23}:{00-59}'],
]);

export interface Field {
  /** The fixed text before it. */
  readonly lead: string;
  readonly count: number;
  /** Of a field of numbers. */
  readonly range?: { readonly min: number; readonly max: number; readonly digits: number };
  readonly words?: readonly string[];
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
    range: { min, max, digits: Math.max(low.length, high.length) },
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
    words,
    spell: (place) => words[place],
    read(text) {
      const [word] = words.filter((one) => text.startsWith(one)).sort((a, b) => b.length - a.length);
      return { place: Math.max(0, words.indexOf(word)), length: word?.length ?? 0 };
    },
  };
}

export function parsePattern(component: string, pattern: string): Pattern {
  const refusal = () =>
    new Checks(`<${component}>`).wrong(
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

export function placesIn(value: string, fields: readonly Field[]): number[] {
  let rest = value;
  return fields.map(({ lead, read }) => {
    const at = rest.indexOf(lead);
    rest = at < 0 ? rest : rest.slice(at + lead.length);
    const { place, length } = read(rest);
    rest = rest.slice(length);
    return place;
  });
}
