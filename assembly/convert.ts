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
  MODE,
  OFFSET,
  SINGLES,
  SPARE,
  UNROUNDED,
} from '../src/kernel/layout';
import { AFFINE, HALF_EXPAND, SPLIT } from '../src/scales/method';
import { affine, numerator, split } from './arithmetic';
import { isRanged, markersEnd, orEqual, outside } from './gaps';
import { address, double, integer, SNAP_MASK, setting, writeConstants } from './header';
import { loadPair, narrow } from './lanes';
import { asReading, round } from './round';

/** Runs the plan and the rounding on `count` values, and writes FILL for gaps. The target holds FLOAT64 or FLOAT32. */
export function convert(source: usize, sourceType: i32, target: usize, targetType: i32, count: i32): void {
  writeConstants();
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
  convertBlocks<T>(source + whole * sizeof<T>(), address(SPARE), width, BLOCK);
  memory.copy(target + whole * width, address(SPARE), rest * width);
}

// One marker or two, which become NaN, are the counts between these.
const NO_GAPS = 0;
const ANY_GAPS = 3;

// Inlining with constants gives a common case a loop with no branches. A copy for every case would be too large.
function convertBlocks<T>(source: usize, target: usize, width: i32, count: i32): void {
  const method = integer(METHOD);
  const mode = integer(MODE);
  let gaps = min(integer(MARKER_COUNT), ANY_GAPS);
  if (isRanged() || (gaps && !F64.isNaN(double(FILL)))) gaps = ANY_GAPS;
  const usual: i32 = sizeof<T>() === 4 ? 4 : 8;

  const singles = isFloat<T>() && mode !== UNROUNDED && integer(SINGLES) !== 0;
  const common = width === usual && method === SPLIT;
  const plain = mode === UNROUNDED;

  if (common && plain && !gaps) {
    inline.always(loop<T>(source, target, usual, count, SPLIT, NO_GAPS));
  } else if (common && plain && gaps === 1) {
    inline.always(loop<T>(source, target, usual, count, SPLIT, 1));
  } else if (sizeof<T>() === 8 && common && plain && gaps === 2) {
    inline.always(loop<T>(source, target, usual, count, SPLIT, 2));
  } else if (isFloat<T>() && width === usual && method === AFFINE && plain && !gaps) {
    inline.always(loop<T>(source, target, usual, count, AFFINE, NO_GAPS));
  } else if (sizeof<T>() === 8 && common && mode === HALF_EXPAND && !gaps && !singles) {
    inline.always(loop<T>(source, target, usual, count, SPLIT, NO_GAPS, HALF_EXPAND));
  } else {
    inline.always(loop<T>(source, target, width, count, method, gaps, mode, singles));
  }
}

function loop<T>(
  source: usize,
  target: usize,
  width: i32,
  count: i32,
  method: i32,
  gaps: i32,
  mode: i32 = UNROUNDED,
  singles: bool = false,
): void {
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
    let y0 = x0;
    let y1 = x1;
    let y2 = x2;
    let y3 = x3;

    if (isFloat<T>() && singles) {
      y0 = inline.always(asReading(x0));
      y1 = inline.always(asReading(x1));
      y2 = inline.always(asReading(x2));
      y3 = inline.always(asReading(x3));
    }

    if (method === AFFINE) {
      y0 = affine(y0, factor, offset);
      y1 = affine(y1, factor, offset);
      y2 = affine(y2, factor, offset);
      y3 = affine(y3, factor, offset);
    } else {
      y0 = numerator(y0, factor, offset, mask);
      y1 = numerator(y1, factor, offset, mask);
      y2 = numerator(y2, factor, offset, mask);
      y3 = numerator(y3, factor, offset, mask);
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

    if (mode !== UNROUNDED) {
      y0 = inline.always(round(y0, mode));
      y1 = inline.always(round(y1, mode));
      y2 = inline.always(round(y2, mode));
      y3 = inline.always(round(y3, mode));
    }

    if (gaps !== NO_GAPS) {
      let marker = setting(MARKERS);
      let gap0 = f64x2.eq(x0, marker);
      let gap1 = f64x2.eq(x1, marker);
      let gap2 = f64x2.eq(x2, marker);
      let gap3 = f64x2.eq(x3, marker);
      for (let at = MARKERS + 8; gaps > 1 && at < lastMarker; at += 8) {
        marker = setting(at);
        gap0 = orEqual(gap0, x0, marker);
        gap1 = orEqual(gap1, x1, marker);
        gap2 = orEqual(gap2, x2, marker);
        gap3 = orEqual(gap3, x3, marker);
        if (gaps === 2) break;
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
  return gaps === ANY_GAPS ? v128.bitselect(setting(FILL), y, gap) : v128.or(y, gap);
}
