// Every mix of the kernel's stages, against the contract in docs/accuracy.md.
import { expect, it } from 'vitest';
import { convert, convertArray } from '../../src/index.js';
import { expectSame } from '../support/backends.js';
import { hardCalls, resultOf } from '../support/hard-calls.js';
import { exactly, nearest, PAIRS, roundedTo, ulpError, written } from '../support/oracle.js';
import { sampleOf } from '../support/sweeps.js';

function isGap(x, Type, { missing = [], validRange }) {
  const stored = (limit) => (Type === Float32Array && Math.abs(limit) < 3e38 ? Math.fround(limit) : limit);
  // A double also matches a marker that was widened from a Float32.
  const markers = [missing].flat().flatMap((marker) => [marker, Math.fround(marker)]);
  return markers.includes(x) || (validRange && !(x >= stored(validRange[0]) && x <= stored(validRange[1])));
}

/** The decimal that a Float32 stands for when it is rounded. */
function decimalOf(x) {
  const decimal = Number(x.toFixed(4));
  return Math.abs(x) < 1024 && Math.fround(decimal) === x ? decimal : x;
}

/** The oracle's answer, or where the contract names no single double, that of `convert` held to the contract's bound. */
function answer(x, from, to, { digits, step, roundingMode, delta, fast }) {
  const rounding = { digits, step, roundingMode };
  const rounded = (y) => nearest(roundingMode ? roundedTo(y, rounding) : y);
  const isReading = Math.abs(x) < 1e5 && Number(x.toFixed(4)) === x;
  if (isReading && !fast) return rounded(exactly(written(x), from, to, delta)) + 0;
  const y = convert(x, from, to, { delta, fast });
  if (Math.abs(x) < 1e290) expect(ulpError(y, x, from, to, delta)).toBeLessThanOrEqual(8);
  if (!roundingMode) return y;
  const hasFewDigits = Math.abs(y) < 10 ** (14 - (digits ?? 4));
  return hasFewDigits ? rounded(written(y)) + 0 : convert(x, from, to, { delta, ...rounding });
}

it.each(sampleOf(PAIRS, 3))('converts hard values from %s to %s under any mix of options', (from, to) => {
  for (const call of hardCalls(from, to, 1 + PAIRS.findIndex((pair) => `${pair}` === `${[from, to]}`))) {
    const { values, options, Out } = call;
    const countsAsDecimal = values instanceof Float32Array && options.roundingMode;
    const expected = Out.from(values, (x) => {
      if (isGap(x, values.constructor, options)) return options.missingAs;
      return answer(countsAsDecimal ? decimalOf(x) : x, from, to, options);
    });
    // Only a rounded result is promised not to be −0.
    const signed = (results) => (options.roundingMode ? results : results.map((y) => y + 0));
    const context = `${values.constructor.name} ${JSON.stringify(options)}`;
    const [wasm, js] = ['wasm', 'js'].map((backend) => resultOf(convertArray, call, from, to, backend));
    expectSame(signed(wasm), signed(expected), context);
    expectSame(js, wasm, context);
  }
});
