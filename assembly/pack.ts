import { BLOCK, FILL, FLOAT64, LEAST, MARKER_COUNT, MARKERS, METHOD, MOST, SPARE } from '../src/kernel/layout';
import { SPLIT } from '../src/scales/method';
import { applyPlan } from './arithmetic';
import { markersEnd } from './gaps';
import { address, double, integer, setting, writeConstants } from './header';
import { highWords, loadPair, lowWords } from './lanes';

/** 1.5 · 2^52. Adding it rounds to the nearest integer, ties to even, and leaves that in the low bits. */
const SHIFTER: f64 = 6755399441055744;

/**
 * Runs the plan on `count` floats, and writes the nearest integers, of `width` 2 or 4 bytes; NaN becomes FILL.
 * Returns false, with rubbish in the target, if any is a gap. LEAST..MOST is the range of an integer type, and
 * every marker is one of its integers.
 */
export function pack(source: usize, sourceType: i32, target: usize, width: i32, count: i32): bool {
  writeConstants();
  return sourceType === FLOAT64
    ? packAll<f64>(source, target, width, count)
    : packAll<f32>(source, target, width, count);
}

function packAll<T>(source: usize, target: usize, width: i32, count: i32): bool {
  const rest = count % BLOCK;
  const whole = count - rest;
  const fits = packBlocks<T>(source, target, width, whole);
  if (!rest || !fits) return fits;
  // What lies past the end might not fit, so the last value takes its place.
  const spare = address(SPARE);
  for (let i = 0; i < BLOCK; i++)
    store<T>(spare + i * sizeof<T>(), load<T>(source + min(whole + i, count - 1) * sizeof<T>()));
  if (!packBlocks<T>(spare, spare, width, BLOCK)) return false;
  memory.copy(target + whole * width, spare, rest * width);
  return true;
}

function packBlocks<T>(source: usize, target: usize, width: i32, count: i32): bool {
  const method = integer(METHOD);
  const several = integer(MARKER_COUNT) > 1;
  if (method === SPLIT && width === 2 && !several)
    return inline.always(loop<T>(source, target, 2, count, SPLIT, false));
  return inline.always(loop<T>(source, target, width, count, method, several));
}

// Codes are counted from LEAST here, so one fits if its bits beyond the type's are still the shifter's.
function loop<T>(source: usize, target: usize, width: i32, count: i32, method: i32, several: bool): bool {
  const shifter = f64x2.splat(SHIFTER - double(LEAST));
  const shifterHigh = highWords(shifter, shifter);
  const beyond = v128.not(codeOf(MOST, shifter));
  const fill = codeOf(FILL, shifter);
  const least = i32x4.splat(<i32>double(LEAST));
  const lastMarker = markersEnd();
  let faults = i32x4.splat(0);
  let fills = i32x4.splat(0);
  let anyAbsent = i32x4.splat(0);

  for (const end = source + count * sizeof<T>(); source < end; source += 4 * sizeof<T>(), target += 4 * width) {
    const x0 = loadPair<T>(source, 0);
    const x1 = loadPair<T>(source, 1);
    const shifted0 = f64x2.add(inline.always(applyPlan(x0, method)), shifter);
    const shifted1 = f64x2.add(inline.always(applyPlan(x1, method)), shifter);
    const codes = lowWords(shifted0, shifted1);
    const absent = lowWords(f64x2.ne(x0, x0), f64x2.ne(x1, x1));

    let fault = v128.or(v128.xor(highWords(shifted0, shifted1), shifterHigh), v128.and(codes, beyond));
    for (let at = MARKERS + 8; several && at < lastMarker; at += 8) {
      fault = v128.or(fault, i32x4.eq(codes, codeOf(at, shifter)));
    }
    faults = v128.or(faults, v128.andnot(fault, absent));
    fills = v128.or(fills, v128.andnot(i32x4.eq(codes, fill), absent));
    anyAbsent = v128.or(anyAbsent, absent);

    const stored = i32x4.add(v128.bitselect(fill, codes, absent), least);
    if (width === 4) v128.store(target, stored);
    else v128.store64_lane(target, v128.shuffle<i16>(stored, stored, 0, 2, 4, 6, 0, 2, 4, 6), 0);
  }
  // FILL is the first marker, if there is one.
  return !v128.any_true(v128.or(faults, integer(MARKER_COUNT) ? fills : anyAbsent));
}

/** A field's code, in all four lanes. */
function codeOf(field: i32, shifter: v128): v128 {
  const shifted = f64x2.add(setting(field), shifter);
  return lowWords(shifted, shifted);
}
