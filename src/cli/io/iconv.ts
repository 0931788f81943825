// The command takes every name that iconv-lite knows, such as cp437, where TextDecoder has only the web's encodings.
import { createRequire } from 'node:module';
import { decoderFor as standardDecoderFor } from '../../tables/bytes/code-pages.js';
import type { Decode } from '../../tables/options.js';

export function decoderFor(name: string): Decode | undefined {
  if (name === 'utf-8') return standardDecoderFor(name);
  // iconv-lite is large, and most runs do not need it. So it is loaded on demand, from a file that the build puts
  // beside the command.
  const iconv = createRequire(import.meta.url)('iconv-lite') as typeof import('iconv-lite');
  if (!iconv.encodingExists(name)) return standardDecoderFor(name);
  return (bytes) => iconv.decode(Buffer.from(bytes), name, { stripBOM: false });
}
