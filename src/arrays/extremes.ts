import { checkOptions } from '../checks.js';
import { extremesOfChunk } from '../kernel/operations/extremes.js';
import type { ScaleLike } from '../scales/table.js';
import type { Input } from './arguments.js';
import { checkStored, directionOf, type ExtremesOptions, resultOf, STORED_OPTIONS } from './as-converted.js';
import { chooseKernel } from './backend.js';
import { Channel } from './channel.js';

/** What `extremes` found. If there are only gaps, the values are NaN and the indices −1. */
export interface Extremes {
  /** The smallest number, which on Delisle's scale is the hottest. */
  min: number;
  /** The first index of the value that is smallest before any rounding. */
  minAt: number;
  /** The largest number. */
  max: number;
  /** The first index of the value that is largest before any rounding. */
  maxAt: number;
}

/**
 * The least and greatest value on the scale `to`, and where they are, leaving out gaps. It converts only those two.
 *
 * @example
 * extremes(Uint16Array.of(29315, 33335, 27315), 'K', 'C', { scaleFactor: 0.01 });
 * // { min: 0, minAt: 2, max: 60.2, maxAt: 1 }
 * @throws TypeError or RangeError for an argument that `convertArray` would refuse, or with a factor or offset,
 * `unpack`.
 */
export function extremes(values: Input, from: ScaleLike, to: ScaleLike, options: ExtremesOptions = {}): Extremes {
  checkOptions(options, STORED_OPTIONS);
  const stored = checkStored(values, from, to, options);
  const kernel = chooseKernel(options.backend, 'other', values.length, values);
  const source = new Channel(kernel, 0, values);

  const least = { value: NaN, index: -1 };
  const greatest = { value: NaN, index: -1 };
  for (let start = 0; start < values.length; start += source.reach) {
    const chunk = source.read(start, source.reach);
    const { min, max, minFrom, maxFrom } = extremesOfChunk(kernel, chunk, stored.gaps);
    if (Number.isNaN(min)) continue;
    // The value is read back from the array, so that a zero has the sign of the element at the reported index.
    const note = (record: typeof least, index: number): void => {
      record.value = chunk[index];
      record.index = start + index;
    };
    if (least.index < 0 || min < least.value) note(least, chunk.indexOf(min, minFrom));
    if (greatest.index < 0 || max > greatest.value) note(greatest, chunk.indexOf(max, maxFrom));
  }

  const [low, high] = directionOf(stored) > 0 ? [least, greatest] : [greatest, least];
  return { min: resultOf(low.value, stored), minAt: low.index, max: resultOf(high.value, stored), maxAt: high.index };
}
