// What one would write by hand for each job. Each loop only ever sees one array type. A choice is two
// stores, since some V8s box the result of `x ? NaN : y`.

export function allCloseLoop(a: Float64Array, b: Float64Array): boolean {
  for (let i = 0, n = a.length; i < n; i++) if (!(Math.abs(a[i] - b[i]) < 1e-6 || a[i] === b[i])) return false;
  return true;
}

export function markerLoop(values: Float64Array, out: Float64Array): Float64Array {
  for (let i = 0, n = values.length; i < n; i++) {
    const x = values[i];
    if (x === -9999) out[i] = NaN;
    else out[i] = x * 1.8 + 32;
  }
  return out;
}

/** Hundredths of °C to °F, with the factor folded into the slope. */
export function unpackLoop(raw: Int16Array, out: Float64Array): Float64Array {
  for (let i = 0, n = raw.length; i < n; i++) {
    const x = raw[i];
    if (x === -9999) out[i] = NaN;
    else out[i] = x * 0.018 + 32;
  }
  return out;
}

/**
 * Quicker than the full job: its sum is plain, and it looks for NaN and invalid values only in the totals.
 * With a branch for them, V8 keeps the sum on the stack and the loop is under half as fast.
 */
export function summarizeLoop(values: Float64Array): Record<string, number> {
  let missing = 0;
  let min = Infinity;
  let max = -Infinity;
  let sum = 0;
  for (let i = 0, n = values.length; i < n; i++) {
    const x = values[i];
    if (x === -9999) {
      missing++;
      continue;
    }
    sum += x;
    if (x < min) min = x;
    if (x > max) max = x;
  }
  if (min < -273.15 || !Number.isFinite(sum)) throw new Error('the benchmark has no invalid values');
  const count = values.length - missing;
  return { count, missing, invalid: 0, firstInvalid: -1, min, max, mean: sum / count };
}

export function float32Loop(values: Float32Array, out: Float32Array): Float32Array {
  for (let i = 0, n = values.length; i < n; i++) out[i] = values[i] * 1.8 + 32;
  return out;
}

export function float32MarkerLoop(values: Float32Array, out: Float32Array): Float32Array {
  for (let i = 0, n = values.length; i < n; i++) {
    const x = values[i];
    if (x === -9999) out[i] = NaN;
    else out[i] = x * 1.8 + 32;
  }
  return out;
}

/** It does not look for nulls or strings. */
export function plainArrayLoop(values: number[], out: Float64Array): Float64Array {
  for (let i = 0, n = values.length; i < n; i++) out[i] = values[i] * 1.8 + 32;
  return out;
}

export function allCloseAcrossLoop(a: Float64Array, b: Float64Array): boolean {
  for (let i = 0, n = a.length; i < n; i++) if (!(Math.abs(a[i] - (b[i] * 1.8 + 32)) < 1e-6)) return false;
  return true;
}

export function mismatchesAcrossLoop(a: Float64Array, b: Float64Array): Record<string, number> {
  let mismatches = 0;
  let maxDifference = -1;
  let maxDifferenceAt = -1;
  for (let i = 0, n = a.length; i < n; i++) {
    const difference = Math.abs(a[i] - (b[i] * 1.8 + 32));
    if (!(difference < 1e-6)) mismatches++;
    if (difference > maxDifference) {
      maxDifference = difference;
      maxDifferenceAt = i;
    }
  }
  return { mismatches, maxDifference, maxDifferenceAt };
}

/** °F to hundredths of °C, in one pass. It does not check that they fit. */
export function packLoop(values: Float64Array, out: Int16Array): Int16Array {
  for (let i = 0, n = values.length; i < n; i++) {
    const x = values[i];
    if (Number.isNaN(x)) out[i] = -9999;
    else out[i] = (((x - 32) * (500 / 9) + 32_768.5) | 0) - 32_768;
  }
  return out;
}
