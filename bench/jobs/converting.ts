import { allocate, type ConvertArrayOptions, convert, convertArray, converter } from 'thermocast';
import { createPool, type Pool } from 'thermocast/parallel';
import {
  allocated,
  BASELINE,
  COPY,
  type Contender,
  convertedWithin,
  converting,
  halves,
  type Job,
  on,
  onFloat32,
  ordinary,
  type Place,
  perValue,
} from './job.js';
import { loops, MODULE_LEVEL } from './loop-modules.js';
import { float32Loop, plainArrayLoop } from './loops.js';

const twoAllocations: Place = (values) => {
  const input = allocate(values.length);
  input.set(values);
  return [input, allocate(values.length)];
};

let started: Promise<Pool> | undefined;

export function threaded(options: ConvertArrayOptions = {}): Contender {
  return async (values, { from, to }) => {
    started ??= createPool();
    const pool = await started;
    const [input, out] = halves(pool.allocate(2 * values.length), values);
    const all = { out, ...options };
    return () => pool.convertArray(input, from, to, all);
  };
}

export const doubles: Job = {
  check: convertedWithin(1e-9),
  contenders: {
    [BASELINE]: on(ordinary, (input, out, pair) => pair.loop(input, out)),
    [MODULE_LEVEL]: loops(ordinary, 'x * 1.8 + 32')[MODULE_LEVEL],
    'allocated, fast': converting(allocated, { fast: true }),
    'allocated, exact': converting(allocated),
    'threads, exact': threaded(),
    'two allocations, exact': converting(twoAllocations),
    // The automatic choice runs between the two that it is compared with.
    'forced wasm, fast': converting(ordinary, { fast: true, backend: 'wasm' }),
    'ordinary, fast': converting(ordinary, { fast: true }),
    'fallback, fast': converting(ordinary, { fast: true, backend: 'js' }),
    'forced wasm, exact': converting(ordinary, { backend: 'wasm' }),
    'ordinary, exact': converting(ordinary),
    'fallback, exact': converting(ordinary, { backend: 'js' }),
    'new array, exact':
      (values, { from, to }) =>
      () =>
        convertArray(values, from, to),
    'new array, plain loop': (values, pair) => () => pair.loop(values, new Float64Array(values.length)),
    'Float64Array.map': (values) => () => values.map((c) => c * 1.8 + 32),
    'scalar convert': perValue(
      ({ from, to }) =>
        (x) =>
          convert(x, from, to),
    ),
    converter: perValue(({ from, to }) => converter(from, to)),
    [COPY]: on(ordinary, (input, out) => out.set(input)),
  },
};

export const float32: Job = {
  check: convertedWithin(1e-4),
  contenders: {
    [BASELINE]: onFloat32(float32Loop),
    ordinary: onFloat32((input, out) => convertArray(input, 'C', 'F', { out })),
    fallback: onFloat32((input, out) => convertArray(input, 'C', 'F', { out, backend: 'js' })),
  },
};

function onPlainArray(run: (input: number[], out: Float64Array) => unknown): Contender {
  return (values) => {
    const input: number[] = [];
    for (const x of values) input.push(x);
    const out = new Float64Array(values.length);
    return () => run(input, out);
  };
}

export const plainArray: Job = {
  check: convertedWithin(1e-9),
  contenders: {
    [BASELINE]: onPlainArray(plainArrayLoop),
    ordinary: onPlainArray((input, out) => convertArray(input, 'C', 'F', { out })),
  },
};
