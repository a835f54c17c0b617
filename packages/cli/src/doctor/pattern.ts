import type { ReactNode } from 'react';

/** A picture that makes one kind of mistake plain to see. */
export interface TestPattern {
  readonly name: string;
  readonly element: ReactNode;
  /** What may be seen in its place, and what that means. */
  readonly signs: readonly (readonly [seen: string, meaning: string])[];
}
