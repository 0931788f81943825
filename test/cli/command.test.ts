import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { beforeEach, describe, expect, it } from 'vitest';
import { ROOT, scratchFolder } from '../support/processes.js';
import { sampleOf } from '../support/sweeps.js';
import { words } from '../tables/in-process.js';

const CLI = join(ROOT, 'dist/cli.js');
const TO_F = '-c t --from C --to F';
const LONG = `a,t\n${'1,20\n'.repeat(400_000)}`;
const scratch = scratchFolder();
let cwd: string;

beforeEach(() => {
  cwd = mkdtempSync(join(scratch, 'case-'));
});

function thermocast(line, input) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...(line ? words(line) : [])], {
    cwd,
    input,
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}
const write = (name, contents) => writeFileSync(join(cwd, name), contents);
const files = () => Object.fromEntries(readdirSync(cwd).map((name) => [name, readFileSync(join(cwd, name), 'utf8')]));

it.each([
  ['98.6F --to C', '37 °C\n'],
  ['-40C --to fahrenheit', '-40 °F\n'],
  ['--to K -.5 °C', '272.65 K\n'],
  ['100 --from F --to C --digits 1 --decimal ,', '37,8 °C\n'],
  ['5 778,5 K --to C --decimal ,', '5505,35 °C\n'],
  ['5.778,5 K --to C --decimal ,', '5505,35 °C\n'],
  ['15 000 000.5 K --to C --decimal .', '14999727.35 °C\n'],
  ['-300C --delta --to F', '-540 °F\n'],
  ['100C', '100 °C\n212 °F\n373.15 K\n671.67 °R\n80 °Re\n60 °Ro\n0 °De\n33 °N\n'],
  ['--version', `${JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).version}\n`],
  ['--help', expect.stringContaining('thermocast 98.6F --to C')],
])('answers %s', (line, stdout) => {
  expect(thermocast(line)).toEqual({ status: 0, stdout, stderr: '' });
});

it.each([
  ['', 2, 'give a temperature'],
  ['20C --too F', 2, "Unknown option '--too'"],
  ['20C --to Q', 2, '--to: "Q" is not a temperature scale'],
  ['20C --digits -1', 2, '--digits must be'],
  ['20 --to F', 2, 'pass --from'],
  ['20C --from F', 2, 'contradicts --from F'],
  ['20C --missing 5', 2, '--missing applies to a file'],
  ['-300C', 1, 'below absolute zero'],
  ['5,778K', 1, 'Pass --decimal'],
  ['nothing --to F', 1, 'neither a temperature nor a file'],
  [`nothing.csv ${TO_F}`, 1, 'cannot read "nothing.csv": no such file'],
  [`. ${TO_F}`, 1, 'cannot read "."'],
  [`- ${TO_F} -o no/such.csv`, 1, 'cannot write "no/such.csv"'],
])('refuses "%s" with exit code %i, in one line', (line, status, message) => {
  const result = thermocast(line, '');
  expect(result).toEqual({ status, stdout: '', stderr: expect.stringMatching(/^thermocast: .*\n$/) });
  expect(result.stderr).toContain(message);
});

it('reads standard input, and sums up on standard error', () => {
  expect(thermocast(`- ${TO_F} --missing -99`, 't\n0\n-99\n37\n')).toEqual({
    status: 0,
    stdout: 't\n32\n-99\n98.6\n',
    stderr: [
      'column 1 "t": 0 °C → 32 °F on line 2',
      '  least 0 °C on line 2, greatest 37 °C on line 4',
      '2 converted, 1 missing, range 32 to 98.6 °F\n',
    ].join('\n'),
  });
});

