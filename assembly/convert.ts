import {
  BLOCK,
  FACTOR,
  FILL,
  FLOAT32,
  FLOAT64,
  HIGH,
  INT16,
  LOW,
  MARKER_COUNT,
  MARKERS,
  METHOD,
  OFFSET,
  SNAP_MASK,
  SPARE,
} from '../src/kernel/layout';
import { AFFINE, DIVIDE, SPLIT } from '../src/scales/method';
import { affine, numerator, split } from './arithmetic';
import { isRanged, markersEnd, orEqual, outside } from './gaps';
import { loadPair, narrow, setting } from './lanes';

/** Runs the plan on `count` values, and writes FILL for gaps. The target holds FLOAT64 or FLOAT32. */
export function convert(source: usize, sourceType: i32, target: usize, targetType: i32, count: i32): void {
  const width: i32 = targetType === FLOAT64 ? 8 : 4;
  if (sourceType === FLOAT64) convertAll<f64>(source, target, width, count);
  else if (sourceType === FLOAT32) convertAll<f32>(source, target, width, count);
  else if (sourceType === INT16) convertAll<i16>(source, target, width, count);
  else convertAll<u16>(source, target, width, count);
}

function convertAll<T>(source: usize, target: usize, width: i32, count: i32): void {
  const rest = count % BLOCK;
  const whole = count - rest;
  convertBlocks<T>(source, target, width, whole);
  if (!rest) return;
  convertBlocks<T>(source + whole * sizeof<T>(), SPARE, width, BLOCK);
  memory.copy(target + whole * width, SPARE, rest * width);
}

const NO_GAPS = 0;
/** One marker, which becomes NaN. */
const ONE_MARKER = 1;
const ANY_GAPS = 2;

// Inlining with constants gives a common case a loop with no branches. A copy for every case would be too large.
function convertBlocks<T>(source: usize, target: usize, width: i32, count: i32): void {
  const method = load<i32>(METHOD);
  const markers = load<i32>(MARKER_COUNT);
  let gaps = ANY_GAPS;
  if (!isRanged() && !markers) gaps = NO_GAPS;
  if (!isRanged() && markers === 1 && F64.isNaN(load<f64>(FILL))) gaps = ONE_MARKER;

  if (sizeof<T>() === 8 && width === 8 && gaps === NO_GAPS && method !== DIVIDE) {
    if (method === SPLIT) inline.always(loop<T>(source, target, 8, count, SPLIT, NO_GAPS));
    else inline.always(loop<T>(source, target, 8, count, AFFINE, NO_GAPS));
  } else if (width === 8 && gaps === ONE_MARKER && method === SPLIT) {
    inline.always(loop<T>(source, target, 8, count, SPLIT, ONE_MARKER));
  } else {
    loop<T>(source, target, width, count, method, gaps);
  }
}

function loop<T>(source: usize, target: usize, width: i32, count: i32, method: i32, gaps: i32): void {
  const factor = setting(FACTOR);
  const offset = setting(OFFSET);
  const high = setting(HIGH);
  const low = setting(LOW);
  const mask = setting(SNAP_MASK);
  const lastMarker = markersEnd();
  const ranged = isRanged();

  for (const end = source + count * sizeof<T>(); source < end; source += BLOCK * sizeof<T>()) {
    const x0 = loadPair<T>(source, 0);
    const x1 = loadPair<T>(source, 1);
    const x2 = loadPair<T>(source, 2);
    const x3 = loadPair<T>(source, 3);
    let y0: v128, y1: v128, y2: v128, y3: v128;

    if (method === AFFINE) {
      y0 = affine(x0, factor, offset);
      y1 = affine(x1, factor, offset);
      y2 = affine(x2, factor, offset);
      y3 = affine(x3, factor, offset);
    } else {
      y0 = numerator(x0, factor, offset, mask);
      y1 = numerator(x1, factor, offset, mask);
      y2 = numerator(x2, factor, offset, mask);
      y3 = numerator(x3, factor, offset, mask);
      if (method === SPLIT) {
        y0 = split(y0, high, low);
        y1 = split(y1, high, low);
        y2 = split(y2, high, low);
        y3 = split(y3, high, low);
      } else {
        y0 = f64x2.div(y0, high);
        y1 = f64x2.div(y1, high);
        y2 = f64x2.div(y2, high);
        y3 = f64x2.div(y3, high);
      }
    }

    if (gaps !== NO_GAPS) {
      let marker = setting(MARKERS);
      let gap0 = f64x2.eq(x0, marker);
      let gap1 = f64x2.eq(x1, marker);
      let gap2 = f64x2.eq(x2, marker);
      let gap3 = f64x2.eq(x3, marker);
      for (let at = MARKERS + 8; gaps === ANY_GAPS && at < lastMarker; at += 8) {
        marker = setting(at);
        gap0 = orEqual(gap0, x0, marker);
        gap1 = orEqual(gap1, x1, marker);
        gap2 = orEqual(gap2, x2, marker);
        gap3 = orEqual(gap3, x3, marker);
      }
      if (gaps === ANY_GAPS && ranged) {
        gap0 = v128.or(gap0, outside(x0));
        gap1 = v128.or(gap1, outside(x1));
        gap2 = v128.or(gap2, outside(x2));
        gap3 = v128.or(gap3, outside(x3));
      }
      y0 = filled(y0, gap0, gaps);
      y1 = filled(y1, gap1, gaps);
      y2 = filled(y2, gap2, gaps);
      y3 = filled(y3, gap3, gaps);
    }

    if (width === 8) {
      v128.store(target, y0);
      v128.store(target, y1, 16);
      v128.store(target, y2, 32);
      v128.store(target, y3, 48);
    } else {
      v128.store(target, narrow(y0, y1));
      v128.store(target, narrow(y2, y3), 16);
    }
    target += BLOCK * width;
  }
}

function filled(y: v128, gap: v128, gaps: i32): v128 {
  // A lane of ones is a NaN, and OR is one instruction where a select is three.
  return gaps === ONE_MARKER ? v128.or(y, gap) : v128.bitselect(setting(FILL), y, gap);
}
