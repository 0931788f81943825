import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  copyFileSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { gunzipSync, gzipSync } from 'node:zlib';
import { beforeEach, describe, expect, it } from 'vitest';
import { ROOT, scratchFolder } from '../../support/processes.js';
import { sampleOf, stress } from '../../support/sweeps.js';
import { T } from '../../tables/fixtures.js';
import { words } from '../../tables/in-process.js';

const CLI = join(ROOT, 'dist/cli.js');
const scratch = scratchFolder();
let cwd: string;

beforeEach(() => {
  cwd = mkdtempSync(join(scratch, 'case-'));
});

/** Runs a shell script in which `thermocast` is the built command. */
function shell(script, options = {}) {
  const env = { ...process.env, NODE: process.execPath, CLI, ...options.env };
  const line = `thermocast() { "$NODE" $FLAGS "$CLI" "$@"; }; ${script}`;
  const { status, stdout, stderr } = spawnSync('sh', ['-c', line], { cwd, encoding: 'utf8', ...options, env });
  return { status, stdout, stderr };
}
const start = (line) => spawn(process.execPath, [CLI, ...words(line)], { cwd });
const write = (name, contents) => writeFileSync(join(cwd, name), contents);
const read = (name) => readFileSync(join(cwd, name), 'utf8');

const rows = (cell) =>
  `n,t\n${Array.from({ length: 150_000 }, (_, i) => `${(i * 7919) % 100_003},${cell}\n`).join('')}`;

describe.runIf(process.platform === 'linux')('gzip', () => {
  const packed = gzipSync(rows(20));

  it('is read by its bytes, in several parts, and written by the name', () => {
    write('in.csv', Buffer.concat([packed, gzipSync('1,0\n'), Buffer.alloc(9)]));
    expect(shell(`thermocast in.csv ${T} -o out.csv.gz && cat in.csv | thermocast - ${T} >plain`).status).toBe(0);
    const expected = `${rows(68)}1,32\n`;
    expect([
      gunzipSync(readFileSync(join(cwd, 'out.csv.gz'))).toString() === expected,
      read('plain') === expected,
    ]).toEqual([true, true]);
  });

  const flipped = (at) => packed.map((byte, i) => (i === at ? byte ^ 0x55 : byte));
  const damaged = [
    ['cut off', 'cut off', packed.subarray(0, packed.length >> 1)],
    ['without its last byte', 'cut off', packed.subarray(0, -1)],
    ['with a wrong checksum', 'corrupt', flipped(packed.length - 6)],
    ['damaged early', 'corrupt', flipped(2000)],
    ['followed by other data', 'corrupt', Buffer.concat([packed, Buffer.from('1,20\n')])],
  ];

  it.each(sampleOf(damaged, 2))('%s is an error that leaves -o untouched', (_, cause, bytes) => {
    write('in.gz', bytes);
    write('out.gz', 'old');
    expect(shell(`thermocast in.gz ${T} -o out.gz`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`the gzip input is ${cause}`),
    });
    expect([readdirSync(cwd), read('out.gz')]).toEqual([['in.gz', 'out.gz'], 'old']);
  });

  stress('takes far less memory than the input expands to', () => {
    const part = gzipSync(`20,${'x'.repeat(4092)}\n`.repeat(4096));
    write('in.gz', Buffer.concat([gzipSync('t,note\n'), ...Array(32).fill(part)]));
    write('peak.cjs', "process.on('exit', () => console.error(process.resourceUsage().maxRSS));");
    const { stdout, stderr } = shell(`thermocast in.gz ${T} | wc -c`, { env: { FLAGS: '-r ./peak.cjs' } });
    expect(Number(stdout)).toBe(2 ** 29 + 7);
    expect(Number(stderr.trim().split('\n').at(-1))).toBeLessThan(200 * 1024);
  });

  it('reports a failed write', () => {
    write('in.csv', rows(20));
    expect(shell(`ulimit -f 10; thermocast in.csv ${T} -o out.gz`)).toMatchObject({
      status: 1,
      stderr: 'thermocast: cannot write "out.gz": file too large\n',
    });
    expect(readdirSync(cwd)).toEqual(['in.csv']);
  });
});

