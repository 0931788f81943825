// From a variable's attributes to the kernel's settings.
import type { Marker } from '../arrays/gaps.js';
import { integerPlan, unpacking } from '../arrays/packing.js';
import { tagOf } from '../checks.js';
import type { ArrayType } from '../kernel/elements.js';
import type { Gaps } from '../kernel/kernel.js';
import { planFor } from '../scales/pair.js';
import { exactPlan, type Plan } from '../scales/plan.js';
import type { Scale } from '../scales/table.js';
import { type Attributes, elementsOf, NAMES } from './attributes.js';
import { readDelta } from './delta.js';
import { minimalGaps, readMarkers } from './missing.js';
import { checkNearMisses } from './near-misses.js';
import { readScaling } from './scaling.js';
import { readStorage, type Storage, type StoredType } from './storage.js';
import { readScale } from './units.js';
import { readValidRange } from './valid-range.js';

export interface Request {
  /** The element type of the values, with Float64Array for a plain array and for bigints. */
  readonly type: ArrayType;
  /**
   * The element type that the variable has in its dataset, such as int16. Undefined for a plain array with no `stored`.
   */
  readonly declared: StoredType | undefined;
  readonly to: Scale;
  readonly delta: unknown;
}

export interface Decoding {
  readonly storage: Storage;
  readonly markers: readonly Marker[];
  readonly plan: Plan;
  readonly gaps: Gaps | undefined;
}

let last: { key: unknown[]; decoding: Decoding } | undefined;

/**
 * The decoding for these attributes. The last one is cached, as a variable is often decoded chunk by chunk. The cache
 * compares the attributes' contents, since a caller may edit them.
 */
export function decodingFor(attributes: Attributes, request: Request): Decoding {
  checkNearMisses(attributes, request.declared);
  const key: unknown[] = [request.type, request.declared, request.to, request.delta];
  for (const name of NAMES) {
    const value = attributes[name];
    if (typeof value !== 'object' || !value) key.push(value);
    else {
      const elements = elementsOf(value);
      key.push(NAMES, tagOf(value), elements.length);
      for (let i = 0; i < elements.length; i++) key.push(elements[i]);
    }
  }
  if (!last || !isSame(last.key, key)) last = { key, decoding: readDecoding(attributes, request) };
  return last.decoding;
}

function isSame(a: unknown[], b: unknown[]): boolean {
  return a.length === b.length && a.every((part, i) => Object.is(part, b[i]));
}

function readDecoding(attributes: Attributes, { type, declared, to, delta: asked }: Request): Decoding {
  const from = readScale(attributes);
  const delta = readDelta(attributes, asked, from, to);
  const storage = readStorage(attributes, declared);
  const scaling = readScaling(attributes);
  const markers = readMarkers(attributes, storage);
  const range = readValidRange(attributes, storage, scaling, declared !== undefined);

  // These are the same plans that `unpack` and `convertArray` use, so that the same settings give the same bits.
  const line = unpacking(from, to, { ...scaling, delta });
  const floatPlan = (): Plan => (scaling ? exactPlan(line) : planFor(from, to, delta));
  const plan = storage.integer ? integerPlan(line, storage.type.BYTES_PER_ELEMENT) : floatPlan();
  return { storage, markers, plan, gaps: minimalGaps(markers, range, storage, type) };
}
