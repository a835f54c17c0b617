import { Text, type TextProps } from '@nematic/react';
import { Children, isValidElement, type ReactNode } from 'react';

/** Puts strings and numbers, with any `Text` among them, in a `Text`, and leaves any others as they are. */
export function asElements(children: ReactNode, props?: TextProps): ReactNode {
  // `toArray` copies every element.
  if (Array.isArray(children) && children.every(isValidElement)) return children;
  const parts = Children.toArray(children);
  const isBare = (part: ReactNode) => typeof part !== 'object';
  const isText =
    parts.some(isBare) && parts.every((part) => isBare(part) || (isValidElement(part) && part.type === Text));
  return isText ? <Text {...props}>{children}</Text> : children;
}
