import {
  BLOCK,
  EPSILON,
  EQUAL_NAN,
  FACTOR,
  HIGH,
  LOW,
  METHOD,
  OFFSET,
  RELATIVE,
  RESULTS,
  SPARE,
  STOP_AT_MISS,
  TALLY,
  WRITE_FLAGS,
} from '../src/kernel/layout';
import { applyPlanWith } from './arithmetic';
import { address, double, integer, SNAP_MASK, setting, writeConstants } from './header';
import { blockBits, loadPair } from './lanes';
import { AS_IT_IS, allBelow, distance, nearRun } from './near';

const FIRST_MISS = RESULTS;
const MAX_DIFFERENCE = RESULTS + 8;
const MAX_DIFFERENCE_AT = RESULTS + 16;

/** How many values at least get every rule, once one has needed more than epsilon. */
const STRETCH = 128;

/**
 * Compares `count` doubles at `a` with those at `b`, after running the plan on `b` if `converts`.
 * Returns the number of misses seen. For TALLY, RESULTS holds the first miss, the largest difference
 * and its index, all of which the caller sets to −1 beforehand.
 */
export function compare(a: usize, b: usize, flags: usize, count: i32, task: i32, converts: bool): i32 {
  writeConstants();
  const method = converts ? integer(METHOD) : AS_IT_IS;
  let misses: i32 = 0;
  if (task === WRITE_FLAGS) return judge(a, b, flags, 0, count, task, method, 0);
  let stretch = STRETCH / 2;
  for (let start = 0; start < count && !(misses && task === STOP_AT_MISS); start += stretch) {
    // A tally may pass over only what sets no record. The added bit makes "below" mean "at most".
    const record = reinterpret<f64>(load<i64>(address(MAX_DIFFERENCE)) + 1);
    const limit = task === TALLY ? min(double(EPSILON), record) : double(EPSILON);
    const near = nearRun(a + 8 * start, b + 8 * start, count - start, limit, method);
    start += near;
    // Where near runs are short, looking for them is a waste.
    stretch = near < STRETCH ? 2 * stretch : STRETCH;
    misses = judge(a, b, flags, start, min(start + stretch, count), task, method, misses);
  }
  return misses;
}

/** Applies every rule from `start` to `end`, and returns `misses` with those that it finds. */
function judge(a: usize, b: usize, flags: usize, start: i32, end: i32, task: i32, method: i32, misses: i32): i32 {
  const epsilon = setting(EPSILON);
  const factor = setting(FACTOR);
  const offset = setting(OFFSET);
  const mask = setting(SNAP_MASK);
  const high = setting(HIGH);
  const low = setting(LOW);
  let i = start;
  for (a += 8 * i, b += 8 * i; i < end; i += BLOCK, a += 8 * BLOCK, b += 8 * BLOCK) {
    const a0 = loadPair<f64>(a, 0);
    const a1 = loadPair<f64>(a, 1);
    const a2 = loadPair<f64>(a, 2);
    const a3 = loadPair<f64>(a, 3);
    let b0 = loadPair<f64>(b, 0);
    let b1 = loadPair<f64>(b, 1);
    let b2 = loadPair<f64>(b, 2);
    let b3 = loadPair<f64>(b, 3);
    if (method !== AS_IT_IS) {
      b0 = inline.always(applyPlanWith(b0, method, factor, offset, mask, high, low));
      b1 = inline.always(applyPlanWith(b1, method, factor, offset, mask, high, low));
      b2 = inline.always(applyPlanWith(b2, method, factor, offset, mask, high, low));
      b3 = inline.always(applyPlanWith(b3, method, factor, offset, mask, high, low));
    }
    const d0 = distance(a0, b0);
    const d1 = distance(a1, b1);
    const d2 = distance(a2, b2);
    const d3 = distance(a3, b3);

    // Bit k is set if value k misses. Most blocks are within epsilon, and need no other rule.
    let missed: i32 = 0;
    if (!allBelow(d0, d1, d2, d3, epsilon)) {
      const close = inline.always(blockBits(isClose(a0, b0), isClose(a1, b1), isClose(a2, b2), isClose(a3, b3)));
      missed = ~close & ((1 << min(end - i, BLOCK)) - 1);
      if (missed) {
        if (!misses) store<f64>(address(FIRST_MISS), <f64>(i + ctz(missed)));
        misses += popcnt(missed);
        if (task === STOP_AT_MISS) break;
      }
    }

    if (task === WRITE_FLAGS) {
      inline.always(writeFlags(flags + i, ~missed, end - i));
    } else if (task === TALLY) {
      const record = setting(MAX_DIFFERENCE);
      const largest = f64x2.pmax(f64x2.pmax(f64x2.pmax(f64x2.pmax(record, d0), d1), d2), d3);
      if (i64x2.bitmask(f64x2.gt(largest, record))) inline.always(noteRecord(d0, d1, d2, d3, i, end));
    }
  }
  return misses;
}

function isClose(a: v128, b: v128): v128 {
  const d = distance(a, b);
  const larger = f64x2.pmax(f64x2.abs(a), f64x2.abs(b));
  const finite = f64x2.lt(larger, f64x2.splat(Infinity));
  const relative = v128.and(finite, f64x2.le(d, f64x2.mul(setting(RELATIVE), larger)));
  const close = v128.or(f64x2.eq(a, b), v128.or(f64x2.lt(d, setting(EPSILON)), relative));
  const bothNaN = v128.and(f64x2.ne(a, a), f64x2.ne(b, b));
  return v128.or(close, v128.and(bothNaN, f64x2.ne(setting(EQUAL_NAN), f64x2.splat(0))));
}

function writeFlags(at: usize, bits: i32, room: i32): void {
  // Byte k keeps bit k, and is then cut down to 0 or 1.
  const picked = v128.and(i8x16.splat(<i8>bits), i8x16(1, 2, 4, 8, 16, 32, 64, -128, 0, 0, 0, 0, 0, 0, 0, 0));
  let bytes = i64x2.extract_lane(i8x16.min_u(picked, i8x16.splat(1)), 0);
  if (room >= BLOCK) store<u64>(at, bytes);
  else for (let k = 0; k < room; k++, bytes >>= 8) store<u8>(at + k, <u8>bytes);
}

function noteRecord(d0: v128, d1: v128, d2: v128, d3: v128, start: i32, count: i32): void {
  v128.store(address(SPARE), d0);
  v128.store(address(SPARE), d1, 16);
  v128.store(address(SPARE), d2, 32);
  v128.store(address(SPARE), d3, 48);
  for (let k = 0; k < BLOCK && start + k < count; k++) {
    const d = double(SPARE + 8 * k);
    if (d > double(MAX_DIFFERENCE)) {
      store<f64>(address(MAX_DIFFERENCE), d);
      store<f64>(address(MAX_DIFFERENCE_AT), <f64>(start + k));
    }
  }
}
