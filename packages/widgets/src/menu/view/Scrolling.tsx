import type { ReactElement } from 'react';
import { PASSES } from '../../parts/measures.ts';
import { useScrollStep } from '../../parts/use-scroll-step.ts';

interface ScrollingProps {
  readonly steps: number;
  readonly subject?: string;
  readonly children: (step: number) => ReactElement;
}

/** Draws each step of a text's few passes. A component of its own, so that a row that fits needs no hooks. */
export function Scrolling({ steps, subject, children }: ScrollingProps): ReactElement {
  return children(useScrollStep({ steps, mode: 'rewind', passes: PASSES, subject }));
}
