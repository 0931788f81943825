import { BLOCK, FILL, FLOAT64, METHOD, SPARE } from '../src/kernel/layout';
import { AFFINE, DIVIDE, SPLIT } from '../src/scales/method';
import { applyPlan } from './arithmetic';
import { address, double, integer, SHIFTER, setting, writeConstants } from './header';
import { highWords, loadPair, lowWords } from './lanes';

/**
 * Converts `count` floats, and writes the nearest integers, each `width` 2 or 4 bytes long. NaN becomes FILL. The
 * caller has already checked that all of them fit.
 */
export function pack(source: usize, sourceType: i32, target: usize, width: i32, count: i32): void {
  writeConstants();
  if (sourceType === FLOAT64) packAll<f64>(source, target, width, count);
  else packAll<f32>(source, target, width, count);
}

function packAll<T>(source: usize, target: usize, width: i32, count: i32): void {
  const remainder = count % BLOCK;
  const whole = count - remainder;
  packBlocks<T>(source, target, width, whole);
  if (!remainder) return;
  packBlocks<T>(source + whole * sizeof<T>(), address(SPARE), width, BLOCK);
  memory.copy(target + whole * width, address(SPARE), remainder * width);
}

function packBlocks<T>(source: usize, target: usize, width: i32, count: i32): void {
  const method = integer(METHOD);
  if (method === SPLIT) inline.always(loop<T>(source, target, width, count, SPLIT));
  else if (method === DIVIDE) inline.always(loop<T>(source, target, width, count, DIVIDE));
  else inline.always(loop<T>(source, target, width, count, AFFINE));
}

function loop<T>(source: usize, target: usize, width: i32, count: i32, method: i32): void {
  const shifter = setting(SHIFTER);
  const fill = i32x4.splat(<i32>reinterpret<i64>(double(SHIFTER) + double(FILL)));
  for (const end = source + count * sizeof<T>(); source < end; source += BLOCK * sizeof<T>()) {
    const front = inline.always(codes(loadPair<T>(source, 0), loadPair<T>(source, 1), method, shifter, fill));
    const back = inline.always(codes(loadPair<T>(source, 2), loadPair<T>(source, 3), method, shifter, fill));
    if (width === 2) v128.store(target, v128.shuffle<i16>(front, back, 0, 2, 4, 6, 8, 10, 12, 14));
    else {
      v128.store(target, front);
      v128.store(target, back, 16);
    }
    target += BLOCK * width;
  }
}

function codes(first: v128, second: v128, method: i32, shifter: v128, fill: v128): v128 {
  const shifted0 = f64x2.add(inline.always(applyPlan(first, method)), shifter);
  const shifted1 = f64x2.add(inline.always(applyPlan(second, method)), shifter);
  // Finds NaN in four lanes at once: the upper half of a NaN is a NaN as a Float32 too, and that of a valid result is
  // not.
  const high = highWords(shifted0, shifted1);
  return v128.bitselect(lowWords(shifted0, shifted1), fill, f32x4.eq(high, high));
}
