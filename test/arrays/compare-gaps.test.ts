import { expect, it } from 'vitest';
import {
  allClose,
  closeEnough,
  compareArrays,
  convertArray,
  decodeCF,
  isClose,
  summarize,
  TemperatureArray,
  unpack,
} from '../../src/index.js';
import { onEachBackend } from '../support/backends.js';

const scales = ['C', 'F'];

onEachBackend((backend) => {
  const flags = (a, b, options) => [...isClose(a, b, { ...options, backend })];

  it('takes a marker for a gap before it converts', () => {
    expect(compareArrays([-9999, 20], [-9999, 69.8], { scales, missing: -9999, backend })).toEqual({
      mismatches: 2,
      firstMismatch: 0,
      maxDifference: 1,
      maxDifferenceAt: 1,
    });
  });

  it.each([
    [{}, [0, 0, 0, 0, 1, 0]],
    [{ equalNaN: true }, [1, 1, 0, 0, 1, 0]],
    [{ skipGaps: true }, [1, 1, 1, 1, 1, 0]],
    [{ skipGaps: false, relative: 1e9 }, [0, 0, 0, 0, 1, 0]],
  ])('judges gaps and infinities with %o', (options, expected) => {
    const a = [-9999, null, -9999, 20, Infinity, Infinity];
    const b = [-9999, -9999, 68, NaN, Infinity, 68];
    expect(flags(a, b, { scales, missing: -9999, ...options })).toEqual(expected);
  });

  it('matches a marker in the type of each side', () => {
    const options = { missing: [-999.9, 2 ** 31 - 1], skipGaps: true };
    expect(flags(Float32Array.of(-999.9, 1, 1), [1, -999.9, Math.fround(-999.9)], options)).toEqual([1, 1, 1]);
    expect(flags(Uint32Array.of(2 ** 31 - 1, 2 ** 31), Int16Array.of(1, -999), options)).toEqual([1, 0]);
    const huge = -(2n ** 63n);
    expect(flags(BigInt64Array.of(huge, 1n, 1n), [5, huge, 5], { missing: huge, skipGaps: true })).toEqual([1, 1, 0]);
    expect(flags([1], huge, { missing: huge, skipGaps: true })).toEqual([1]);
  });

  it('takes the most markers on both sides', () => {
    const missing = Array.from({ length: 256 }, (_, i) => i + 0.1);
    const singles = missing.map(Math.fround);
    expect(flags([...singles, 7], [...missing, 8], { missing, equalNaN: true })).toEqual([...missing.map(() => 1), 0]);
  });

  it('compares with one number, which may be a marker too', () => {
    const a = Float32Array.of(20.1, -9999, 20.4);
    expect(flags(a, 20.2, { within: 0.1, missing: -9999, skipGaps: true })).toEqual([1, 1, 0]);
    expect(flags(a, -9999, { missing: -9999, equalNaN: true })).toEqual([0, 1, 0]);
  });

  it('holds within to the decimals of Float32, and leaves the rest to the numbers that they hold', () => {
    const [a, b] = [Float32Array.of(20.1), Float32Array.of(20.2)];
    expect(compareArrays(a, b, { within: 0.1, backend })).toMatchObject({ mismatches: 0, maxDifference: b[0] - a[0] });
    expect(flags(a, b, { epsilon: 0.1000001 })).toEqual([0]);
    expect(flags(Float32Array.of(20.3, 20.3), Float32Array.of(69.08, 69.0801), { scales, within: 0.3 })).toEqual([
      1, 0,
    ]);
    // 20.2 and 20.3 are nearer as Float32s than on paper.
    expect(flags(b, Float32Array.of(20.3), { within: 0.099999 })).toEqual([1]);
  });

  it('gives TemperatureArray both options, also by inheritance', () => {
    const [probe, reference] = [TemperatureArray.of([20, -9999], 'C'), TemperatureArray.of([68.5, 70], 'F')];
    const options = { within: 0.3, missing: -9999, skipGaps: true, backend };
    expect(probe.allClose(reference, options)).toBe(true);
    expect(probe.allClose(reference, Object.create(options))).toBe(true);
    expect(probe.allClose(reference, { ...options, skipGaps: false })).toBe(false);
  });
});

function errorOf(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
}

it.each([['-9999'], [[1, '2']], [new Float64Array(257)]])(
  'refuses a bad marker as convertArray does (%#)',
  (missing) => {
    const expected = errorOf(() => convertArray([1], 'C', 'F', { missing }));
    expect(expected).toBeInstanceOf(Error);
    for (const call of [allClose, isClose, compareArrays])
      expect(errorOf(() => call([1], [1], { missing }))).toEqual(expected);
  },
);

it('refuses skipGaps that is no flag, or that contradicts equalNaN, and takes neither option for two numbers', () => {
  expect(() => allClose([], [], { skipGaps: 1 })).toThrow(new TypeError('skipGaps must be true or false, got 1'));
  expect(() => allClose([], [], { skipGaps: true, equalNaN: false })).toThrow(
    new TypeError('equalNaN must be true or left out with skipGaps, got false'),
  );
  expect(() => closeEnough(1, 1, { missing: 1 })).toThrow(TypeError);
});

it('points to .values when given a TemperatureArray', () => {
  const typed = TemperatureArray.of(Int16Array.of(20), 'C');
  const calls = [
    () => compareArrays(typed, [20]),
    () => compareArrays([20], typed),
    () => convertArray(typed, 'C', 'F'),
    () => summarize(typed, 'C'),
    () => unpack(typed, 'C', 'F'),
    () => decodeCF(typed, { units: 'degC' }, 'F'),
  ];
  for (const call of calls)
    expect(errorOf(call)).toMatchObject({ name: 'TypeError', message: expect.stringMatching(/pass its \.values$/) });
});
