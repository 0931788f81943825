// `npm test` runs a sample of each long sweep. Every other command, `npm run test:full` among them, runs all of it.
import { inject, it } from 'vitest';
import { random } from './samples.js';

export const IS_SAMPLE = inject('isSample') === true;

/** `full`, or in `npm test` the lighter `sample`. */
export const sweep = (full, sample) => (IS_SAMPLE ? sample : full);

/** How often to run a property. The sample is the first twentieth of the same seeded cases. */
export const runs = (count) => sweep(count, Math.ceil(count / 20));

/** All of `items`, or in `npm test` a seeded choice of `count`, in their order. */
export function sampleOf(items, count) {
  const next = random(27315);
  const shuffled = items.map((_, index) => ({ index, rank: next() })).sort((a, b) => a.rank - b.rank);
  const chosen = new Set(shuffled.slice(0, count).map(({ index }) => index));
  return items.filter((_, index) => !IS_SAMPLE || chosen.has(index));
}

/** A slow test that has no sample, such as one whose point is its size. `npm test` leaves it out. */
export function stress(name, test) {
  if (!IS_SAMPLE) it(name, test);
}
