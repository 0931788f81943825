// Typed uses of what this release added. It is compiled against the release too, and never run.
/// <reference lib="dom" />
import * as t from 'thermocast';
import { createPool, type Pool } from 'thermocast/parallel';
import { type InspectedRow, type Inspection, inspectTable } from 'thermocast/table';

export const symbols: t.ScaleSymbol[] = t.SCALES.map(({ symbol }) => symbol);
export const units: string[] = t.SCALES.map(t.formatScale);
export const rows = async (file: Blob): Promise<InspectedRow[]> => (await inspectTable(file)).rows;

const parsed: t.SafeParseResult = t.safeParseTemperature('20', { scale: 'C' });
export const outcome: t.Temperature | t.ParseErrorCode = parsed.success ? parsed.data : parsed.code;
export const rise: t.SafeParseResult<t.TemperatureDelta> = t.safeParseTemperature('2 K', { delta: true });

// Code that lists every case or member, which a new one would break.
export const isAboutScale: Record<t.ParseErrorCode, boolean> = {
  'too-long': false,
  'not-a-number': false,
  'malformed-number': false,
  'ambiguous-number': false,
  'too-large': false,
  range: false,
  difference: false,
  'no-scale': true,
  'unknown-scale': true,
  'ambiguous-scale': true,
  'below-absolute-zero': false,
};
export const inspection: Inspection = {
  format: {},
  columns: [{ number: 1, name: 'temp', sample: '20', scale: 'C', likely: true }],
  rows: [{ line: 2, cells: ['20'] }],
};
export async function wrapped(): Promise<Pool> {
  const { threads, reason, allocate, convertArray, unpack, summarize, compareArrays, close } = await createPool();
  return { threads, reason, allocate, convertArray, unpack, summarize, compareArrays, close };
}

// A variable that starts as an allocated array takes any other, which a narrower result would break.
export function replaced(other: Float64Array): Float64Array {
  let values = t.allocate(8);
  if (other.length) values = other;
  return values;
}
