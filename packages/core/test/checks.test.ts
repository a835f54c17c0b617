import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Checks } from '../src/checks.ts';

const checks = new Checks('lamp()');

test('a refusal names the owner, the option, what is wanted and what was given', () => {
  expect(() => checks.whole('watts', '40', 1, 100)).toThrow(
    "lamp(): watts must be a whole number from 1 to 100, but it is '40'.",
  );
});

test.each([
  ['brigthness', "Did you mean 'brightness'? "],
  ['COLOR', "Did you mean 'color'? "],
  ['colour', "Did you mean 'color'? "],
  ['voltage', ''],
  ['x', ''],
])('the option %s is answered with "%s"', (name, suggestion) => {
  expect(() => checks.fields('the options', { [name]: 1 }, ['brightness', 'color', 'on'])).toThrow(
    `lamp(): there is no '${name}' in the options. ${suggestion}Use: brightness, color, on.`,
  );
});

test('a misspelt value is answered with the nearest one', () => {
  expect(() => checks.oneOf('mode', 'blnik', ['steady', 'blink', 0])).toThrow(
    "lamp(): mode must be one of 'steady', 'blink', 0, but it is 'blnik'. Did you mean 'blink'?",
  );
});

test('any value at all gives one short line', () => {
  const values = fc.oneof(
    fc.anything({ withBigInt: true, withNullPrototype: true }),
    fc.string({ size: 'xlarge' }),
  );
  fc.assert(
    fc.property(values, (value) => {
      expect(checks.wrong('mode', value, 'a word').message).toMatch(/^[^\n]{1,130}$/u);
    }),
  );
});
