import { Checks, type Names, unknownNames } from '@nematic/core';
import type { Fiber } from '../host/root.ts';

/** Names are checked only beside React's development build. */
export const isDevelopment = (): boolean => process.env.NODE_ENV !== 'production';

const declared = new WeakMap<object, { readonly owner: string; readonly known: Names }>();

/** Habits from the web and React Native, whose right form is no near spelling. */
const ADVICE = new Map([
  ['style', 'Give each of its fields as a prop, as in <Box flexGrow={1}>.'],
  ['flex', "Did you mean 'flexGrow'?"],
  ['open', 'Render it only while it is open: {isOpen && <Dialog … />}.'],
  ['onClick', 'Keys come through useInput, or the onSelect of a Menu.Item.'],
]);

/** Lists the props of a component, so that any other gets a warning. */
export function declareProps<Props>(
  name: string,
  component: (props: Props) => unknown,
  known: NoInfer<Names<Props>>,
): void {
  declared.set(component, { owner: `<${name}>`, known });
}

/** Warns one app of each unknown prop, and each unknown option of a hook, once. */
export class NameCheck {
  readonly #warn: (message: string) => void;
  readonly #seen = new Set<string>();

  constructor(warn: (message: string) => void) {
    this.#warn = warn;
  }

  options(owner: string, options: object, known: Names): void {
    for (const name of unknownNames(options, known)) {
      if (this.#isNew(owner, name)) this.#warn(new Checks(owner).unknown('option', name, known));
    }
  }

  /** Checks what a commit has changed. A component may hand unknown props on to another, so `above` holds those met. */
  props(parent: Fiber, above: readonly string[] = []): void {
    if (parent.child === parent.alternate?.child) return;
    for (let fiber = parent.child; fiber; fiber = fiber.sibling) {
      const unknown = this.#unknownProps(fiber, above);
      this.props(fiber, unknown.length > 0 ? [...above, ...unknown] : above);
    }
  }

  #unknownProps({ type, memoizedProps }: Fiber, above: readonly string[]): string[] {
    const component = declared.get(type);
    if (component === undefined) return [];
    const { owner, known } = component;
    const names = unknownNames(memoizedProps, known).filter(
      (name) => name !== 'ref' && !above.includes(name),
    );
    for (const name of names) {
      if (this.#isNew(owner, name))
        this.#warn(new Checks(owner).unknown('prop', name, known, ADVICE.get(name)));
    }
    return names;
  }

  #isNew(owner: string, name: string): boolean {
    const key = `${owner} ${name}`;
    return !this.#seen.has(key) && Boolean(this.#seen.add(key));
  }
}
