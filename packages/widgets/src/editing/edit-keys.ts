import { type AnyKey, type AnyKeyHandler, isNavigationKey, isTypedKey, type Key } from '@nematic/react';
import { meaningOf, sideStep, valueStep } from '../parts/keys.ts';
import type { Pace } from '../parts/pace.ts';
import type { Edit } from './edit.ts';

type Press = Parameters<AnyKeyHandler>[1];

/** Does what a key asks of an edit, and tells whether the edit has ended. */
type Action = () => 'saved' | 'cancelled' | undefined;

function typing(edit: Edit, key: AnyKey, { otherwise }: Press): Action | undefined {
  const { editor } = edit.setting;
  // A terminal's full stop is also a step of the encoder, and stays one until digits have been typed.
  if (otherwise && !edit.hasTyped && !editor.isFreeText) return undefined;
  let draft: unknown;
  if (key === 'erase') draft = editor.erase?.(edit.draft);
  else if (isTypedKey(key)) draft = editor.type?.(edit.draft, key);
  if (draft === undefined) return undefined;
  return () => {
    edit.hasTyped = true;
    if (draft !== edit.draft) edit.change(draft);
  };
}

function navigate(edit: Edit, key: Key, pace: Pace): ReturnType<Action> {
  const { editor } = edit.setting;
  if (key === 'back') {
    edit.cancel();
    return 'cancelled';
  }
  if (key === 'enter') {
    const next = editor.enter?.(edit.draft);
    if (next === undefined) {
      edit.save();
      return 'saved';
    }
    edit.moveOn(next);
  } else if (sideStep(key) && editor.move) edit.moveOn(editor.move(edit.draft, sideStep(key)));
  else {
    const stride = pace.stride(editor.range?.(edit.draft) ?? 0);
    edit.change(editor.turn(edit.draft, (valueStep(key) || sideStep(key)) * stride));
  }
}

/** What a key would do to an edit. Undefined if the edit has no use for it. */
export function editAction(edit: Edit, pressed: AnyKey, press: Press, pace: Pace): Action | undefined {
  if (!isNavigationKey(pressed)) return typing(edit, pressed, press);
  const key = meaningOf(pressed, press);
  // A held key must not save twice, or fall through several levels.
  if (press.repeat && (key === 'enter' || key === 'back')) return () => undefined;
  return () => {
    pace.note(pressed, press);
    return navigate(edit, key, pace);
  };
}
