import { type AnyKey, assertKey } from '@nematic/core';
import { parseDuration, parseWhole } from './values.ts';

export type Step = { readonly key: AnyKey; readonly long: boolean } | { readonly waitMs: number };

const MOST_REPEATS = 1000;

function stepOf(word: string): Step {
  if (/^[\d.]/.test(word)) return { waitMs: parseDuration(word) };
  const key = word.replace(/:long$/, '');
  assertKey(key);
  return { key, long: key !== word };
}

/** Reads `down*3,enter,500ms,enter:long`. */
export function parseSteps(text: string): Step[] {
  return text
    .split(/[\s,]+/)
    .filter((part) => part !== '')
    .flatMap((part) => {
      const [, word, times = '1'] = /^(.*?)(?:\*(.*))?$/.exec(part) ?? [];
      return new Array<Step>(parseWhole(times, 1, MOST_REPEATS)).fill(stepOf(word));
    });
}
