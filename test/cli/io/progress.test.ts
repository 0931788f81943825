import { afterEach, expect, it, vi } from 'vitest';
import { progressBar } from '../../../src/cli/io/progress.js';

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

it.each([
  [true, [`\r[${'#'.repeat(15)}${'-'.repeat(15)}] 50%  2 MB\x1b[K`, '\r\x1b[K']],
  [false, []],
])('shows only once the run is long, and wipes itself (on a terminal: %s)', (enabled, expected) => {
  vi.useFakeTimers();
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const bar = progressBar(4e6, enabled);
  bar.update(1e6);
  vi.advanceTimersByTime(600);
  bar.update(2e6);
  bar.clear();
  expect(write.mock.calls.flat()).toEqual(expected);
});
