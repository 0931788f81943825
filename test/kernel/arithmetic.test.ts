import { expect, it } from 'vitest';
import { convert, convertArray } from '../../src/index.js';
import { planFor } from '../../src/scales/pair.js';
import { expectSame } from '../support/backends.js';
import { step } from '../support/oracle.js';

// The scalar snap is arithmetic where the kernel's is a mask, and the two could part only at a binade's edge.
it('gives the bits of the kernel where the product is next to any power of two', () => {
  const { factor } = planFor('C', 'F', true);
  const edges = Array.from({ length: 2093 }, (_, i) => 2 ** (i - 1069) / factor);
  const values = edges.flatMap((x) => [x, -x]).flatMap((x) => Array.from({ length: 11 }, (_, i) => step(x, i - 5)));
  values.push(step(Number.MAX_VALUE / factor, -1), Number.MAX_VALUE / factor, Number.MAX_VALUE);
  expect(values.filter(Number.isFinite).length).toBeGreaterThan(46_000);
  const scalar = values.map((x) => convert(x, 'C', 'F', { delta: true }));
  expectSame(convertArray(values, 'C', 'F', { delta: true, backend: 'wasm' }), scalar);
});
