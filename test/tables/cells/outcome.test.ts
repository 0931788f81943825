import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CellRule } from '../../../src/tables/cells/outcome.js';
import { exactly, nearest, SYMBOLS, times, written } from '../../support/oracle.js';
import { runs } from '../../support/sweeps.js';
import { convertsAndSays, T } from '../fixtures.js';

const COLUMN = { to: 'F', delta: false, scaleFactor: 1, missing: [], mark: '.', markIs: 'seen', headerCells: [] };

/** A decimal of up to 12 digits, with its point anywhere. */
const decimals = fc
  .tuple(fc.boolean(), fc.stringMatching(/^\d{1,12}$/), fc.nat(15))
  .map(([negative, digits, places]) => {
    const padded = digits.padStart(places + 1, '0');
    return `${negative ? '-' : ''}${padded.slice(0, padded.length - places)}${places ? '.' : ''}${padded.slice(padded.length - places)}`;
  });
const scale = fc.constantFrom(...SYMBOLS);

it('gives the answer on paper for any cell of up to 12 digits, with any factor', () => {
  const factors = fc.constantFrom(1, 1, 0.1, 0.01, 0.0625, 0.003, 10, -0.1);
  const property = fc.property(decimals, scale, scale, fc.boolean(), factors, (text, from, to, delta, scaleFactor) => {
    const rule = new CellRule({ ...COLUMN, to, delta, scaleFactor }, from);
    const degrees = times(written(text), written(scaleFactor));
    const possible = delta || exactly(degrees, from, 'K').top >= 0n;
    const expected = possible
      ? { value: nearest(exactly(degrees, from, to, delta)) + 0 }
      : { problem: 'below-absolute-zero' };
    for (const outcome of [rule.outcome(text), rule.plainOutcome(Buffer.from(text), 0, text.length)])
      expect({ ...outcome, value: outcome.value + 0 }).toMatchObject(expected);
  });
  fc.assert(property, { numRuns: runs(3000) });
});

describe('numbers', () => {
  convertsAndSays([
    ['six decimals', 't\n{20.123456>68.2222208}\n{20.1234560000000000>68.2222208}\n{2.0123456e1>68.2222208}\n'],
    ['a factor is applied exactly', 't\n{3>0.3}\n{"7s">"0.7s"}\n', '-c t --from C --to C --scale-factor 0.1'],
    [
      'to a long number too',
      't\n{1234567890123.3>123456789012.33}\n',
      '-c t --from C --to C --scale-factor 0.1',
      '--missing',
    ],
    ["a rare scale's letter is its unit", 't\n{491.67R>32F}\n', '-c t --from R --to F'],
    ['a frost in tenths is no marker', 't\n{-99>14.18}\n', `${T} --scale-factor 0.1`],
    ...['{999>1830.2}', '{999.0>1830.2}', '{9999>18030.2}', '{-99.9>-147.82}'].map((cell) => [
      `${cell} may be a marker`,
      `t\n${cell}\n`,
      T,
      'pass --missing',
    ]),
  ]);
});
