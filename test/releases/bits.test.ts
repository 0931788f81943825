// No result of the kernels differs from the latest release's by a bit.
import { expect, it } from 'vitest';
import { releaseFolder } from '../../scripts/releases.js';
import { hardCalls, resultOf } from '../support/hard-calls.js';
import { PAIRS, SYMBOLS } from '../support/oracle.js';
import { ROOT } from '../support/processes.js';
import { firstDifference } from '../support/samples.js';
import { load } from './run.js';

const SEEDS = Number(process.env.THERMOCAST_SEEDS ?? 8);
const [released, ours] = [releaseFolder(), ROOT].map((folder) => load(folder).convertArray);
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

it.for(ALL_PAIRS.map((pair, index) => [...pair, index]))('keeps the bits from %o to %o', ([from, to, index]) => {
  for (let seed = 1; seed <= SEEDS; seed++) {
    for (const call of hardCalls(from, to, 1000 * seed + index)) {
      const expected = resultOf(released, call, from, to, 'wasm');
      for (const backend of ['wasm', 'js']) {
        const difference = firstDifference(resultOf(ours, call, from, to, backend), expected);
        expect(difference, `${backend} ${JSON.stringify(call.options)}`).toBeUndefined();
      }
    }
  }
});
