import type { Codec } from '../bytes/encoding.js';
import { Delimited } from './delimited.js';
import type { Dialect } from './dialect.js';
import { Spaced } from './spaced.js';
import type { Span } from './spans.js';

export interface DialectPlan {
  /** A space for runs of spaces, and empty for a single column. */
  readonly delimiter: string;
  /** Only for a space-aligned table: where the columns lie, if they line up, and which of them hold numbers. */
  readonly spans?: readonly Span[] | undefined;
  readonly digitColumns?: readonly number[];
}

export function openDialect({ delimiter, spans, digitColumns }: DialectPlan, width: number, codec: Codec): Dialect {
  return delimiter === ' ' ? new Spaced(codec, width, spans, digitColumns) : new Delimited(codec, width, delimiter);
}
