import { expect } from 'vitest';
import { convert } from '../../src/index.js';
import { onPaper } from '../support/oracle.js';

const readings = Array.from({ length: 20_001 }, (_, i) => (i - 9000) / 100);
const exact = readings.map((x) => onPaper(x, 'F', 'C'));
// For other doubles the promise is the same bits everywhere, so Node's scalar function is the reference.
const doubles = readings.map((x) => convert(x / 7, 'F', 'C'));

/** Checks what job.cjs returned. */
export function expectJobDone(json, backend = { name: 'wasm' }) {
  expect(JSON.parse(json)).toEqual({ backend, allocated: exact, ordinary: exact, doubles, text: '26.85 °C' });
}
