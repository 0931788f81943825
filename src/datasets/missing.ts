// Which stored values are gaps. Each marker, and the valid range, costs a test for every value, so any that is
// redundant is dropped.
import { gapsOf, MAX_MARKERS, type Marker } from '../arrays/gaps.js';
import { wrongValue } from '../checks.js';
import type { ArrayType } from '../kernel/elements.js';
import type { Gaps } from '../kernel/kernel.js';
import { type Attributes, asWritten, readNumbers } from './attributes.js';
import { type Storage, wrapped } from './storage.js';
import type { Range } from './valid-range.js';

export function readMarkers(attributes: Attributes, storage: Storage): Marker[] {
  const fills = readNumbers(attributes, '_FillValue');
  if (fills.length > 1) wrongValue('_FillValue.length', fills.length, '1');
  const listed = readNumbers(attributes, 'missing_value');
  if (listed.length >= MAX_MARKERS) wrongValue('missing_value.length', listed.length, `under ${MAX_MARKERS}`);
  // A marker that was stored as Float32 is turned back into its decimal, so that it also matches in a variable of
  // doubles.
  const markers = [...fills, ...listed].map((x) => (storage.integer || typeof x === 'bigint' ? x : asWritten(x)));
  if (!fills.length && storage.defaultFill !== undefined) markers.push(storage.defaultFill);
  return markers.map((marker) => wrapped(marker, storage));
}

/** The fewest tests that find the gaps in an array of `type`. Undefined if NaN is the only gap. */
export function minimalGaps(listed: Marker[], range: Range, storage: Storage, type: ArrayType): Gaps | undefined {
  // Integers that a reader has widened to doubles are matched as integers, so that a marker's Float32 rounding is not
  // taken for a gap.
  const matched = gapsOf(listed, undefined, storage.integer && type === Float64Array ? Int32Array : type).markers;
  const markers = [...new Set(matched)].filter((marker) => !storage.integer || canHold(storage, marker));
  const [least, most] = range;
  const excludes = (limit: number, end: number, inward: number): boolean =>
    limit * inward > (storage.integer && markers.includes(end) ? end + inward : end) * inward;
  const ranged = excludes(least, storage.least, 1) || excludes(most, storage.most, -1);
  if (ranged) return { markers: markers.filter((x) => x >= least && x <= most), ranged, least, most, fill: NaN };
  return markers.length ? { markers, ranged, least: -Infinity, most: Infinity, fill: NaN } : undefined;
}

function canHold({ least, most }: Storage, marker: number): boolean {
  return Number.isInteger(marker) && marker >= least && marker <= most;
}
