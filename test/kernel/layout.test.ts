// The offsets in a kernel's header are written by hand.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { MAX_MARKERS } from '../../src/arrays/gaps.js';
import * as layout from '../../src/kernel/layout.js';

const { BATCH, BLOCK, CONSTANTS, GUESS, HEADER_BYTES } = layout;
const NO_FIELDS =
  /^(UNROUNDED|HEADER_BYTES|BATCH|BLOCK|FLOAT\d+|U?INT16|STOP_AT_MISS|WRITE_FLAGS|TALLY|CONSTANTS|GUESS)$/;
/** Any other field is a 32-bit integer if it lies before CONSTANTS, and otherwise a double. */
const SIZES = {
  RESULTS: 4 * 8,
  SPARE: 2 * BLOCK * 8,
  FLAGS: BATCH,
  CANDIDATES: BATCH * 4,
  BLANKED_B: BATCH * 8,
  DISTANCES: BATCH * 8,
  MARKERS: (4 * MAX_MARKERS + 4) * 8,
  FLOATS: BATCH * 4,
  BLANKED: BATCH * 8,
  DOUBLES: BATCH * 8,
};

/** The kernel's own fields, which it counts from the start of their part. */
const own = ['header', 'stages/round-quickly-setup'].flatMap((file) => {
  const fields = readFileSync(`assembly/${file}.ts`, 'utf8').matchAll(
    /const (\w+) = (CONSTANTS|GUESS)(?: \+ (\d+))?;/g,
  );
  return Array.from(fields, ([, name, part, by = 0]) => [name, { CONSTANTS, GUESS }[part] + Number(by)]);
});

const FIELDS = [...Object.entries(layout).filter(([name]) => !NO_FIELDS.test(name)), ...own]
  .map(([name, start]) => ({ name, start, size: SIZES[name] ?? (start < CONSTANTS ? 4 : 8) }))
  .sort((a, b) => a.start - b.start);

it('has no field that reaches into the next, or past the end of the header', () => {
  const overlapping = FIELDS.filter(({ start, size }, i) => start + size > (FIELDS[i + 1]?.start ?? HEADER_BYTES));
  expect(overlapping).toEqual([]);
  expect(own.length).toBeGreaterThanOrEqual(20);
});

it('aligns every field', () => {
  expect(FIELDS.filter(({ start, size }) => start % Math.min(size, 16))).toEqual([]);
});
