import fc from 'fast-check';
import { expect, it } from 'vitest';
import { held, nearest, onPaper, ulpError, written } from './oracle.js';

it('rounds as the number parser does', () => {
  fc.assert(
    fc.property(fc.bigInt({ min: 1n, max: 10n ** 30n }), fc.integer({ min: -350, max: 270 }), (digits, power) => {
      expect(nearest(written(`${digits}e${power}`))).toBe(Number(`${digits}e${power}`));
    }),
  );
});

it('reads a double back from its own fraction', () => {
  fc.assert(fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (x) => nearest(held(x)) === x));
});

it('knows the textbook values, and counts ulps', () => {
  expect([onPaper(-40, 'C', 'F'), onPaper(0, 'K', 'De'), onPaper(0, 'K', 'Ro')]).toEqual([-40, 559.725, -135.90375]);
  expect(ulpError(32 + 3 * 2 ** -47, 0, 'C', 'F')).toBe(3);
});
