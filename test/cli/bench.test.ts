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
  const any = expect.any(Number);
  const row = (contender, gain, exact) => ({
    job: 'convert',
    length: 50_000,
    contender,
    nsPerValue: any,
    gain,
    overLoop: contender === 'loop' ? 1 : any,
    exact,
  });
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual({
    runtime: `Node ${process.versions.node}`,
    backend: 'wasm',
    results: [row('allocated', any, 1), row('ordinary', any, 1), row('fallback', 1, 1), row('loop', any, any)],
  });
});

stress('prints a row for each job', () => {
  const { stdout } = thermocast('--bench --job all --length 20000');
  const figures = '( +[\\d.]+){4}( +[\\d.]+× / [\\d.]+×){2}\\n';
  const labels = [
    'Convert doubles',
    'Compare two sensors',
    'Count over a limit, 16 bits',
    'Find the extremes, Float32',
  ];
  expect(stdout).toMatch(new RegExp(`gain over the fallback +gain over the loop\\n${labels.join(figures)}${figures}`));
  expect(stdout).toMatch(/100% of thermocast's results are exact, and \d\d% of the loop's/);
});

it('says why contenders are left out with no WebAssembly, and what it counted as exact', () => {
  const { stdout } = thermocast('--bench --length 1000 --float32 --from K --to C', ['--jitless']);
  expect(stdout).toMatch(/1,000 values, ns each .*\nConvert Float32 +– +– +[\d.]+ +[\d.]+ +– +[\d.]+×\n/);
  expect(stdout).toContain('exact for the number that a Float32 holds');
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
  ['--bench --job fastest', '--job must be convert, compare, count, extremes or all, got "fastest"'],
  ['--bench --float32 --float64', 'pass --float64 or --float32, not both'],
  ['--bench --float32 --scale-factor 0.1', 'pass --float32 or --scale-factor, not both'],
  ['--bench --job all --scale-factor 0.1', '--scale-factor does not apply to the job compare'],
  ['--bench --job compare --digits 1', '--digits does not apply to the job compare'],
  ['--bench --scale-factor 0', '--scale-factor must be a number other than 0'],
  ['--bench --job count --missing -99.9', '--missing must be a number that 16 bits hold'],
  ['--bench --job count --missing 99999', '--missing must be a number that 16 bits hold'],
  ['20C --job count', '--job applies only to --bench'],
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
  const {
    jobs: [job],
    lengths,
  } = readJob(line.split(' '));
  expect([job.from.symbol + job.to.symbol, lengths]).toEqual([scales, expected]);
});

it.each([
  ['', 'convert Float64Array'],
  ['--job all', 'convert Float64Array, compare Float64Array, count Int16Array 0.01, extremes Float32Array'],
  ['--job extremes --job count --job count --float64', 'extremes Float64Array, count Float64Array'],
  ['--job count --scale-factor 0.01 --from K', 'count Uint16Array 0.01'],
  ['--scale-factor 0.1 --from K --missing -9999', 'convert Int16Array 0.1'],
  ['--scale-factor 0.1 --missing 65535', 'convert Uint16Array 0.1'],
])('reads the jobs and their types from "%s"', (flags, expected) => {
  const { jobs } = readJob(`--bench ${flags}`.trim().split(' '));
  expect(jobs.map(({ name, type, scaleFactor = '' }) => `${name} ${type.name} ${scaleFactor}`.trim()).join(', ')).toBe(
    expected,
  );
});

it('keeps tinybench out of every other use', () => {
  const has = (file) => readFileSync(join(ROOT, 'dist', file), 'utf8').includes('node_modules/tinybench');
  expect([has('cli.js'), has('bench.js')]).toEqual([false, true]);
});
