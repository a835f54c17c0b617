import { Checks, graphemes } from '@nematic/react';
import { type ReactElement, useMemo } from 'react';
import { oneLine, textOf } from '../../parts/prop-text.ts';
import { choiceRules } from '../editors/choice.ts';
import type { Editor, Rules } from '../editors/editor.ts';
import { formatNumber, numberRules } from '../editors/number.ts';
import { parsePattern, patternRules } from '../editors/pattern.ts';
import { masked, textRules } from '../editors/text.ts';
import { type MenuRowProps, useRow } from './use-rows.tsx';

/** What every item that edits a value takes. */
export interface MenuEditorProps<Value> extends MenuRowProps {
  /** The value that the app holds. */
  readonly value: Value;
  /** Called with the new value when `enter` saves a change. */
  readonly onChange?: (value: Value) => unknown;
  /** Calls `onChange` at every step, and with the first value again if the edit is cancelled. */
  readonly live?: boolean;
}

function editorOf<Draft, Value>(
  { value, onChange, live }: MenuEditorProps<Value>,
  rules: Rules<Draft, Value>,
): Editor<Draft, Value> {
  return { ...rules, value, onChange, isLive: live };
}

/** The props of `Menu.Toggle`. */
export interface MenuToggleProps extends Omit<MenuEditorProps<boolean>, 'live'> {
  /** The text for the value. `On` and `Off` by default. */
  readonly format?: (isOn: boolean) => string;
}

export function MenuToggle(props: MenuToggleProps): ReactElement {
  const { value, onChange, format = (isOn) => (isOn ? 'On' : 'Off') } = props;
  return useRow('Menu.Toggle', props, {
    kind: 'toggle',
    value: format(value),
    select: () => onChange?.(!value),
  });
}

/** The props of `Menu.Choice`. */
export interface MenuChoiceProps<Value> extends MenuEditorProps<Value> {
  /** The values to turn through. After the last comes the first. */
  readonly options: readonly Value[];
  /** The text for an option. By default, the option as a string. */
  readonly format?: (option: Value) => string;
}

export function MenuChoice<Value>(props: MenuChoiceProps<Value>): ReactElement {
  const { value, options, format = (option) => textOf('Menu.Choice', 'format', option) } = props;
  if (!Array.isArray(options)) throw new Checks('<Menu.Choice>').wrong('options', options, 'an array');
  const text = (option: Value) => oneLine('Menu.Choice', 'formatted option', format(option));
  // Now, rather than when a user first opens the editor.
  if (props.format === undefined && options.length > 0) text(options[options.length - 1]);
  const isMissing = (value === undefined || value === null) && !options.includes(value);
  return useRow('Menu.Choice', props, {
    kind: 'choice',
    value: isMissing ? '--' : text(value),
    editor: options.length > 0 ? editorOf(props, choiceRules(value, options, text)) : undefined,
  });
}

/** The props of `Menu.Number`. */
export interface MenuNumberProps extends MenuEditorProps<number> {
  /** No limit by default. */
  readonly min?: number;
  /** No limit by default. */
  readonly max?: number;
  /** 1 by default. Decimal steps are exact: 0.2 and a step of 0.1 give 0.3. */
  readonly step?: number;
  /** Going past one limit leads to the other. */
  readonly wrap?: boolean;
  /** The text for a value. By default it has as many decimals as the step. NaN shows as `--`. */
  readonly format?: (value: number) => string;
}

export function MenuNumber(props: MenuNumberProps): ReactElement {
  const { value, min = -Infinity, max = Infinity, step = 1, wrap = false, format } = props;
  if (!(Number.isFinite(step) && step > 0))
    throw new Checks('<Menu.Number>').wrong('step', step, 'a number above 0');
  if (typeof min !== 'number' || Number.isNaN(min))
    throw new Checks('<Menu.Number>').wrong('min', min, 'a number');
  if (!(typeof max === 'number' && max >= min))
    throw new Checks('<Menu.Number>').wrong('max', max, `a number no less than min, which is ${min}`);
  if (typeof value === 'string') throw new Checks('<Menu.Number>').wrong('value', value, 'a number');
  const text = (number: number) =>
    oneLine('Menu.Number', 'formatted value', format ? format(number) : formatNumber(number, step));
  return useRow('Menu.Number', props, {
    kind: 'number',
    value: Number.isFinite(value) ? text(value) : '--',
    editor: editorOf(props, numberRules(value, { min, max, step, wrap }, text)),
  });
}

/** The props of `Menu.TextInput`. */
export interface MenuTextInputProps extends MenuEditorProps<string> {
  /** What the picker offers, in order. By default, ASCII's letters, digits, space and punctuation. */
  readonly characters?: string;
  /** No limit by default. */
  readonly maxLength?: number;
  /** Hides all but what is being picked, behind `*` or the given character. */
  readonly mask?: boolean | string;
  /**
   * Edits by fields instead: `'ip'`, `'time'`, or fixed text with ranges and words in braces, such as
   * `'{1-12}:{00-59} {AM|PM}'`. A range is padded with zeros to the length of its low end.
   */
  readonly pattern?: string;
}

const ASCII =
  'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789.,-_@!?#$%&*+=/:;\'"()<>[]{}\\|^~` ';

export function MenuTextInput(props: MenuTextInputProps): ReactElement {
  const { characters = ASCII, maxLength = Infinity, pattern } = props;
  if (!(maxLength >= 0))
    throw new Checks('<Menu.TextInput>').wrong('maxLength', maxLength, 'a number, 0 or more');
  const value = oneLine('Menu.TextInput', 'value', props.value);
  const mask = props.mask === true ? '*' : props.mask || undefined;
  const fields = useMemo(() => (pattern === undefined ? undefined : parsePattern(pattern)), [pattern]);
  const offered = useMemo(
    () => [...new Set(graphemes(oneLine('Menu.TextInput', 'characters', characters)))],
    [characters],
  );
  return useRow('Menu.TextInput', props, {
    kind: 'text',
    value: masked(graphemes(value), mask),
    editor: fields
      ? editorOf(props, patternRules(value, fields, mask))
      : editorOf(props, textRules(value, { characters: offered, maxLength, mask })),
  });
}
