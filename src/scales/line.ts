import { add, decimal, divide, multiply, type Ratio, subtract } from './ratio.js';
import type { Scale } from './table.js';

/** result = x · slope + offset, exactly. */
export interface Line {
  readonly slope: Ratio;
  readonly offset: Ratio;
}

/** The conversion from one scale to another; of differences if `delta`. */
export function lineBetween(from: Scale, to: Scale, delta: boolean): Line {
  const slope = divide(span(to), span(from));
  return { slope, offset: delta ? [0n, 1n] : subtract(decimal(to.freezing), multiply(decimal(from.freezing), slope)) };
}

export function evaluate({ slope, offset }: Line, x: Ratio): Ratio {
  return add(multiply(x, slope), offset);
}

/** `first`, then `second`. */
export function compose(first: Line, second: Line): Line {
  return { slope: multiply(first.slope, second.slope), offset: evaluate(second, first.offset) };
}

export function invert({ slope, offset }: Line): Line {
  return { slope: divide([1n, 1n], slope), offset: divide([-offset[0], offset[1]], slope) };
}

function span(scale: Scale): Ratio {
  return subtract(decimal(scale.boiling), decimal(scale.freezing));
}
