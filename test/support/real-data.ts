import { it } from 'vitest';
import { publicFile } from './public-data.js';

/** A test on a public data file. With no folder of them it is left out, which the run says once. */
export function withRealFile(file, name, test) {
  const path = publicFile(`data/${file}`);
  if (publicFile('data')) it.skipIf(!path)(`${file}: ${name}`, () => test(path));
}
