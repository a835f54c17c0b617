import { expect } from 'vitest';

const isBytes = (value) => value instanceof Uint8Array;

// Vitest compares a picture's bytes as so many named properties. Unequal ones are still left to it.
expect.addEqualityTesters([
  (a, b) =>
    (isBytes(a) && isBytes(b) && a.constructor === b.constructor && !Buffer.compare(a, b)) || undefined,
]);
