// Converts an array, a batch at a time, through the stages that its options need:
//
//   source → [integers to floats] → [blank the gaps] → [a Float32 to its decimal] → convert, or convert and round
//          → [fill the gaps] → target
//
// Each stage is one short loop, and a batch stays in the first-level cache between them. So the costs of options add
// up, and no mix of them is much slower than its parts. A stage takes a whole number of blocks, and the last one
// writes floats of the target's `width` in bytes.
//
//   buffer    written by                                      read by
//   FLOATS    integersToFloats                                all that would read the source
//   BLANKED   blankGaps, in place after its first marker      the next stage
//   DOUBLES   recoverDecimals; runPlan before `round`;        the next stage, which may write DOUBLES again
//             whatever comes before fillGaps
//   SPARE     the last stage, for a block that is not whole   the copy to the target
//
// A stage's input and output may be the same buffer, unless it widens the values. So it must read a block before it
// writes that block, and if it can stop early, must check the whole block first.
import {
  BATCH,
  BLANKED,
  BLOCK,
  DOUBLES,
  FLOAT32,
  FLOAT64,
  FLOATS,
  INT16,
  MODE,
  SINGLES,
  SPARE,
  UNROUNDED,
} from '../src/kernel/layout';
import { hasFill } from './gaps';
import { address, integer, writeConstants } from './header';
import { blankGaps, fillGaps } from './stages/blank';
import { integersToFloats, recoverDecimals } from './stages/floats';
import { convertInOnePass } from './stages/one-pass';
import { runPlan } from './stages/plan';
import { round } from './stages/round';
import { canRoundByAdding, roundByAdding } from './stages/round-by-adding';
import { roundQuickly } from './stages/round-quickly';
import { setUpQuickRounding } from './stages/round-quickly-setup';

/** Converts and rounds `count` values, and writes FILL for gaps. The target holds FLOAT64 or FLOAT32. */
export function convert(source: usize, sourceType: i32, target: usize, targetType: i32, count: i32): void {
  writeConstants();
  if (isRounded()) setUpQuickRounding();
  const width: i32 = targetType === FLOAT64 ? 8 : 4;
  if (sourceType === FLOAT64) convertAll<f64>(source, target, width, count);
  else if (sourceType === FLOAT32) convertAll<f32>(source, target, width, count);
  else if (sourceType === INT16) convertAll<i16>(source, target, width, count);
  else convertAll<u16>(source, target, width, count);
}

function convertAll<T>(source: usize, target: usize, width: i32, count: i32): void {
  const whole = count & -BLOCK;
  const done = isRounded() ? 0 : convertInOnePass<T>(source, target, width, whole);
  for (let at = done; at < whole; at += BATCH) {
    convertBatch<T>(source + at * sizeof<T>(), target + at * width, width, min(whole - at, BATCH));
  }
  if (whole === count) return;
  convertBatch<T>(source + whole * sizeof<T>(), address(SPARE), width, BLOCK);
  memory.copy(target + whole * width, address(SPARE), (count - whole) * width);
}

function convertBatch<T>(source: usize, target: usize, width: i32, count: i32): void {
  if (!isFloat<T>()) convertBatch<f32>(integersToFloats<T>(source, address(FLOATS), count), target, width, count);
  else if (!hasFill()) convertFloats<T>(source, target, width, count);
  else {
    // The results go to a scratch buffer first. `fillGaps` must still read the source, and the target may be the
    // source.
    convertFloats<T>(source, address(DOUBLES), 8, count);
    fillGaps<T>(source, address(DOUBLES), target, width, count);
  }
}

function convertFloats<T>(source: usize, target: usize, width: i32, count: i32): void {
  const values = blankGaps<T>(source, address(BLANKED), count);
  if (!isRounded()) runPlan<T>(values, target, width, count);
  else if (!integer(SINGLES)) convertAndRound<T>(values, target, width, count);
  else convertAndRound<f64>(recoverDecimals<T>(values, address(DOUBLES), count), target, width, count);
}

function convertAndRound<T>(values: usize, target: usize, width: i32, count: i32): void {
  const done = canRoundByAdding()
    ? roundByAdding<T>(values, target, width, count)
    : roundQuickly<T>(values, target, width, count);
  if (done === count) return;
  const results = address(DOUBLES + 8 * done);
  runPlan<T>(values + done * sizeof<T>(), results, 8, count - done);
  round(results, target + done * width, width, count - done);
}

function isRounded(): bool {
  return integer(MODE) !== UNROUNDED;
}
