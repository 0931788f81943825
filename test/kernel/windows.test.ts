import { expect, it } from 'vitest';
import { chooseKernel } from '../../src/arrays/backend.js';
import { Channel } from '../../src/arrays/channel.js';
import { CHUNK } from '../../src/kernel/kernel.js';
import { BLOCK } from '../../src/kernel/layout.js';
import { onEachBackend } from '../support/backends.js';

const PAGE = 4096;
const buffer = new ArrayBuffer(8 * 2 * CHUNK + 2 * PAGE);

// A copy between two addresses that are near, modulo a page, is slow on some processors only, so no timing can pin this.
onEachBackend((backend) => {
  const kernel = chooseKernel(backend, 'exact', 1e6, undefined);

  it.each([Float64Array, Float32Array, Int16Array, Uint8Array])(
    'keeps a window far from %o at every offset',
    (Type) => {
      for (let offset = 0; offset < 2 * PAGE; offset += Type.BYTES_PER_ELEMENT) {
        const array = new Type(buffer, offset, CHUNK + 9);
        for (const start of [0, CHUNK]) {
          const chunk = new Channel(kernel, offset % 3, array).open(start);
          if (chunk.buffer === buffer) continue;
          const distance = (chunk.byteOffset - offset - start * Type.BYTES_PER_ELEMENT) & (PAGE - 1);
          if (distance < 1024 || distance > PAGE - 1024) expect.fail(`${distance} bytes past offset ${offset}`);
        }
      }
    },
  );

  it('lets one window serve two arrays only where it is far from both', () => {
    const source = new Channel(kernel, 0, new Float32Array(buffer, 0, CHUNK));
    const offsets = Array.from({ length: PAGE / 4 }, (_, i) => 4 * i).filter((offset) =>
      source.canShareWindow(new Channel(kernel, 1, new Float32Array(buffer, offset, CHUNK))),
    );
    expect(offsets).toContain(0);
    const distances = offsets.map((offset) => (source.open(0).byteOffset - offset) & (PAGE - 1));
    expect(distances.filter((distance) => distance < 1024 || distance > PAGE - 1024)).toEqual([]);
  });

  it('keeps windows apart, and a block short of the end of their memory, wherever they are placed', () => {
    const spans = [0, 1, 2].map((slot) => {
      const starts = Array.from(
        { length: PAGE },
        (_, beside) => kernel.window(slot, Float64Array, CHUNK, beside).byteOffset,
      );
      return [Math.min(...starts), Math.max(...starts) + 8 * CHUNK];
    });
    const edges = [...spans.flat(), kernel.window(0, Float64Array, 0).buffer.byteLength - 8 * BLOCK];
    expect(edges).toEqual(edges.toSorted((a, b) => a - b));
  });
});
