import type { Checks } from '../checks.ts';
import { type AnyKey, assertKey, isTypedKey, KEYS, type Key, NAMED_KEYS } from '../input.ts';

/** What a physical key does: one key, or two meanings, as in `{ key: 'back', types: 'erase' }`. */
export type KeyMeaning =
  | AnyKey
  | {
      /** Delivered if nothing takes `types`. */
      readonly key: Key;
      /** The character or extra key to offer first. */
      readonly types: AnyKey;
    };

/** The key at each crossing of a keypad, row by row, or null for none. */
export type KeypadKeys = readonly (readonly (KeyMeaning | null)[])[];

/** What is printed on the common 4x4 keypad. The 4x3 one lacks the last column. */
export const PRINTED_KEYS: readonly (readonly string[])[] = ['123A', '456B', '789C', '*0#D'].map((row) => [
  ...row,
]);

const KEYPAD_SIZES = [1, 2, 3, 4, 5, 6, 7, 8];

export function checkMeaning(checks: Checks, name: string, meaning: unknown): void {
  if (Number.isInteger(meaning) && isTypedKey(`${meaning}`)) {
    throw checks.wrong(name, meaning, 'a key', `Write a digit in quotes, as '${meaning}'.`);
  }
  if (typeof meaning !== 'object' || meaning === null || Array.isArray(meaning)) {
    assertKey(meaning, checks, name);
    return;
  }
  checks.fields(name, meaning, ['key', 'types']);
  const { key, types } = meaning as Record<string, unknown>;
  checks.oneOf(`${name}.key`, key, KEYS);
  assertKey(types, checks, `${name}.types`);
}

/** Without a size, any keypad's table passes. */
export function checkKeypadKeys(
  checks: Checks,
  name: string,
  keys: KeypadKeys,
  size?: { readonly rows: number; readonly columns: number },
): void {
  checks.list(name, keys, `a list of ${size?.rows ?? '1 to 8'} rows`, size ? [size.rows] : KEYPAD_SIZES);
  if (!size) checks.list(`${name}[0]`, keys[0], 'a list of 1 to 8 keys', KEYPAD_SIZES);
  const columns = size?.columns ?? keys[0].length;
  for (const [row, meanings] of keys.entries()) {
    checks.list(`${name}[${row}]`, meanings, `a list of ${columns} keys`, [columns]);
    for (const [column, meaning] of meanings.entries()) {
      if (meaning !== null && meaning !== undefined)
        checkMeaning(checks, `${name}[${row}][${column}]`, meaning);
    }
  }
}

/** The fields that are named for keys, with their values. Any other must be one of `otherFields`. */
export function keyFields<Value>(
  checks: Checks,
  name: string,
  fields: object,
  otherFields: readonly string[] = [],
): [key: AnyKey, value: Value][] {
  const typed = Object.keys(fields ?? {}).filter(isTypedKey);
  const withoutTyped = Object.fromEntries(typed.map((key) => [key, undefined]));
  const isTable = typed.length > 0 && typeof fields === 'object' && !Array.isArray(fields);
  const rest = isTable ? { ...fields, ...withoutTyped } : fields;
  checks.fields(name, rest, [...NAMED_KEYS, ...otherFields], 'one character');
  const values = fields as Record<AnyKey, Value | undefined>;
  return [...NAMED_KEYS, ...typed].flatMap((key) => {
    const value = values[key];
    return value === undefined ? [] : [[key, value]];
  });
}
