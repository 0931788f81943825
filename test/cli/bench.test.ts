import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readJob } from '../../src/cli/arguments/job.js';
import { UsageError } from '../../src/cli/errors.js';
import { ROOT } from '../support/processes.js';
import { stress } from '../support/sweeps.js';

function thermocast(line, flags = []) {
  const args = [...flags, join(ROOT, 'dist/cli.js'), ...line.split(' ')];
  return spawnSync(process.execPath, args, { encoding: 'utf8' });
}

stress('prints one object, with the four rows for each length', () => {
  const { stdout, stderr } = thermocast(
    '--bench --length 50000 --float32 --from K --to F --digits 1 --missing -9999 --json',
  );
  const row = (contender, gain, exact) => ({ length: 50_000, contender, nsPerValue: expect.any(Number), gain, exact });
  const any = expect.any(Number);
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual({
    runtime: `Node ${process.versions.node}`,
    backend: 'wasm',
    results: [row('allocated', any, 1), row('ordinary', any, 1), row('fallback', 1, 1), row('loop', any, any)],
  });
});

it('says why rows are left out with no WebAssembly', () => {
  const { stdout } = thermocast('--bench --length 1000', ['--jitless']);
  expect(stdout).toMatch(/°C to °F, 1,000 values in a Float64Array\n.*\nThe JS fallback +[\d.]+ +1\.0× +100%\nA hand/);
  expect(stdout).toContain('Left out: WebAssembly, on allocated arrays (this runtime has no WebAssembly).');
});

it.each([
  ['--bench --length 0', '--length must be a whole number from 1 to 20000000, got "0"'],
  ['--bench --length -5', 'got "-5"'],
  ['--bench --length 1.5', 'got "1.5"'],
  ['--bench --length 5 --length 20000001', 'got "20000001"'],
  ['--bench --length many', 'got "many"'],
  ['--bench weather.csv', '--bench makes its own data, but got "weather.csv"'],
  ['--bench -c 1', '--column does not apply to --bench'],
  ['--bench --explain', '--explain does not apply to --bench'],
  ['--bench --digits 9', '--digits must be at most 8'],
  ['--bench --missing NA', '--missing must be a number'],
  ['--bench --float32 --missing 1e300', 'that a Float32Array holds'],
  ['--bench --missing 1 --missing 2', 'one --missing'],
  ['--bench --from Q', '--from: '],
  ['20C --json', '--json applies only to --bench'],
])('refuses %s as bad usage', (line, message) => {
  expect(() => readJob(line.split(' '))).toThrow(message);
  expect(() => readJob(line.split(' '))).toThrow(UsageError);
});

it.each([
  ['--bench', 'CF', [1e6]],
  ['--bench --from F --length 1 --length 2e7', 'FC', [1, 2e7]],
  ['--bench --to C', 'FC', [1e6]],
  ['--bench --from K', 'KF', [1e6]],
])('reads %s', (line, scales, expected) => {
  const { job, lengths } = readJob(line.split(' '));
  expect([job.from.symbol + job.to.symbol, lengths]).toEqual([scales, expected]);
});

it('keeps tinybench out of every other use', () => {
  const has = (file) => readFileSync(join(ROOT, 'dist', file), 'utf8').includes('node_modules/tinybench');
  expect([has('cli.js'), has('bench.js')]).toEqual([false, true]);
});
