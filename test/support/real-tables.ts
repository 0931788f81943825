// Public exports that the project does not carry. The lists beside them have options and the hash of the right output.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readFlags } from '../../src/cli/arguments/flags.js';
import { ROOT } from './processes.js';

const FOLDER = join(ROOT, '../shared/tables');
const LISTS = ['manifest.json', 'more.json'].map((name) => join(FOLDER, name)).filter(existsSync);

/** Empty where the folder is absent. `options` are `args` as a program would pass them. */
export const REAL_TABLES = LISTS.flatMap((list) => JSON.parse(readFileSync(list, 'utf8'))).map((table) => ({
  ...table,
  options: readFlags(table.args).options,
  path: join(FOLDER, table.file),
}));
