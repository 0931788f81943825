import type { Codec } from '../io/encoding.js';
import type { TablePlan } from '../plan.js';
import { Delimited } from './delimited.js';
import type { Dialect } from './dialect.js';
import { Spaced } from './spaced.js';

export function openDialect(
  { dialect, width, digitColumns }: Pick<TablePlan, 'dialect' | 'width' | 'digitColumns'>,
  codec: Codec,
): Dialect {
  return dialect.kind === 'spaced'
    ? new Spaced(codec, width, dialect.spans, digitColumns)
    : new Delimited(codec, width, dialect.delimiter);
}
