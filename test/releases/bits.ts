// Compares the kernels of two packages on hard calls. It runs in browsers too, so it uses nothing of Node's.
import { hardCalls, hardComparisons, resultOf, sensorComparisons } from '../support/hard-calls.js';
import { nearest, PAIRS, SYMBOLS, standsFor } from '../support/oracle.js';
import { firstDifference } from '../support/samples.js';

const RELEASED_MODES = ['halfExpand', 'halfEven', 'floor', 'ceil'];
const CUSTOM = [
  { name: 'short', symbol: 'X', freezing: -12.5, boiling: 52.5 },
  { name: 'long', symbol: 'Y', freezing: 1.2345678, boiling: 987.654321 },
];
const ALL_PAIRS = [
  ...PAIRS,
  ...SYMBOLS.map((symbol) => [symbol, symbol]),
  ...CUSTOM.flatMap((scale) => [
    ['K', scale],
    [scale, 'F'],
  ]),
];

function compared(t, { a, b, options }, backend) {
  const all = { ...options, backend };
  return [t.allClose(a, b, all), ...Object.values(t.compareArrays(a, b, all)), ...t.isClose(a, b, all)];
}

const decimalsOf = (values) =>
  values instanceof Float32Array
    ? Float64Array.from(values, (x) => (Math.abs(x) < 1024 ? nearest(standsFor(x)) : x))
    : values;

/** What `compared` gives, and with `within` also close wherever the package finds the Float32s' decimals close. */
function comparedOnPaper(t, { a, b, options }, backend) {
  const { scales, within } = options;
  if (within === undefined) return compared(t, { a, b, options }, backend);
  const onPaper = t.isClose(decimalsOf(a), decimalsOf(b), { scales, within, backend });
  const flags = t.isClose(a, b, { ...options, backend }).map((flag, i) => flag | onPaper[i]);
  const misses = { mismatches: flags.filter((flag) => !flag).length, firstMismatch: flags.indexOf(0) };
  const tally = { ...t.compareArrays(a, b, { ...options, backend }), ...misses };
  return [!misses.mismatches, ...Object.values(tally), ...flags];
}

/** How many calls were compared, and the first few whose results differ by a bit. */
export function differences(released, ours, seeds) {
  const found = [];
  let calls = 0;
  function check(call, context, run, runReleased = run) {
    const expected = runReleased(released, call, 'wasm');
    for (const backend of ['wasm', 'js']) {
      const difference = firstDifference(run(ours, call, backend), expected);
      if (difference) found.push({ ...context, backend, options: call.options, ...difference });
      calls++;
    }
  }
  for (const [index, [from, to]] of ALL_PAIRS.entries()) {
    const converted = (t, call, backend) => resultOf(t.convertArray, call, from, to, backend);
    for (let seed = 1000 + index; seed < 1000 * (seeds + 1); seed += 1000) {
      for (const call of hardCalls(from, to, seed, RELEASED_MODES)) check(call, { from, to, seed }, converted);
      for (const call of hardComparisons(from, to, seed)) check(call, { seed }, compared);
      for (const call of sensorComparisons(from, to, seed)) check(call, { seed }, compared, comparedOnPaper);
    }
  }
  return { calls, found: found.slice(0, 5) };
}
