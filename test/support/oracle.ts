// Exact answers in BigInt fractions. It shares no code and no table with src/.

/** Where water freezes and boils. */
export const POINTS = {
  C: ['0', '100'],
  F: ['32', '212'],
  K: ['273.15', '373.15'],
  R: ['491.67', '671.67'],
  Re: ['0', '80'],
  Ro: ['7.5', '60'],
  De: ['150', '0'],
  N: ['0', '33'],
};
export const SYMBOLS = Object.keys(POINTS);
export const PAIRS = SYMBOLS.flatMap((from) => SYMBOLS.filter((to) => to !== from).map((to) => [from, to]));

const fraction = (top, bottom) => (bottom < 0n ? { top: -top, bottom: -bottom } : { top, bottom });
export const plus = (x, y) => fraction(x.top * y.bottom + y.top * x.bottom, x.bottom * y.bottom);
export const minus = (x, y) => fraction(x.top * y.bottom - y.top * x.bottom, x.bottom * y.bottom);
export const times = (x, y) => fraction(x.top * y.top, x.bottom * y.bottom);
export const over = (x, y) => fraction(x.top * y.bottom, x.bottom * y.top);

/** The fraction that a decimal stands for, as it is written. */
export function written(text) {
  const [, whole, decimals = '', power = '0'] = /^(-?\d*)(?:\.(\d+))?(?:e([-+]?\d+))?$/.exec(String(text));
  const shift = Number(power) - decimals.length;
  const top = BigInt(whole + decimals);
  return shift < 0 ? fraction(top, 10n ** BigInt(-shift)) : fraction(top * 10n ** BigInt(shift), 1n);
}

const view = new DataView(new ArrayBuffer(8));

/** The fraction that a finite double holds. */
export function held(x) {
  view.setFloat64(0, Math.abs(x));
  const bits = view.getBigUint64(0);
  const biased = bits >> 52n;
  const significand = ((bits & (2n ** 52n - 1n)) + (biased ? 2n ** 52n : 0n)) * (x < 0 ? -1n : 1n);
  const power = (biased || 1n) - 1075n;
  return power < 0n ? fraction(significand, 1n << -power) : fraction(significand << power, 1n);
}

/** The power of two that is one ulp at this magnitude. */
function ulpPower({ top, bottom }) {
  if (!top) return -1074n;
  const size = top < 0n ? -top : top;
  let power = BigInt(size.toString(2).length - bottom.toString(2).length);
  if (power < 0n ? size << -power < bottom : size < bottom << power) power--;
  return power < -1022n ? -1074n : power - 52n;
}

const inUnits = ({ top, bottom }, power) =>
  power < 0n ? fraction(top << -power, bottom) : fraction(top, bottom << power);

/** The nearest integer, ties to even. */
export function nearestInteger({ top, bottom }) {
  if (top < 0n) return -nearestInteger({ top: -top, bottom });
  const floor = top / bottom;
  const twiceRest = 2n * (top % bottom);
  return twiceRest > bottom || (twiceRest === bottom && floor % 2n) ? floor + 1n : floor;
}

/** The nearest double, built bit by bit. */
export function nearest(x) {
  if (x.top < 0n) return -nearest(fraction(-x.top, x.bottom));
  const power = ulpPower(x);
  view.setBigUint64(0, ((power + 1074n) << 52n) + nearestInteger(inUnits(x, power)));
  return view.getFloat64(0);
}

const fixed = Object.fromEntries(SYMBOLS.map((symbol) => [symbol, POINTS[symbol].map(written)]));
const pointsOf = (scale) => fixed[scale] ?? [written(scale.freezing), written(scale.boiling)];

/** The fraction x, converted by its share of the way from freezing to boiling. */
export function exactly(x, from, to, delta = false) {
  const [freezesFrom, boilsFrom] = pointsOf(from);
  const [freezesTo, boilsTo] = pointsOf(to);
  const share = over(delta ? x : minus(x, freezesFrom), minus(boilsFrom, freezesFrom));
  const rise = times(share, minus(boilsTo, freezesTo));
  return delta ? rise : plus(rise, freezesTo);
}

/** The answer on paper for a number as it prints. */
export const onPaper = (x, from, to, delta = false) => nearest(exactly(written(x), from, to, delta));

/** How far `result` is from the exact conversion of `x`, in ulps of the larger of that and the pair's offset. */
export function ulpError(result, x, from, to, delta = false) {
  const truth = exactly(held(x), from, to, delta);
  const powers = [ulpPower(truth), ulpPower(exactly(held(0), from, to, delta))];
  return Math.abs(nearest(inUnits(minus(held(result), truth), powers[powers[0] > powers[1] ? 0 : 1])));
}

/** The double `steps` places above a nonzero x in magnitude. */
export function step(x, steps) {
  view.setFloat64(0, x);
  view.setBigInt64(0, view.getBigInt64(0) + BigInt(steps));
  return view.getFloat64(0);
}

export const MODES = ['halfExpand', 'halfEven', 'floor', 'ceil', 'halfCeil'];

/** The integer that the fraction rounds to. */
export function toInteger(x, mode = 'halfExpand') {
  const { top, bottom } = x;
  const floor = top / bottom - (top % bottom < 0n ? 1n : 0n);
  const rest = top - floor * bottom;
  if (mode === 'halfEven') return nearestInteger(x);
  if (mode === 'halfCeil') return 2n * rest >= bottom ? floor + 1n : floor;
  if (mode === 'halfExpand') return 2n * rest > bottom || (2n * rest === bottom && top > 0n) ? floor + 1n : floor;
  return mode === 'ceil' && rest ? floor + 1n : floor;
}

/** The fraction that x rounds to under the options `digits` or `step`, and `roundingMode`. */
export function roundedTo(x, { digits, step = `1e-${digits}`, roundingMode }) {
  return times(fraction(toInteger(over(x, written(step)), roundingMode), 1n), written(step));
}

/** The nearest Float32, for a fraction in its normal range. */
export function nearestSingle(x) {
  const power = ulpPower(x) + 29n;
  return x.top ? Number(nearestInteger(inUnits(x, power))) * 2 ** Number(power) : 0;
}

/** The decimal of up to four places that a Float32 below 1,024 is the nearest to, or else the fraction that it holds. */
export function standsFor(single) {
  const decimal = written(single.toFixed(4));
  return Math.abs(single) < 1024 && nearestSingle(decimal) === single ? decimal : held(single);
}

/** Negative, zero or positive, as x is below, equal to or above y. */
export const order = (x, y) => Math.sign(Number(minus(x, y).top));
export const magnitude = ({ top, bottom }) => fraction(top < 0n ? -top : top, bottom);
