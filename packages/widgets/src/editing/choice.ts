import { modulo } from '../parts/numbers.ts';
import type { Editor } from './editor.ts';

/** It holds the option itself, so that it stays put as others come and go. */
interface ChoiceDraft<Value> {
  readonly option: Value;
  /** -1 for a value that is not among the options. */
  readonly index: number;
}

/** `options` must not be empty. */
export function choiceEditor<Value>(
  options: readonly Value[],
  format: (value: Value) => string,
): Editor<Value, ChoiceDraft<Value>> {
  const placeOf = ({ option, index }: ChoiceDraft<Value>) => {
    const found = Object.is(options[index], option) ? index : options.indexOf(option);
    return found >= 0 ? found : Math.min(index, options.length - 1);
  };
  const result = (draft: ChoiceDraft<Value>) => options[Math.max(0, placeOf(draft))];
  return {
    start: (option) => ({ option, index: options.indexOf(option) }),
    turn(draft, steps) {
      // From outside the ring, the first step lands on one of its ends.
      const from = steps < 0 ? Math.max(0, placeOf(draft)) : placeOf(draft);
      const index = modulo(from + steps, options.length);
      return { option: options[index], index };
    },
    range: () => options.length,
    result,
    show: (draft) => format(result(draft)),
  };
}
