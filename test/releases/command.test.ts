// The command gives the latest release's bytes and exit code wherever that was right. Standard error may differ.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { releaseFolder } from '../../scripts/releases.js';
import { ROOT } from '../support/processes.js';

function command(folder, args) {
  const { status, stdout } = spawnSync(process.execPath, [join(folder, 'dist/cli.js'), ...args], {
    cwd: ROOT,
    maxBuffer: 2 ** 28,
  });
  return { status, sha256: createHash('sha256').update(stdout).digest('hex') };
}

const DATA = 'node_modules/vega-datasets/data';

// The release was right on these, so they need no answers of their own.
it.each([
  ['98.6F --to C', 0],
  ['-40C', 0],
  ['-40 --from C --to K', 0],
  ['10C --to F --delta --digits 1', 0],
  ['21,5C --to F --decimal ,', 0],
  [`${DATA}/seattle-weather.csv -c temp_max -c temp_min --from C --to F`, 0],
  [`${DATA}/seattle-weather-hourly-normals.csv -c 3 --from C --to K --digits 1`, 0],
  [`${DATA}/global-temp.csv -c temp --from C --to F --delta`, 0],
  [`${DATA}/weather.csv -c temp_max --from C --to F --missing 0.0 --header-line 1 --delimiter ,`, 0],
  ['-300C --to F', 1],
  ['20 --to F', 2],
])('answers `%s` as the latest release did', (line, status) => {
  const ours = command(ROOT, line.split(' '));
  expect(ours.status).toBe(status);
  expect(ours).toEqual(command(releaseFolder(), line.split(' ')));
});

it("still has every flag in the latest release's help", () => {
  const flagsOf = (folder) =>
    String(spawnSync(process.execPath, [join(folder, 'dist/cli.js'), '--help']).stdout).match(
      /(?<![\w-])--?[a-z][a-z-]*/g,
    );
  expect(flagsOf(ROOT)).toEqual(expect.arrayContaining(flagsOf(releaseFolder())));
});
