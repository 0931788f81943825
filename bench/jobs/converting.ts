// The other ways to convert doubles, which run beside the four of `thermocast --bench`.
import { type ConvertArrayOptions, convert, convertArray, converter } from 'thermocast';
import { createPool, type Pool } from 'thermocast/parallel';
import { converting } from './conversions.js';
import { allocated, COPY, type Contender, doubles, on, perValue } from './job.js';

function loopIntoNew(values: Float64Array): Float64Array {
  const out = new Float64Array(values.length);
  for (let i = 0, n = values.length; i < n; i++) out[i] = values[i] * 1.8 + 32;
  return out;
}

let started: Promise<Pool> | undefined;

export function threaded(options: ConvertArrayOptions = {}): Contender {
  return async (values) => {
    started ??= createPool();
    const pool = await started;
    if (pool.reason) throw new Error(pool.reason);
    const arrays = allocated(doubles, (length) => pool.allocate(length));
    return converting(arrays, options, (input, all) => pool.convertArray(input, 'C', 'F', all))(values);
  };
}

export const OTHER_WAYS: Record<string, Contender> = {
  'allocated, fast': converting(allocated(doubles), { fast: true }),
  threads: threaded(),
  'new array': (values) => () => convertArray(values, 'C', 'F'),
  'new array, loop': (values) => loopIntoNew.bind(undefined, values),
  map: (values) => () => values.map((c) => c * 1.8 + 32),
  convert: perValue((x) => convert(x, 'C', 'F')),
  converter: perValue(converter('C', 'F')),
  [COPY]: on(doubles, (input, out) => out.set(input)),
};
