import { expect } from 'vitest';

/** The release's panels as a pattern to match. Their waits were too short for slow chips, so those may grow. */
export function sameOrSlower(released: unknown) {
  return JSON.parse(JSON.stringify(released), (name, value) =>
    name === 'slowestFactor' ? expect.toSatisfy((factor) => factor >= value) : value,
  );
}
