import { type AnyKey, type AnyKeyHandler, isNavigationKey } from '@nematic/react';
import { editAction } from '../editing/edit-keys.ts';
import { listStep, meaningOf } from '../parts/keys.ts';
import type { Pace } from '../parts/pace.ts';
import type { MenuState } from './state/menu-state.ts';

/** A list must be read as it goes by, so it speeds up less than a number of the same range. */
const LIST_SLOWNESS = 2;

/** What a key would do to a menu, if anything. The action returns false if the key should pass on. */
export function menuAction(
  menu: MenuState,
  pressed: AnyKey,
  press: Parameters<AnyKeyHandler>[1],
  pace: Pace,
): (() => boolean) | undefined {
  if (menu.edit) {
    const action = editAction(menu.edit, pressed, press, pace);
    if (action === undefined) return undefined;
    return () => {
      if (action() !== undefined) menu.endEdit();
      return true;
    };
  }
  if (!isNavigationKey(pressed)) return undefined;
  return () => {
    pace.note(pressed, press);
    const key = meaningOf(pressed, press);
    const isInside = menu.depth > 0;
    // A held key must not run an action twice, or fall through several levels.
    if (press.repeat && (key === 'enter' || key === 'back')) return true;
    if (key === 'back') return menu.back();
    if (key === 'left') return isInside && (press.repeat || menu.back());
    if (key === 'right' && menu.level.selected?.destination === undefined) return isInside;
    if (key === 'enter' || key === 'right') {
      if (!press.repeat) menu.select();
      return true;
    }
    const stride = pace.stride(menu.level.table.count / LIST_SLOWNESS);
    const hasMoved = menu.move(listStep(key) * stride, !press.repeat);
    // Passing on at the ends lets an encoder reach the pages around a menu.
    return hasMoved || isInside || press.repeat;
  };
}
