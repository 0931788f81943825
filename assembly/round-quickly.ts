// The usual rounding, to nearest on a step of 1/n, with one division where `round` has two. It guesses a little
// outward, which takes every tie, and checks the guess against the deciding point. The bits are those of `round`.
import { DENOMINATOR, INVERSE } from '../src/kernel/layout';
import { double, HALF, SHIFTER, setting } from './header';

/** 1 + 2^-49 steps to a degree. */
export function outwardInverse(): v128 {
  return f64x2.splat(double(INVERSE) * 1.0000000000000018);
}

/** The step's first 26 bits. With the rest, they multiply a count below 2^26 as exactly as a division would. */
export function stepHigh(): f64 {
  return reinterpret<f64>(reinterpret<i64>(1 / double(DENOMINATOR)) & (-1 << 27));
}

export function stepLow(): f64 {
  return (1 - stepHigh() * double(DENOMINATOR)) / double(DENOMINATOR);
}

/** 2^25 steps. */
export function quickLimit(): v128 {
  return f64x2.splat(33554432 / double(DENOMINATOR));
}

export function guess(y: v128, inverse: v128): v128 {
  return f64x2.sub(f64x2.add(f64x2.mul(y, inverse), setting(SHIFTER)), setting(SHIFTER));
}

/** The lanes in which `count` is a step too far out, or past the limit. */
export function isDoubtful(y: v128, count: v128, limit: v128): v128 {
  const point = f64x2.div(f64x2.sub(f64x2.abs(count), setting(HALF)), setting(DENOMINATOR));
  return f64x2.lt(f64x2.pmin(f64x2.abs(y), limit), point);
}
