import { type ReactNode, useSyncExternalStore } from 'react';

/** A place beside the app's own tree, for what must outlive the component that asked for it. */
export class TopLayer {
  #element: ReactNode;
  #listener: (() => void) | undefined;

  show(element: ReactNode): void {
    this.#element = element;
    this.#listener?.();
  }

  readonly #subscribe = (listener: () => void) => {
    this.#listener = listener;
    return () => {
      this.#listener = undefined;
    };
  };

  readonly Content = (): ReactNode => useSyncExternalStore(this.#subscribe, () => this.#element);
}
