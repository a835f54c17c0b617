import { Checks } from '@nematic/react';

const BREAKS = /[\t-\r\u0085\u2028\u2029]+/g;

/** Text for one line. Like React, it shows nothing for a missing value or a boolean. */
export function oneLine(component: string, name: string, value: unknown): string {
  if (value === undefined || value === null) return '';
  if (typeof value === 'string') return value.replace(BREAKS, ' ');
  const parts: unknown[] = Array.isArray(value) ? value.flat(Infinity) : [value];
  if (parts.some((part) => typeof part === 'function' || (typeof part === 'object' && part !== null)))
    throw new Checks(`<${component}>`).wrong(name, value, 'a string or a number');
  return parts
    .filter((part) => typeof part !== 'boolean')
    .join('')
    .replace(BREAKS, ' ');
}

/** The default text for one of the app's values. A plain object has none, so `prop` must give it. */
export function textOf(component: string, prop: string, value: unknown): string {
  const text = String(value);
  if (text !== '[object Object]') return text;
  throw new TypeError(
    `<${component}> was given objects to show. Give it a ${prop}, such as (each) => each.name.`,
  );
}
