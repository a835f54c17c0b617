// Every run tries the same cases. Set SEED to explore others.
import fc from 'fast-check';

const given = process.env.SEED ? Number(process.env.SEED) : undefined;
if (given !== undefined && !(Number.isSafeInteger(given) && given >= 0)) {
  throw new RangeError(`SEED is "${process.env.SEED}". Give a whole number, 0 or more.`);
}

fc.configureGlobal({ seed: given ?? 44780 });

/** A test's own seed, moved on by SEED. Every hand-made source of random numbers starts from one. */
export const seeded = (own: number): number => own + (given ?? 0);
