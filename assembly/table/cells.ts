// The kernel's cache: a hash table from a cell's bytes to what JS made of it. Each entry takes 64 bytes:
//
//   byte  0 … 23   24 … 27   28       29        30       32 … 63
//         key      tag       outcome  context   length   new text
import { CELLS, KEY_MASKS, MAX_CELLS, SLOTS } from '../../src/tables/kernel/memory';

export const MAX_KEY: usize = 24;
export const MAX_TEXT: usize = 32;

const TAG = 24;
export const OUTCOME = 28;
export const CONTEXT = 29;
export const LENGTH = 30;
export const TEXT = 32;

/** An entry of all zeros, whose outcome is PASSED. It stands for any cell that needs no look-up. */
export const NO_LOOKUP: usize = CELLS;

const SLOT_BITS = 18;

let vacant: usize = 0;
let vacantSlot: usize = 0;

export function clearCache(): void {
  if (vacant) memory.fill(SLOTS, 0, CELLS - SLOTS);
  vacant = CELLS + 64;
  // MAX_KEY bytes of ones, followed by zeros. Loading from the right offset gives the mask for a key of any length.
  memory.fill(KEY_MASKS, 0xff, MAX_KEY);
}

/** Clears the cache if it cannot take `count` more cells. */
export function ensureCapacity(count: i32): void {
  if (vacant + 64 * count > <usize>(CELLS + 64 * MAX_CELLS)) clearCache();
}

/**
 * The cache entry for these bytes in the column that `owner` stands for. If there is none it returns 0, and `keep` may
 * then add it.
 */
export function lookUp(start: usize, length: usize, owner: u32): usize {
  const mask = KEY_MASKS + MAX_KEY - length;
  const a = load<u64>(start) & load<u64>(mask);
  const b = load<u64>(start, 8) & load<u64>(mask, 8);
  const c = load<u64>(start, 16) & load<u64>(mask, 16);
  const tag = (owner << 5) | <u32>length;
  const golden = ((<u64>0x9e3779b9) << 32) | 0x7f4a7c15;
  const mixed = (a + rotl<u64>((b + rotl<u64>(c, 31) + tag) * golden, 29)) * golden;

  let index = <u32>(mixed >> (64 - SLOT_BITS));
  while (true) {
    const slot = SLOTS + 4 * (index++ & ((1 << SLOT_BITS) - 1));
    const cell = load<usize>(slot);
    if (!cell) {
      store<u64>(vacant, a);
      store<u64>(vacant, b, 8);
      store<u64>(vacant, c, 16);
      store<u32>(vacant, tag, TAG);
      vacantSlot = slot;
      return 0;
    }
    const differs = (load<u64>(cell) ^ a) | (load<u64>(cell, 8) ^ b) | (load<u64>(cell, 16) ^ c);
    if (!differs && load<u32>(cell, TAG) === tag) return cell;
  }
}

/** Adds an entry for the cell that the last look-up did not find, and returns its address. */
export function keep(): usize {
  store<usize>(vacantSlot, vacant);
  vacant += 64;
  return vacant - 64;
}
