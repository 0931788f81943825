import iconv from 'iconv-lite';
import { expect } from 'vitest';
import { convert } from '../../src/index.js';
import { onPaper } from '../support/oracle.js';

const readings = Array.from({ length: 20_001 }, (_, i) => (i - 9000) / 100);
const exact = readings.map((x) => onPaper(x, 'F', 'C'));
// For other doubles the promise is the same bits everywhere, so Node's scalar function is the reference.
const doubles = readings.map((x) => convert(x / 7, 'F', 'C'));

/** Checks what job.cjs returned. */
export function expectJobDone(json, backend = { name: 'wasm' }) {
  const { frosts, extremes, ...converted } = JSON.parse(json);
  expect(frosts).toBe(exact.filter((celsius) => celsius < 0).length);
  expect(extremes).toEqual({ min: onPaper(-90, 'F', 'K'), minAt: 0, max: onPaper(110, 'F', 'K'), maxAt: 20_000 });
  expect(converted).toEqual({ backend, allocated: exact, ordinary: exact, doubles, text: '26.85 °C' });
}

const degrees = Array.from({ length: 900 }, (_, i) => onPaper((i - 400) / 10, 'C', 'F'));
const rows = Array.from({ length: 60_000 }, (_, i) => `${i},${degrees[i % 900]}\n`);

/** Checks what table-job.cjs returned. */
export function expectTableJobDone(json, hasKernel = true) {
  const { large, ...rest } = JSON.parse(json);
  expect(large.text === `n,t (°F)\n${rows.join('')}`).toBe(true);
  expect(large.report).toEqual({ converted: 60_000, missing: 0, invalid: 0, warnings: [] });
  const bytes = [...iconv.encode('n,気温(°F)\n1,68\n2,98.6\n', 'shift_jis')];
  expect(rest).toEqual({ hasKernel, legacy: { encoding: 'shift_jis', name: '気温(℃)', bytes }, refusedLine: 3 });
}