it('sums up the first few columns, and mentions no header and long results', () => {
  expect(thermocast('- -c 1-7 --from F --to C', 'NA,50,50,50,50,50,51\n').stderr.split('\n')).toEqual([
    'no header: the data starts on line 1',
    'column 1: nothing to convert',
    ...[2, 3, 4, 5].flatMap((column) => [
      `column ${column}: 50 °F → 10 °C on line 1`,
      '  least 50 °F on line 1, greatest 50 °F on line 1',
    ]),
    'and 2 more columns',
    'some results have over 12 digits: --digits rounds them',
    `6 converted, 1 missing, range 10 to ${95 / 9} °C`,
    '',
  ]);
});

it("warns where the file's name speaks of anomalies", () => {
  write('global-anomalies.csv', 't\n0.5\n');
  expect(thermocast(`global-anomalies.csv ${TO_F}`).stderr).toMatch(/warning: .*pass --delta/);
});

it('explains a file, and writes nothing', () => {
  const table = 'Hill top\nday;Air (°C);note\n1;20,5;a\u202eb\n';
  write('in.csv', table);
  const { status, stdout, stderr } = thermocast('in.csv --explain -o out.csv');
  expect([status, stderr, files()]).toEqual([0, '', { 'in.csv': table }]);
  expect(stdout.split('\n')).toEqual([
    "--delimiter ';' --header-line 2 --decimal ,",
    '',
    '  1  "day"       1',
    '  2  "Air (°C)"  20,5  looks like a temperature in °C',
    '  3  "note"      a\\u202eb',
    '',
  ]);
});

describe.runIf(process.platform === 'linux')('nothing is lost', () => {
  it('replaces its own input through a link, and keeps the mode', () => {
    write('in.csv', 't\n0\n');
    chmodSync(join(cwd, 'in.csv'), 0o640);
    symlinkSync('in.csv', join(cwd, 'link.csv'));
    expect(thermocast(`in.csv ${TO_F} -o link.csv`)).toMatchObject({ status: 0, stdout: '' });
    expect(files()).toEqual({ 'in.csv': 't\n32\n', 'link.csv': 't\n32\n' });
    expect([statSync(join(cwd, 'in.csv')).mode & 0o777, lstatSync(join(cwd, 'link.csv')).isSymbolicLink()]).toEqual([
      0o640,
      true,
    ]);
  });

  it('keeps the old file after bad data late in the input', () => {
    write('in.csv', `${LONG}2,hot\n`);
    expect(thermocast(`in.csv ${TO_F} -o in.csv`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('line 400002'),
    });
    expect(files()).toEqual({ 'in.csv': `${LONG}2,hot\n` });
  });

  it('keeps the old file when the new one cannot be written in full', () => {
    write('in.csv', LONG);
    const limited = [
      '-c',
      'ulimit -f 100; exec "$@"',
      'sh',
      process.execPath,
      CLI,
      ...words(`in.csv ${TO_F} -o in.csv`),
    ];
    const { status, stderr } = spawnSync('sh', limited, { cwd, encoding: 'utf8' });
    expect([status, stderr]).toEqual([1, 'thermocast: cannot write "in.csv": file too large\n']);
    expect(files()).toEqual({ 'in.csv': LONG });
  });

  it.each(sampleOf(['SIGINT', 'SIGTERM', 'SIGHUP'], 1))(
    'keeps the old file, and no other, after %s',
    async (signal) => {
      write('out.csv', 'old');
      const child = spawn(process.execPath, [CLI, ...words(`- ${TO_F} -o out.csv`)], { cwd });
      await new Promise((resolve) => child.stdin.write(LONG, resolve));
      expect(readdirSync(cwd)).toHaveLength(2);
      child.kill(signal);
      expect(await once(child, 'exit')).toEqual([null, signal]);
      expect(files()).toEqual({ 'out.csv': 'old' });
    },
  );

  it('ends quietly when the pipe closes', async () => {
    write('in.csv', LONG);
    const child = spawn(process.execPath, [CLI, ...words(`in.csv ${TO_F}`)], { cwd });
    child.stdout.once('data', () => child.stdout.destroy());
    expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]]);
  });
});
