import { Checks } from '@nematic/core';

const checks = new Checks('<Newline>');

/** The props of {@link Newline}. */
export interface NewlineProps {
  /** How many: 1 by default. */
  readonly count?: number;
}

/** Starts a new line. It goes inside a `Text`. */
export function Newline({ count = 1 }: NewlineProps): string {
  return '\n'.repeat(checks.whole('count', count, 0, 10_000));
}
