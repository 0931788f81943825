import type { ArrayType, FloatArray } from '../kernel/elements.js';
import type { Conversion } from '../kernel/kernel.js';
import { convertChunk } from '../kernel/operations/convert.js';
import { AFFINE } from '../scales/method.js';
import { checkOut, type Input, safeFrom } from './arguments.js';
import { type BackendOption, chooseKernel } from './backend.js';
import { Channel, needsNoChannel } from './channel.js';

const FLOATS = [Float64Array, Float32Array];

/** Runs a conversion over checked values of `type`, into `out` or a new array. */
export function transform(
  values: Input,
  type: ArrayType,
  conversion: Conversion,
  { out, backend }: BackendOption & { out?: FloatArray | undefined },
): FloatArray {
  const { length } = values;
  const { plan, gaps, rounding } = conversion;
  const work = gaps || rounding || type !== Float64Array ? 'other' : plan.method === AFFINE ? 'fast' : 'exact';
  const kernel = chooseKernel(backend, work, length, out, values);
  if (out !== undefined) checkOut(out, length, FLOATS);
  const result = out ?? (type === Float32Array ? new Float32Array(length) : new Float64Array(length));

  const input = out ? safeFrom(values, out) : values;
  if (needsNoChannel(kernel, input) && needsNoChannel(kernel, result)) {
    convertChunk(kernel, input, result, conversion);
    return result;
  }

  const source = new Channel(kernel, 0, input);
  const target = new Channel(kernel, 1, result);
  const step = Math.min(source.reach, target.reach);
  // Converting in place, in one window, takes half as much of the processor's cache as using two.
  const inPlace = source.canShareWindow(target);
  for (let start = 0; start < length; start += step) {
    const chunk = source.read(start, step);
    const results = inPlace ? chunk : target.open(start, step);
    convertChunk(kernel, chunk, results, conversion);
    target.commit(start, results);
  }
  return result;
}
