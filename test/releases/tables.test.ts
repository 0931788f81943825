// Where this tree is wrong about a table, no release did better: none was right, and none warned of what is now silent.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { RELEASES, releaseFolder } from '../../scripts/releases.js';
import { REAL_TABLES } from '../support/real-tables.js';
import { layouts, render } from '../tables/generated-layouts.js';
import { runOn } from '../tables/in-process.js';
import { cutsOf } from './cut-down.js';
import { TABLES_LEFT } from './deliberate.js';
import { SMALL_TABLES } from './small-tables.js';

/** `output` is the right one. With `mustSpeak`, it leaves a label false, and so is right only with a warning. */
function lossesOn({ name, input, output, args, mustSpeak }) {
  const ours = runOn('js', input, args);
  const isRight = (run) => !run.error && run.output.equals(output) && (!mustSpeak || run.warnings.length > 0);
  // Right bytes are the same bytes, so the releases need to run only where ours are wrong.
  if (isRight(ours)) return [];
  const isSilent = !ours.error && !ours.warnings.length;
  const losses = RELEASES.flatMap((release) => {
    const theirs = runRelease(release, input, args);
    const warnedOfSame = !theirs.error && theirs.warnings.length > 0 && theirs.output.equals(ours.output);
    const loss = (isRight(theirs) && 'was right') || (isSilent && warnedOfSame && `warned: ${theirs.warnings[0]}`);
    return loss ? { name, release, loss, args: args.join(' '), now: ours.error?.message ?? ours.warnings[0] } : [];
  });
  return losses.filter((loss) => !TABLES_LEFT.some(({ covers }) => covers(loss)));
}

function runRelease(release, input, args) {
  const cli = join(releaseFolder(release), 'dist/cli.js');
  const { status, stdout, stderr } = spawnSync(process.execPath, [cli, '-', ...args], { input, maxBuffer: 2 ** 28 });
  return { error: status !== 0, output: stdout, warnings: String(stderr).match(/(?<=warning: ).*/g) ?? [] };
}

it.each(REAL_TABLES)('$file is right, and loses nothing when cut down', ({ file, path, args, sha256, advised }) => {
  // The first release reads no gzip.
  const input = gunzipSync(readFileSync(path));
  const { output, plan } = runOn('kernel', input, args);
  expect(createHash('sha256').update(output).digest('hex')).toBe(sha256);

  const cases = [{ name: 'whole', input, output, args }, ...cutsOf({ input, output, args, plan })];
  // Without the options that a warning advises, the result is wrong.
  const unadvised = advised ? cases.map((each) => ({ ...each, args: args.slice(0, -advised.length) })) : [];
  const named = [...cases, ...unadvised].map((each) => ({ ...each, name: `${file}, ${each.name}` }));
  expect(named.flatMap(lossesOn)).toEqual([]);
});

it.each([
  ['generated layouts', fc.sample(layouts, 1500).map(render)],
  ['odd headings and first cells', SMALL_TABLES],
])(
  'loses nothing on %s',
  (_, cases) => {
    const losses = cases.flatMap(({ input, output, ...rest }) =>
      lossesOn({ ...rest, name: input, input: Buffer.from(input), output: Buffer.from(output) }),
    );
    expect(losses).toEqual([]);
  },
  600_000,
);
