// What pack and unpack share. As the CF conventions define it, value = raw × scaleFactor + addOffset.
import { checkFinite, checkFlag, wrongType, wrongValue } from '../checks.js';
import { type ArrayType, isInteger, typeOf } from '../kernel/elements.js';
import { compose, type Line, lineBetween } from '../scales/line.js';
import { exactPlan, type Plan } from '../scales/plan.js';
import { decimal } from '../scales/ratio.js';
import type { Scale } from '../scales/table.js';
import { notAnArray } from './arguments.js';
import type { BackendOption } from './backend.js';
import type { MissingOption } from './gaps.js';

export interface Packing extends MissingOption, BackendOption {
  /** CF's `scale_factor`. 1 unless given. */
  scaleFactor?: number | undefined;
  /** CF's `add_offset`. 0 unless given. */
  addOffset?: number | undefined;
  /** The values are differences. */
  delta?: boolean | undefined;
}

export const PACKING_OPTIONS = ['scaleFactor', 'addOffset', 'missing', 'delta', 'out', 'backend'];

export function checkIntegers(name: string, array: unknown): ArrayType {
  const type = typeOf(array);
  return type && isInteger(type)
    ? type
    : notAnArray(name, array, 'an 8-, 16- or 32-bit integer array such as Int16Array');
}

export function refuseOut({ out }: { out?: unknown }): void {
  if (out !== undefined) wrongType('out', out, 'left out for one value');
}

/** From raw values, stored on the scale `stored`, to values on the scale `wanted`. */
export function unpacking(stored: Scale, wanted: Scale, { scaleFactor = 1, addOffset = 0, delta }: Packing): Line {
  if (!checkFinite('scaleFactor', scaleFactor)) wrongValue('scaleFactor', scaleFactor, 'other than 0');
  const scaling = { slope: decimal(scaleFactor), offset: decimal(checkFinite('addOffset', addOffset)) };
  return compose(scaling, lineBetween(stored, wanted, checkFlag('delta', delta)));
}

/** A plan that is exact for every integer of `width` bytes. */
export function integerPlan(line: Line, width: number): Plan {
  return exactPlan(line, 1n, 256n ** BigInt(Math.max(width, 2)));
}

let last: { key: unknown[]; plan: Plan } | undefined;

/**
 * Returns the last plan if its key is the same. Building one takes microseconds, and a file is often unpacked row by
 * row.
 */
export function reused(job: unknown[], { scaleFactor, addOffset, delta }: Packing, build: () => Plan): Plan {
  const key = [...job, scaleFactor, addOffset, delta];
  if (!last?.key.every((part, i) => part === key[i])) last = { key, plan: build() };
  return last.plan;
}
