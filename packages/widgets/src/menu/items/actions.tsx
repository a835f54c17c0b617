import { Checks } from '@nematic/react';
import { type ReactElement, useLayoutEffect } from 'react';
import { oneLine, textOf } from '../../parts/prop-text.ts';
import type { Editor } from '../editors/editor.ts';
import { shownWhole } from '../editors/editor.ts';
import { type MenuRowProps, useLink, useRow, useRows } from './use-rows.tsx';

/** The props of `Menu.Item`. */
export interface MenuItemProps extends MenuRowProps {
  /** Called on `enter`. The menu does not wait for a promise, and an error goes to the app's `onError`. */
  readonly onSelect?: () => unknown;
  /** Text on the right. */
  readonly value?: string | number;
}

export function MenuItem(props: MenuItemProps): ReactElement {
  return useRow('Menu.Item', props, { kind: 'item', value: props.value, select: props.onSelect });
}

/** The props of `Menu.Value`. */
export interface MenuValueProps extends MenuRowProps {
  /** Text on the right. NaN and a missing value show as `--`. */
  readonly value: string | number | null | undefined;
}

export function MenuValue(props: MenuValueProps): ReactElement {
  const value = Number.isNaN(props.value) ? undefined : props.value;
  return useRow('Menu.Value', props, {
    kind: 'value',
    value: typeof value === 'boolean' ? String(value) : (value ?? '--'),
  });
}

/** The props of `Menu.Back`. */
export interface MenuBackProps {
  /** By default, the menu's `backLabel`. */
  readonly label?: string;
}

export function MenuBack({ label = '' }: MenuBackProps): ReactElement {
  return useRow('Menu.Back', { label }, { kind: 'back' });
}

/** The props of `Menu.Confirm`. */
export interface MenuConfirmProps extends MenuRowProps {
  /** Called when the user turns the answer to yes and presses `enter`. */
  readonly onConfirm?: () => unknown;
  /** Replaces the label while it asks. By default, the label and a question mark. */
  readonly question?: string;
  /** `'Yes'` by default. */
  readonly yesLabel?: string;
  /** `'No'` by default. */
  readonly noLabel?: string;
}

export function MenuConfirm(props: MenuConfirmProps): ReactElement {
  const {
    label,
    onConfirm,
    question = `${oneLine('Menu.Confirm', 'label', label)}?`,
    yesLabel = 'Yes',
    noLabel = 'No',
  } = props;
  const [asked, yes, no] = Object.entries({ question, yesLabel, noLabel }).map(([name, text]) =>
    oneLine('Menu.Confirm', name, text),
  );
  const editor: Editor<boolean, boolean> = {
    value: false,
    onChange: () => onConfirm?.(),
    start: () => false,
    turn: (isYes) => !isYes,
    range: () => 1,
    result: (isYes) => isYes,
    show: (isYes) => ({ ...shownWhole(isYes ? yes : no), label: asked }),
  };
  return useRow('Menu.Confirm', props, { kind: 'confirm', editor });
}

/** The props of `Menu.List`. */
export interface MenuListProps<Item> {
  /** One row each. Give a new array when they change. */
  readonly items: readonly Item[];
  /** The text on the left. By default, the item as a string. */
  readonly label?: (item: Item, index: number) => string;
  /** Text on the right. */
  readonly value?: (item: Item, index: number) => string | number | undefined;
  /** Whether the selection skips it. */
  readonly disabled?: (item: Item, index: number) => boolean;
  /** Lets the selection follow an item. By default, its label. */
  readonly itemKey?: (item: Item, index: number) => unknown;
  /** Called on `enter`. */
  readonly onSelect?: (item: Item, index: number) => unknown;
}

export function MenuList<Item>({
  items,
  label = (item) => textOf('Menu.List', 'label', item),
  value,
  disabled,
  itemKey = label,
  onSelect,
}: MenuListProps<Item>): ReactElement {
  if (!Array.isArray(items)) throw new Checks('<Menu.List>').wrong('items', items, 'an array');
  if (typeof label !== 'function')
    throw new Checks('<Menu.List>').wrong('label', label, 'a function, such as (track) => track.name');
  const { level } = useLink('Menu.List');
  useLayoutEffect(() => level.markStale());
  // An array that the app shortens in place must not make its functions meet undefined.
  const has = (index: number) => index < items.length;
  return useRows('Menu.List', {
    count: items.length,
    keyAt: (index) => (has(index) ? itemKey(items[index], index) : undefined),
    rowAt(index) {
      if (!has(index)) return { kind: 'item', label: '' };
      const item = items[index];
      return {
        kind: 'item',
        label: oneLine('Menu.List', 'label', label(item, index)),
        value: oneLine('Menu.List', 'value', value?.(item, index)),
        isDisabled: Boolean(disabled?.(item, index)),
        select: () => onSelect?.(item, index),
      };
    },
  });
}
