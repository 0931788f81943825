import { expect, it } from 'vitest';
import { describesDifference, suggestsDifference } from '../../src/datasets/differences.js';
import { mayBeDifference } from '../../src/tables/cells/difference-words.js';
import { DIFFERENCES, TEMPERATURES, TEMPERATURES_IN_PROSE } from '../support/datasets.js';
import { sampleOf } from '../support/sweeps.js';

it.each(DIFFERENCES)('is sure that %j is a difference', (text) => {
  expect([describesDifference(text), suggestsDifference(text), mayBeDifference(text)]).toEqual([true, true, true]);
});

it.each(TEMPERATURES)('does not stop for the name %j', (text) => {
  expect(suggestsDifference(text)).toBe(false);
});

it.each(TEMPERATURES_IN_PROSE)('does not stop for the prose %j', (text) => {
  expect(describesDifference(text)).toBe(false);
});

it.each(['airTempAnom', 'T_SD', 'TempDiff', 'ΔT', '∆T', 'MeanUncertainty', 'Temperature change', 'global-anomaly.csv'])(
  'is sure of the label %j',
  (text) => {
    expect([suggestsDifference(text), mayBeDifference(text)]).toEqual([true, true]);
  },
);

it.each(['T_SIGMA', 'Core 0 Distance to TjMAX', 'sstanom', 'Delta', 'Range', 'offset2', 'Differenz', 'DegDays_base10'])(
  'only warns of %j',
  (text) => {
    expect([suggestsDifference(text), mayBeDifference(text)]).toEqual([false, true]);
  },
);

it.each(['', 'temp_max', 'Sunrise temp', 'Heat exchanger', 'Orange County', 'Manometer T', 'Diffuser', 'Terrace'])(
  'does not even warn of %j',
  (text) => {
    expect(mayBeDifference(text)).toBe(false);
  },
);

// At this length, a pattern that took quadratic time would outlast the test's timeout.
it.each(sampleOf([' ', '_', 'a', 'aB', '1', '1.', ': ', ', ', 'C ', 'of a ', 'temp ', 'air ', 'mean of ', '2 m '], 3))(
  'reads to the end of a long run of %j',
  (piece) => {
    const run = piece.repeat(300_000 / piece.length);
    expect(mayBeDifference(`:${run}x`)).toBe(false);
    expect(mayBeDifference(`${run} sigma`)).toBe(true);
  },
);
