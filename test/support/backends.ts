import { describe, expect, it } from 'vitest';
import { chooseKernel } from '../../src/arrays/backend.js';
import { allocate } from '../../src/index.js';
import { CHUNK } from '../../src/kernel/kernel.js';
import { BATCH } from '../../src/kernel/layout.js';
import { ownerOf } from '../../src/kernel/memory.js';
import { firstDifference } from './samples.js';
import { sweep } from './sweeps.js';

export { CHUNK };

const around = (edge) => [-9, -8, -2, -1, 0, 1, 2, 7, 8].map((by) => edge + by);

/** Lengths on each side of every vector, block, batch and window boundary. */
export const LENGTHS = [
  ...Array.from({ length: 35 }, (_, i) => i),
  ...[64, BATCH, 1024].flatMap(around),
  ...sweep([CHUNK, 2 * CHUNK].flatMap(around), [CHUNK - 1, CHUNK, CHUNK + 1, 2 * CHUNK + 7]),
];

/** Runs a suite once for each backend, after checking that asking for it gets it. */
export function onEachBackend(suite) {
  describe.each(['wasm', 'js'])('on %s', (backend) => {
    it('is the live backend', () => {
      expect(chooseKernel(backend, 'exact', 1, undefined).name).toBe(backend);
      expect(chooseKernel(backend, 'exact', 1e6, undefined).name).toBe(backend);
    });
    suite(backend);
  });
}

const arenas = [];

/** Two ordinary arrays, two parts of one allocation, and the mixes between: each a function from slot to buffer. */
export const PLACEMENTS = {
  ordinary: () => new Uint8Array(8 * 3 * CHUNK),
  'one allocation': (slot) => arena(0).subarray(slot * 8 * 3 * CHUNK, (slot + 1) * 8 * 3 * CHUNK),
  'two allocations': (slot) => arena(slot),
  'allocated input': (slot) => (slot ? new Uint8Array(8 * 3 * CHUNK) : arena(0)),
  'allocated output': (slot) => (slot ? arena(0) : new Uint8Array(8 * 3 * CHUNK)),
};

function arena(index) {
  arenas[index] ??= allocate(2 * 8 * 3 * CHUNK, Uint8Array);
  expect(ownerOf(arenas[index])).toBeDefined();
  return arenas[index];
}

/** A view of `values` at an odd offset in `bytes`, and a check that the elements around it are as they were. */
export function placed(bytes, Type, values, offset = 3) {
  const padded = new Type(bytes.buffer, bytes.byteOffset, offset + values.length + 16).fill(77);
  const view = padded.subarray(offset, offset + values.length);
  view.set(values);
  const neighboursIntact = () => [...padded.subarray(0, offset), ...padded.subarray(-16)].every((x) => x === 77);
  return [view, neighboursIntact];
}

export function expectSame(actual, expected, context) {
  expect(firstDifference(actual, expected), context).toBeUndefined();
}
