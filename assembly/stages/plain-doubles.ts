// The commonest call, doubles with no gaps and no rounding, in a loop of eight vectors. The loop of four in one-pass.ts
// is as fast in V8, but Firefox runs it an eighth slower.
import { FACTOR, HIGH, LOW, OFFSET } from '../../src/kernel/layout';
import { numerator, split } from '../arithmetic';
import { SNAP_MASK, setting } from '../header';

const PER_ITERATION = 16;

/**
 * Converts by a SPLIT plan. It does only whole groups of PER_ITERATION values, and returns how many values that was.
 */
export function convertPlainDoubles(source: usize, target: usize, count: i32): i32 {
  const factor = setting(FACTOR);
  const offset = setting(OFFSET);
  const mask = setting(SNAP_MASK);
  const high = setting(HIGH);
  const low = setting(LOW);

  const whole = count & -PER_ITERATION;
  for (const end = source + whole * 8; source < end; source += PER_ITERATION * 8, target += PER_ITERATION * 8) {
    // A constant offset is encoded in the load or store. Adding it to the address would take another instruction.
    const m0 = numerator(v128.load(source, 0), factor, offset, mask);
    const m1 = numerator(v128.load(source, 16), factor, offset, mask);
    const m2 = numerator(v128.load(source, 32), factor, offset, mask);
    const m3 = numerator(v128.load(source, 48), factor, offset, mask);
    const m4 = numerator(v128.load(source, 64), factor, offset, mask);
    const m5 = numerator(v128.load(source, 80), factor, offset, mask);
    const m6 = numerator(v128.load(source, 96), factor, offset, mask);
    const m7 = numerator(v128.load(source, 112), factor, offset, mask);
    v128.store(target, split(m0, high, low), 0);
    v128.store(target, split(m1, high, low), 16);
    v128.store(target, split(m2, high, low), 32);
    v128.store(target, split(m3, high, low), 48);
    v128.store(target, split(m4, high, low), 64);
    v128.store(target, split(m5, high, low), 80);
    v128.store(target, split(m6, high, low), 96);
    v128.store(target, split(m7, high, low), 112);
  }
  return whole;
}
