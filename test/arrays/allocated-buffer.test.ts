// What a user may do with the `buffer` of an allocated array, which is longer than the array.
import { expect, it } from 'vitest';
import {
  allClose,
  allocate,
  compareArrays,
  convertArray,
  isAllocated,
  isClose,
  pack,
  summarize,
} from '../../src/index.js';
import { expectSame } from '../support/backends.js';
import { onPaper } from '../support/oracle.js';
import { random, weather } from '../support/samples.js';

const LENGTH = 10_003;
const readings = weather(LENGTH);
const fahrenheit = readings.map((x) => onPaper(x, 'C', 'F'));

it.each([1000, LENGTH])('converts the bytes of %i values that were written to its start', (length) => {
  const values = allocate(length);
  new Uint8Array(values.buffer).set(new Uint8Array(readings.buffer, 0, 8 * length));
  expectSame(convertArray(values, 'C', 'F'), fahrenheit.subarray(0, length));
});

const next = random(1);

it.each([
  ['zeros', () => 0],
  ['ones', () => -1],
  ['noise', () => next() * 2 ** 32],
])('gives the same results with %s in the rest of it', (_, word) => {
  const values = allocate(LENGTH);
  values.set(readings);
  const rest = new Int32Array(values.buffer, values.byteLength);
  const spoilt = rest.map(word);
  const scales = ['C', 'F'];
  const calls = [
    (a, backend) => convertArray(a, 'C', 'F', { backend }),
    (a, backend) => convertArray(a, 'C', 'F', { missing: readings[3], missingAs: -1, backend }),
    (a, backend) => convertArray(a, 'C', 'F', { step: 0.5, validRange: [-50, 50], backend }),
    (a, backend) => pack(a, 'C', 'F', { scaleFactor: 0.1, backend }),
    (a, backend) => isClose(a, fahrenheit, { scales, backend }),
    (a, backend) => [allClose(a, fahrenheit, { scales, backend })],
    (a, backend) => Object.values(compareArrays(a, 20, { epsilon: 30, backend })),
    (a, backend) => Object.values(summarize(a, 'C', { backend })),
  ];
  for (const call of calls) {
    rest.set(spoilt);
    expectSame(call(values, 'wasm'), call(readings, 'js'), String(call));
  }
});

it('takes a view of all of it for an ordinary array', () => {
  const all = new Float64Array(allocate(LENGTH).buffer).fill(300);
  expect(isAllocated(all)).toBe(false);
  expectSame(convertArray(all, 'K', 'C', { out: all }), new Float64Array(all.length).fill(26.85));
});

it('reads and writes a view anywhere in the rest of it, in a call with the array itself', () => {
  const values = allocate(LENGTH);
  values.set(readings);
  const { buffer, byteLength } = values;
  for (let start = byteLength; start + byteLength <= buffer.byteLength; start += 16_000) {
    const view = new Float64Array(buffer, start, LENGTH);
    expectSame(convertArray(values, 'C', 'F', { out: view }), fahrenheit);
    expect(allClose(values, view, { scales: ['C', 'F'] })).toBe(true);
    expectSame(convertArray(view, 'F', 'C', { out: values }), readings);
    const out = new Uint8Array(buffer, start, LENGTH);
    expectSame(isClose(values, readings, { out }), new Uint8Array(LENGTH).fill(1));
  }
});
