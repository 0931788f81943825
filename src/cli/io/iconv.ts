import { createRequire } from 'node:module';

type Iconv = typeof import('iconv-lite');

let loaded: Iconv | undefined;

/** iconv-lite, loaded on first use: its tables are most of the command's code, and most files need none. */
export function iconv(): Iconv {
  // The build makes this a file beside the command.
  loaded ??= createRequire(import.meta.url)('iconv-lite') as Iconv;
  return loaded;
}