describe.runIf(process.platform === 'linux')('the output', () => {
  beforeEach(() => write('in.csv', 't\n0\n'));

  it('fails if its last write to a file is cut short', () => {
    write('in.csv', `t\n${'20\n'.repeat(9000)}`);
    expect(shell(`ulimit -f 10; thermocast in.csv ${T} >out.csv`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('file too large'),
    });
  });

  it('goes through a dangling link', () => {
    mkdirSync(join(cwd, 'folder'));
    symlinkSync('../new.csv', join(cwd, 'folder/link.csv'));
    expect(shell(`thermocast in.csv ${T} -o folder/link.csv`).status).toBe(0);
    expect([read('new.csv'), lstatSync(join(cwd, 'folder/link.csv')).isSymbolicLink()]).toEqual(['t\n32\n', true]);
  });

  it.each(['/proc/self/fd/1 >>log', '/dev/fd/3 3>>log', 'link >>log'])('is added to an open log with -o %s', (rest) => {
    write('log', 'old\n');
    symlinkSync('/proc/self/fd/1', join(cwd, 'link'));
    expect([shell(`thermocast in.csv ${T} -o ${rest}`).status, read('log')]).toEqual([0, 'old\nt\n32\n']);
  });

  it('is written into a pipe or device, which is not replaced', () => {
    const { stdout } = shell(
      `mkfifo pipe; exec 3<>pipe; thermocast in.csv ${T} -o pipe; test -p pipe && head -n 2 <&3`,
    );
    expect(stdout).toBe('t\n32\n');
  });

  it('does not replace a read-only file', () => {
    // Root may write anything, so it runs a copy of the command as nobody.
    const user = process.getuid() === 0 ? { uid: 65_534, gid: 65_534 } : {};
    copyFileSync(CLI, join(cwd, 'cli.mjs'));
    write('out.csv', 'old');
    chmodSync(join(cwd, 'out.csv'), 0o444);
    chmodSync(scratch, 0o755);
    chmodSync(cwd, 0o777);
    const node = user.uid ? join(cwd, 'node') : process.execPath;
    if (user.uid) copyFileSync(process.execPath, node);
    const { stderr } = shell(`thermocast in.csv ${T} -o out.csv`, { ...user, env: { CLI: 'cli.mjs', NODE: node } });
    expect([stderr, read('out.csv')]).toEqual(['thermocast: cannot write "out.csv": permission denied\n', 'old']);
  });

  it('is not added to the input', () => {
    expect([shell(`thermocast in.csv ${T} >>in.csv`).status, read('in.csv')]).toEqual([2, 't\n0\n']);
  });

  it('escapes what would steer a terminal', () => {
    write('in.csv', 't\n1\nx\u009b\u202e\u007f\u001b\n');
    expect(shell(`thermocast in.csv ${T}`).stderr).toContain('"x\\u009b\\u202e\\u007f\\u001b"');
  });

  it('is summed up with the rows that stay', () => {
    write('in.csv', 'site,unit,t\na,C,0\na,%,5\nb,C,0\nb,C,1\n');
    expect(shell(`thermocast in.csv ${T} --where site=a`).stderr).toBe(
      'column 3 "t": 0 °C → 32 °F on line 2\n  least 0 °C on line 2, greatest 0 °C on line 2\n1 converted, 0 missing, 2 rows left by --where, 1 row in other units, range 32 to 32 °F\n',
    );
  });
});

describe('a pipe that stays open', () => {
  it.each([
    ['- -c t --from C', '', '--to is needed'],
    [`- ${T} --line-buffered`, 'n,x\n1,2\n2,3\n', 'there is no column "t"'],
  ])('does not delay the error of %s', async (line, input, message) => {
    const child = start(line);
    child.stdin.write(input);
    expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual([
      expect.stringContaining(message),
      [2, null],
    ]);
  });

  it.each([
    ['a title and a header', ['Logger 7', 'n,t_c', '1,0'], ['Logger 7', 'n,t_f', '1,32'], '2,5', '2,41'],
    ['spaces', ['n  t', '1 20'], ['n  t', '1 68'], '2  5', '2 41'],
    ['no header', ['10:00;0,5'], ['10:00;32,9'], '10:01;1', '10:01;33,8'],
  ])('gets each row as it comes with --line-buffered: %s', async (_, top, newTop, row, newRow) => {
    const child = start('- -c 2 --from C --to F --line-buffered');
    const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
    child.stdin.write(`${top.join('\r\n')}\r\n`);
    for (const line of newTop) expect((await lines.next()).value).toBe(line);
    child.stdin.write(`${row}\n`);
    expect((await lines.next()).value).toBe(newRow);
    child.stdin.end();
    expect(await once(child, 'exit')).toEqual([0, null]);
  });
});
