// A fast path changes no result, so these count the values that did not take it.
import { expect, it } from 'vitest';
import { allClose, allocatePair, compareArrays, convertArray } from '../../src/index.js';
import { nearRun } from '../../src/kernel/js-near.js';
import { BATCH, BLANKED, DISTANCES, DOUBLES, HEADER_BYTES } from '../../src/kernel/layout.js';
import { WORKSPACE_BYTES } from '../../src/kernel/wasm.js';
import { planFor } from '../../src/scales/pair.js';
import { MODES, onPaper, PAIRS } from '../support/oracle.js';
import { weather } from '../support/samples.js';

const [values, out] = allocatePair(20 * BATCH);
const readings = weather(values.length);
const UNTOUCHED = 1e123;

/** How many elements of a buffer between the stages were written in converting `input`. */
function writesTo(offset, input, from, to, options) {
  const { buffer } = values;
  const places = new Float64Array(buffer, buffer.byteLength - WORKSPACE_BYTES + offset, BATCH).fill(UNTOUCHED);
  values.set(input);
  convertArray(values, from, to, { ...options, out });
  return places.filter((x) => x !== UNTOUCHED).length;
}

const roundedSlowly = (...call) => writesTo(DOUBLES, ...call);

it.each(MODES)('rounds every reading quickly, with %s', (roundingMode) => {
  const everyday = PAIRS.filter((pair) => pair.every((scale) => 'CFK'.includes(scale)));
  for (const [from, to] of everyday) {
    for (const digits of [0, 1, 2]) expect(roundedSlowly(readings, from, to, { digits, roundingMode })).toBe(0);
  }
});

it('rounds slowly from the block with a huge value to the end of its batch', () => {
  expect(roundedSlowly(readings.with(500, 1e9), 'C', 'F', { digits: 1 })).toBe(BATCH - 496);
});

it('rounds to a power of two by adding, which so large a value does not stop', () => {
  expect(roundedSlowly(readings.with(500, 1e9), 'C', 'F', { step: 0.5 })).toBe(0);
});

it('converts with up to two markers in one pass', () => {
  expect(writesTo(BLANKED, readings, 'C', 'F', { missing: [-9999, 9999] })).toBe(0);
  expect(writesTo(BLANKED, readings, 'C', 'F', { missing: [-9999, 9999, 99] })).toBe(BATCH);
});

it.each([0, 0.98e-6])('settles pairs that are %d apart by the usual formula, in JS', (apart) => {
  const fahrenheit = readings.map((x) => onPaper(x, 'C', 'F') + apart);
  const tolerance = { plan: planFor('C', 'F'), epsilon: 1e-6 };
  expect(nearRun(fahrenheit, readings, tolerance)).toBe(readings.length);
  expect(nearRun(fahrenheit.with(41, 1e3), readings, tolerance)).toBe(40);
});

/** Whether `call` writes to the workspace of `array`, in `bytes` from `start`. */
function touches({ buffer }, start, bytes, call) {
  const places = new Float64Array(buffer, buffer.byteLength - WORKSPACE_BYTES + start, bytes / 8).fill(UNTOUCHED);
  call();
  return places.some((x) => x !== UNTOUCHED);
}

it.each([[Float32Array], [Float32Array, Float64Array], [Int16Array, Uint16Array]])(
  'compares an allocated pair where it lies (%#)',
  (...types) => {
    const [a, b] = allocatePair(100 * BATCH, ...types);
    const isCopied = (other) =>
      touches(a, HEADER_BYTES, WORKSPACE_BYTES - HEADER_BYTES, () =>
        compareArrays(a, other, { within: 0.1, missing: 5 }),
      );
    expect([isCopied(b), isCopied(b.slice())]).toEqual([false, true]);
  },
);

it.each(['C', 'F'])('measures no distances while doubles agree with those in %s', (scale) => {
  values.set(readings);
  out.set(readings.map((x) => onPaper(x, 'C', scale)));
  const isMeasured = () => touches(out, DISTANCES, 8 * BATCH, () => allClose(values, out, { scales: ['C', scale] }));
  expect(isMeasured()).toBe(false);
  out[5000] = 1000;
  expect(isMeasured()).toBe(true);
});
