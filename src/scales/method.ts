// The ways a Plan can be run. The AssemblyScript side imports this file too.

/** x · factor + offset */
export const AFFINE = 0;
/** m · high + m · low, where m = snap(x · factor) + offset and snap clears the last two bits */
export const SPLIT = 1;
/** m / high */
export const DIVIDE = 2;
