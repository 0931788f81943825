import * as arrow from 'apache-arrow';
import { expect, it } from 'vitest';
import { convertColumn } from '../../examples/arrow.js';

const { vectorFromArray, Float64 } = arrow;
const toFahrenheit = (column) => [...convertColumn(column, 'C', 'F')];

const INTEGERS = [8, 16, 32, 64].flatMap((bits) => [new arrow.Int(true, bits), new arrow.Int(false, bits)]);
const NUMERIC = [...INTEGERS, new arrow.Float16(), new arrow.Float32(), new Float64()];

it.each(NUMERIC)('converts %s, and a dictionary of it, in sliced and chunked columns', (numeric) => {
  const cast = (x) => (x !== null && numeric.bitWidth === 64 ? BigInt(x) : x);
  for (const type of [numeric, new arrow.Dictionary(numeric, new arrow.Int8())]) {
    const column = (values) => vectorFromArray(values.map(cast), type);
    const chunked = column([1, 2, 3, null, 0, null, 37])
      .slice(3)
      .concat(column([100, 10]).slice(1));
    expect(toFahrenheit(chunked)).toEqual([null, 32, null, 98.6, 50]);
  }
});

it.each([32, 64, 128, 256])('converts a decimal of %i bits', (bits) => {
  const words = (x) => Array.from({ length: bits / 32 }, (_, i) => Number(BigInt.asUintN(32, x >> BigInt(32 * i))));
  const data = Uint32Array.from([0n, 2170n, 0n, -4000n, 0n].flatMap(words));
  const type = new arrow.Decimal(2, 9, bits);
  const column = arrow.makeVector(arrow.makeData({ type, length: 5, data, nullBitmap: Uint8Array.of(0b11011) }));
  expect(toFahrenheit(column.slice(1))).toEqual([71.06, null, -40, 32]);
});

it('reads a column that came through a file', () => {
  const table = new arrow.Table({ t: vectorFromArray([21.7, null, 0], new Float64()) });
  expect(toFahrenheit(arrow.tableFromIPC(arrow.tableToIPC(table)).getChild('t'))).toEqual([71.06, null, 32]);
});

it('rounds Float32 cells as readings', () => {
  for (const type of [new arrow.Float32(), new arrow.Dictionary(new arrow.Float32(), new arrow.Int8())]) {
    const column = vectorFromArray([300.15, null], type);
    expect([...convertColumn(column, 'K', 'C', { digits: 2, roundingMode: 'floor' })]).toEqual([27, null]);
  }
});

it.each([
  [['20'], new arrow.Utf8()],
  [['20'], new arrow.Dictionary(new arrow.Utf8(), new arrow.Int8())],
  [[true], new arrow.Bool()],
  [[new Date(0)], new arrow.DateDay()],
  [[20], new arrow.TimeSecond()],
  [[2000], new arrow.TimestampSecond()],
  [[[20]], new arrow.List(new arrow.Field('item', new Float64()))],
])('refuses %o as %s', (values, type) => {
  expect(() => toFahrenheit(vectorFromArray(values, type))).toThrow('does not hold numbers');
});

it('leaves the source alone when a cell of the result is set', () => {
  const source = vectorFromArray([0, null, 100], new Float64());
  const result = convertColumn(source, 'C', 'F');
  result.set(0, null);
  result.set(1, 50);
  expect([...result]).toEqual([null, 50, 212]);
  expect([...source]).toEqual([0, null, 100]);
});

it('converts an empty column, and counts nulls', () => {
  expect(toFahrenheit(vectorFromArray([], new Float64()))).toEqual([]);
  expect(convertColumn(vectorFromArray([0, null, 100], new Float64()), 'C', 'F').nullCount).toBe(1);
});

/** A column of Float16, from the bits that IEEE 754 gives its values. */
const halves = (...bits) =>
  arrow.makeVector(arrow.makeData({ type: new arrow.Float16(), data: Uint16Array.from(bits) }));

it.each([
  [-9999, 0xf0e2],
  [-9999n, 0xf0e2],
  [Float32Array.of(1, -999.9), 0xe3d0],
  [[-99.9], 0xd63e],
  [-32767, 0xf800],
  [2049, 0x6800],
])('matches the marker %o as a Float16 holds it', (missing, bits) => {
  expect([...convertColumn(halves(0x4900, bits), 'C', 'F', { missing })]).toEqual([50, NaN]);
});

it('does so in a dictionary too, and keeps the Float16 beside the marker', () => {
  const column = vectorFromArray([10, -9999, -9992, null], new arrow.Dictionary(new arrow.Float16(), new arrow.Int8()));
  expect([...convertColumn(column, 'K', 'K', { missing: -9999 })]).toEqual([10, NaN, -9992, null]);
});

it('keeps a Float16 that stands for a limit of the valid range', () => {
  // 40.1 is stored as 40.09375, and 50.3 as 50.3125.
  const column = halves(0x5102, 0x5103, 0x524a, 0x524b);
  expect([...convertColumn(column, 'C', 'C', { validRange: [40.1, 50.3] })]).toEqual([NaN, 40.09375, 50.3125, NaN]);
});

it.each([{ missing: '-9999' }, { missing: {} }, { validRange: 5 }])('refuses %o for a Float16 too', (options) => {
  expect(() => convertColumn(halves(0x4900), 'C', 'F', options)).toThrow(/^(missing|validRange).* must be/);
});
