// The ways a Plan can be run, and its result rounded. The AssemblyScript side imports this file too.

/** x · factor + offset */
export const AFFINE = 0;
/** m · high + m · low, where m = snap(x · factor) + offset and snap clears the last two bits */
export const SPLIT = 1;
/** m / high */
export const DIVIDE = 2;

// The rounding modes. All but FLOOR and CEIL round to the nearest, and differ only on a tie.
export const HALF_EXPAND = 0;
export const HALF_EVEN = 1;
export const FLOOR = 2;
export const CEIL = 3;
export const HALF_CEIL = 4;
