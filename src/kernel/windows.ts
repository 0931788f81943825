import type { ArrayType, NumericArray } from './elements.js';
import { CHUNK, WINDOWS } from './kernel.js';

export const WINDOWS_BYTES = /* @__PURE__ */ (() => WINDOWS * CHUNK * 8)();

/** Hands out views of the windows that start at `start`. The last view of each is kept, as most calls want it again. */
export function windowsIn(
  buffer: ArrayBuffer,
  start: number,
): (slot: number, type: ArrayType, length: number) => NumericArray {
  const views: NumericArray[] = [];
  return (slot, type, length) => {
    let view = views[slot];
    if (view?.length !== length || view.constructor !== type) {
      view = new type(buffer, start + slot * CHUNK * 8, length);
      views[slot] = view;
    }
    return view;
  };
}
