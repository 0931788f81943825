import { expect, it } from 'vitest';
import { assertClose, compareArrays } from '../../src/index.js';

function failure(...args) {
  try {
    assertClose(...args);
  } catch (error) {
    return error;
  }
}

const USUAL = 'may differ by less than 0.000001';

it.each([
  [[1, NaN, null, Infinity], Float32Array.of(1, NaN, NaN, Infinity)],
  [[0, 37], [273.15, 310.15], { scales: ['C', 'K'] }],
  [[20.1, 20.3], 20.2, { within: 0.1 }],
  [BigInt64Array.of(5n), 5n],
  [0.1 + 0.2, 0.3],
  [NaN, NaN, { equalNaN: undefined }],
  [[], []],
  [[], [], { skipGaps: true }],
  [[-9999, NaN, Infinity], [1, 1, Infinity], { missing: -9999, skipGaps: true }],
])('returns nothing for %o and %o', (...args) => {
  expect(assertClose(...args)).toBeUndefined();
});

it.each([
  [
    [[20, 20.1, 20.5], [293.15, 293.2, 293.55], { scales: ['C', 'K'] }],
    `2 of 3 values are not close. The worst is at index 2: 20.5 °C, expected 293.55 K (20.4 °C). They differ by 0.1 °C, and ${USUAL} °C. The first is at index 1.`,
  ],
  [
    [
      [1e9, Infinity, NaN, 4],
      [1, 2, 3, null],
    ],
    `4 of 4 values are not close. The worst is at index 1: Infinity, expected 2. They differ by Infinity, and ${USUAL}. The first is at index 0. 2 of them have a gap on one side. At index 2: a gap, expected 3.`,
  ],
  [
    [[NaN, 1], [NaN, 1], { equalNaN: false }],
    '1 of 2 values is not close. The worst is at index 0: a gap, expected a gap. Two gaps are not close, since equalNaN is false.',
  ],
  [
    [
      [NaN, 20, 99],
      [20, 20, 20],
    ],
    `2 of 3 values are not close. The worst is at index 2: 99, expected 20. They differ by 79, and ${USUAL}. The first is at index 0. 1 of them has a gap on one side. At index 0: a gap, expected 20.`,
  ],
  [
    [0, 10.000000002, { within: 10 }],
    'The values are not close: 0, expected 10.000000002. They differ by 10.000000002, and may differ by at most 10.',
  ],
  [
    [Float32Array.of(20.1, 20.1), Float32Array.of(20.2, 20.3), { within: 0.1 }],
    '1 of 2 values is not close. The worst is at index 1: 20.1, expected 20.3. They differ by 0.2, and may differ by at most 0.1.',
  ],
  [
    [[20], [-9999], { scales: ['C', 'F'], missing: -9999 }],
    `1 of 1 values is not close. The worst is at index 0: 20 °C, expected a gap. Numbers ${USUAL} °C.`,
  ],
  [
    [[NaN, 20], [20, -9999], { missing: -9999, skipGaps: true }],
    'Nothing was compared: every pair has a gap, and skipGaps leaves those out.',
  ],
  [
    [20.5, 20.3, { within: 0.1, scales: ['C', 'C'] }],
    'The values are not close: 20.5 °C, expected 20.3 °C. They differ by 0.2 °C, and may differ by at most 0.1 °C.',
  ],
  [[new Float64Array(8760), [1]], 'The lengths differ: 8,760, expected 1.'],
])('words a failure (%#)', (args, message) => {
  expect(failure(...args)).toBeInstanceOf(Error);
  expect(failure(...args)).toMatchObject({ name: 'AssertionError', message });
});

it('fails a result that is all NaN, whose largest difference is 0', () => {
  const [result, golden] = [NaN, 20].map((x) => new Float64Array(1e6).fill(x));
  expect(compareArrays(result, golden).maxDifference).toBe(0);
  expect(failure(result, golden).message).toMatch(/^1,000,000 of 1,000,000 .* index 0: a gap, expected 20\..{0,90}$/);
});

it('names the pair that fails, and not a larger difference that passes', () => {
  const args = [[1000, 1], [1005, 1.5], { relative: 0.01 }];
  expect(compareArrays(...args).maxDifferenceAt).toBe(0);
  expect(failure(...args).message).toMatch(/index 1: 1, expected 1.5\. .*, or at most 0.01 of the larger\.$/);
});

it('takes for the worst the pair that is most times past its own limit', () => {
  expect(failure([3, 1000], [6, 1010], { relative: 0.001 }).message).toContain('index 0: 3, expected 6.');
  expect(failure([3, Infinity], [6, 1010], { relative: 0.001 }).message).toContain('index 1: Infinity');
});

it('reads options that are inherited, or are the getters of a class', () => {
  class Options {
    #scales = ['C', 'F'];
    get scales() {
      return this.#scales;
    }
  }
  for (const options of [Object.create({ scales: ['C', 'F'] }), new Options()]) {
    expect(failure([0], [0], options).message).toContain('0 °C, expected 0 °F');
  }
});

it.each([
  [
    [
      [1, '2'],
      [1, 2],
    ],
    'actual[1] must be a number',
  ],
  [
    [
      [1, 2],
      [1, '2'],
    ],
    'expected[1] must be a number',
  ],
  [[undefined, [1]], 'actual must be a typed array of numbers or an array, got undefined'],
  [[[1], '1'], 'expected must be a typed array of numbers or an array, got "1"'],
  [[1, [1]], 'expected must be a number, got [Array]'],
  [[[1], [1], null], 'options must be an object, got null'],
  [[[1], [1], { out: new Uint8Array(1) }], 'an option must be one of'],
])('takes a bad argument for a TypeError, and not a failed assertion (%#)', (args, message) => {
  expect(failure(...args)).toMatchObject({ name: 'TypeError', message: expect.stringContaining(message) });
});
