import type { ReactElement } from 'react';
import { PASSES } from '../../parts/measures.ts';
import { useTravel } from '../../parts/use-travel.ts';

interface TravellingProps {
  readonly steps: number;
  readonly subject?: string;
  readonly children: (step: number) => ReactElement;
}

/** Draws each step of a text's few passes. A component of its own, so that a row that fits needs no hooks. */
export function Travelling({ steps, subject, children }: TravellingProps): ReactElement {
  return children(useTravel({ steps, mode: 'rewind', passes: PASSES, subject }));
}
