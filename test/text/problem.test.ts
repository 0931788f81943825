import { expect, it } from 'vitest';
import { parseTemperature } from '../../src/index.js';
import { problemOf } from '../../src/text/problem.js';
import { REFUSED_TEXTS } from '../support/refused-texts.js';

function errorFor(text) {
  try {
    parseTemperature(text);
  } catch (error) {
    return error;
  }
}

it.each(REFUSED_TEXTS)('refuses %s with a plain RangeError, known inside as %s', (text, code) => {
  const error = errorFor(text);
  expect(error.constructor).toBe(RangeError);
  expect(Object.keys(error)).toEqual([]);
  expect(problemOf(error).code).toBe(code);
});

it('keeps the fact apart from advice that names an option', () => {
  expect(problemOf(errorFor('Δ5 C')).fact).toBe('"Δ5 C" is a difference');
});

it('knows no problem behind other errors', () => {
  expect([errorFor(20), new RangeError('other'), 'text'].map(problemOf)).toEqual([undefined, undefined, undefined]);
});
