import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'vitest';
import { ROOT } from './processes.js';

const FOLDER = process.env.THERMOCAST_DATA ?? join(ROOT, '../shared/data');

/** A test on a public data file that the project does not carry. Without the file it is skipped, and says so. */
export function withRealFile(file, name, test) {
  const path = join(FOLDER, file);
  it(`${file}: ${name}`, (context) => {
    if (existsSync(path)) return test(path);
    console.warn(`Skipped: ${file} is not in the folder that THERMOCAST_DATA names.`);
    context.skip();
  });
}
