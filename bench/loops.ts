// What one would write by hand for each job. Each loop only ever sees one array type.
import { MARKER } from './inputs.js';

export function allCloseLoop(a: Float64Array, b: Float64Array): boolean {
  for (let i = 0, n = a.length; i < n; i++) if (!(Math.abs(a[i] - b[i]) < 1e-6 || a[i] === b[i])) return false;
  return true;
}

export function markerLoop(values: Float64Array, out: Float64Array): Float64Array {
  for (let i = 0, n = values.length; i < n; i++) {
    const x = values[i];
    out[i] = x === -9999 ? NaN : x * 1.8 + 32;
  }
  return out;
}

/** Hundredths of °C to °F, with the factor folded into the slope. */
export function unpackLoop(raw: Int16Array, out: Float64Array): Float64Array {
  for (let i = 0, n = raw.length; i < n; i++) {
    const x = raw[i];
    out[i] = x === -9999 ? NaN : x * 0.018 + 32;
  }
  return out;
}

/** With a plain sum, which is quicker and less accurate than thermocast's. */
export function summarizeLoop(values: Float64Array): Record<string, number> {
  let missing = 0;
  let invalid = 0;
  let firstInvalid = -1;
  let min = Infinity;
  let max = -Infinity;
  let sum = 0;
  for (let i = 0, n = values.length; i < n; i++) {
    const x = values[i];
    if (x >= -273.15 && x < Infinity) {
      sum += x;
      if (x < min) min = x;
      if (x > max) max = x;
    } else if (x === MARKER || Number.isNaN(x)) missing++;
    else if (!invalid++) firstInvalid = i;
  }
  const count = values.length - missing - invalid;
  return { count, missing, invalid, firstInvalid, min, max, mean: sum / count };
}
