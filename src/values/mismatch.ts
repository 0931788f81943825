// The words with which `assertClose` reports pairs that are not close.
import type { Input } from '../arrays/arguments.js';
import type { CompareOptions } from '../arrays/compare.js';
import type { Operand } from '../arrays/criteria.js';
import { toleranceOf, USUAL_EPSILON } from '../arrays/tolerance.js';
import { applyPlan, asReading, isGap } from '../kernel/arithmetic.js';
import type { Criteria, Side } from '../kernel/kernel.js';
import type { ScaleLike } from '../scales/table.js';
import { formatScale } from '../text/spellings.js';

/** Two compared values, with NaN for a gap. */
export interface Pair {
  readonly index: number;
  readonly actual: number;
  readonly expected: number;
  /** `expected`, on the scale of `actual`. */
  readonly converted: number;
}

/** Reads pairs as the comparison sees them: a marker is a gap, and with `within` a Float32 is its decimal. */
export function pairReader(actual: Input, expected: Operand, criteria: Criteria): (index: number) => Pair {
  function valueAt(values: Operand, index: number, { gaps, singles }: Side): number {
    const value = Number((typeof values === 'object' ? values[index] : values) ?? NaN);
    if (gaps && isGap(value, gaps)) return NaN;
    return singles && criteria.decimalBound ? asReading(value) : value;
  }
  return (index) => {
    const stored = valueAt(expected, index, criteria.b);
    const converted = applyPlan(stored, criteria.tolerance.plan);
    return { index, actual: valueAt(actual, index, criteria.a), expected: stored, converted };
  };
}

export const hasGap = (pair: Pair): boolean => Number.isNaN(pair.actual) || Number.isNaN(pair.expected);
const hasOneGap = (pair: Pair): boolean => Number.isNaN(pair.actual) !== Number.isNaN(pair.expected);
const distanceOf = (pair: Pair): number => Math.abs(pair.actual - pair.converted);
const largerOf = (pair: Pair): number => Math.max(Math.abs(pair.actual), Math.abs(pair.converted));

/** With commas between the thousands. */
export const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

/** The message for arrays that are not close. `flags` has a 0 for each pair that misses, and at least one must. */
export function describeMisses(flags: Uint8Array, pairAt: (index: number) => Pair, options: CompareOptions): string {
  const { epsilon, relative } = toleranceOf(options);
  // With `relative`, each pair has a limit of its own, so the worst is the one that is most times past it.
  const excessOf = (pair: Pair): number =>
    relative ? distanceOf(pair) / Math.max(epsilon, relative * largerOf(pair)) || Infinity : distanceOf(pair);

  const first = flags.indexOf(0);
  let count = 0;
  let loneGaps = 0;
  let firstLoneGap: Pair | undefined;
  let furthest: Pair | undefined;
  for (let index = first; index < flags.length; index++) {
    if (flags[index]) continue;
    const pair = pairAt(index);
    count++;
    if (hasOneGap(pair) && !loneGaps++) firstLoneGap = pair;
    if (!hasGap(pair) && (!furthest || excessOf(pair) > excessOf(furthest))) furthest = pair;
  }

  const worst = furthest ?? firstLoneGap ?? pairAt(first);
  const sentences = [
    `${grouped(count)} of ${grouped(flags.length)} values ${count === 1 ? 'is' : 'are'} not close.`,
    `The worst is at index ${worst.index}: ${describePair(worst, options)}`,
    first !== worst.index && `The first is at index ${first}.`,
    count > 1 && loneGaps && `${grouped(loneGaps)} of them ${loneGaps === 1 ? 'has' : 'have'} a gap on one side.`,
    furthest && firstLoneGap && `At index ${firstLoneGap.index}: ${describeValues(firstLoneGap, options)}.`,
  ];
  return sentences.filter(Boolean).join(' ');
}

/** The two values of a pair that misses, and the rule that they break. */
export function describePair(pair: Pair, options: CompareOptions): string {
  const { scales, epsilon = USUAL_EPSILON, within, relative } = options;
  const values = describeValues(pair, options);
  if (hasGap(pair) && !hasOneGap(pair)) return `${values}. Two gaps are not close, since equalNaN is false.`;
  const unit = unitOf(scales?.[0]);
  const limit = within === undefined ? `less than ${epsilon}${unit}` : `at most ${within}${unit}`;
  const allowed = relative ? `${limit}, or at most ${relative} of the larger` : limit;
  if (hasGap(pair)) return `${values}. Numbers may differ by ${allowed}.`;
  return `${values}. They differ by ${shortDistance(pair, options)}${unit}, and may differ by ${allowed}.`;
}

function describeValues({ actual, expected, converted }: Pair, { scales }: CompareOptions): string {
  const [unit, expectedUnit] = [unitOf(scales?.[0]), unitOf(scales?.[1])];
  const shown = (x: number, inUnit: string): string => (Number.isNaN(x) ? 'a gap' : x + inUnit);
  const conversion = unit !== expectedUnit && Number.isFinite(expected) ? ` (${shown(converted, unit)})` : '';
  return `${shown(actual, unit)}, expected ${shown(expected, expectedUnit)}${conversion}`;
}

function unitOf(scale: ScaleLike | undefined): string {
  return scale === undefined ? '' : ` ${formatScale(scale)}`;
}

/**
 * A pair's distance to ten digits, which hides the noise of the subtraction. It gets more digits if with ten it would
 * seem to be within the limit.
 */
function shortDistance(pair: Pair, options: CompareOptions): number {
  const { epsilon, relative } = toleranceOf(options);
  for (let digits = 10; digits < 17; digits++) {
    const distance = Number(distanceOf(pair).toPrecision(digits));
    if (distance >= epsilon && distance > relative * largerOf(pair)) return distance;
  }
  return distanceOf(pair);
}
