// Reduces an exact line to the few doubles that the kernels run. docs/proofs.md has the argument.
import type { Line } from './line.js';
import { AFFINE, DIVIDE, SPLIT } from './method.js';
import { abs, gcd, toNumber } from './ratio.js';

export interface Plan {
  readonly method: number;
  readonly factor: number;
  readonly offset: number;
  readonly high: number;
  readonly low: number;
  /** The power of two by which the constants were divided. For a reading, snap(x · factor) · unit is an integer. */
  readonly unit: number;
}

/** The plan that changes nothing. Its offset is −0, since adding +0 would turn −0 into 0. */
export const COPY: Plan = { method: AFFINE, factor: 1, offset: -0, high: 0, low: 0, unit: 1 };

/** One multiply and one add. */
export function fastPlan({ slope, offset }: Line): Plan {
  if (slope[0] === slope[1] && !offset[0]) return COPY;
  return { method: AFFINE, factor: toNumber(slope), offset: toNumber(offset), high: 0, low: 0, unit: 1 };
}

/**
 * The plan that rounds correctly for every multiple of 1/`grid` up to `bound` in magnitude, which by default is every
 * reading. If the line's constants do not fit a double, it returns the fast plan.
 */
export function exactPlan(line: Line, grid = 10_000n, bound = 100_000n): Plan {
  const [a, b] = line.slope;
  const [p, q] = line.offset;

  // The least D that makes x·A and B integers in (x·A + B) / D.
  let least = (b / gcd(a, b)) * grid;
  least *= q / gcd(p * least, q);

  // D is raised to a multiple just under a power of two. That makes the error of clearing two bits smallest, in ulps of
  // the result.
  let D = least;
  while (8n * D < 7n << bitLength(D)) D += least;
  const A = (D * a) / b;
  const B = (D * p) / q;

  const fast = fastPlan(line);
  if (fast === COPY || (abs(A) | abs(B) | D) >> 50n) return fast;

  // Dividing A, B and D by one power of two is exact, and keeps x · factor from overflowing before the result would.
  const unit = 1n << (bitLength(D) - 1n);
  // The factor is made one ulp too large. A reading times it is then the exact integer or just past it, and clearing
  // two bits gives that integer.
  const lift = 53n - bitLength(A);
  const factor = Number((A << lift) + A / abs(A)) / Number(unit << lift);
  const offset = Number(B) / Number(unit);

  // Splits 1/D into high + low. `high` has as many bits as keep its product with the largest numerator exact.
  const largest = bound * larger(abs(A), D) + abs(B);
  const one = 1n << (bitLength((D << 53n) / largest) - 1n);
  const remainder = one % D;
  const oddPart = least / (least & -least);
  const divides = 5n * oddPart * remainder >= one;
  const step = Number(unit) / Number(one);
  const high = divides ? Number(D) / Number(unit) : Number(one / D) * step;
  const low = divides ? 0 : (Number(remainder) / Number(D)) * step;
  return { method: divides ? DIVIDE : SPLIT, factor, offset, high, low, unit: Number(unit) };
}

function larger(a: bigint, b: bigint): bigint {
  return a < b ? b : a;
}

function bitLength(n: bigint): bigint {
  return BigInt(abs(n).toString(2).length);
}
