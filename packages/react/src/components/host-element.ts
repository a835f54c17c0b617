import type { ElementType, ReactElement } from 'react';
import { jsx } from 'react/jsx-runtime';

/** Makes a host element without adding its name to the JSX types that all React code shares. */
export function hostElement(type: 'box' | 'text' | 'bitmap', props: object): ReactElement {
  // A copy, because React's development build hides a `key` trap in the props of a keyed element.
  return jsx(type as ElementType, 'key' in props ? { ...props } : props);
}
