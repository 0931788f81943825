// Public exports that the project does not carry. The lists beside them have options and the hash of the right output.
import { readFileSync } from 'node:fs';
import { readFlags } from '../../src/cli/arguments/flags.js';
import { publicFile } from './public-data.js';

const LISTS = ['manifest.json', 'more.json'].flatMap((name) => publicFile(`tables/${name}`) ?? []);

/** Empty where the folder is absent. `options` are `args` as a program would pass them. */
export const REAL_TABLES = LISTS.flatMap((list) => JSON.parse(readFileSync(list, 'utf8'))).map((table) => ({
  ...table,
  options: readFlags(table.args).options,
  path: publicFile(`tables/${table.file}`),
}));
