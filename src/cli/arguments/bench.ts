// What `--bench` was asked to time.
import { type BenchJob, markerOf, USUAL_JOB, USUAL_LENGTH } from '../../benchmark/job.js';
import { show } from '../../checks.js';
import type { Settings } from '../../tables/settings.js';
import { UsageError } from '../errors.js';
import { type Flags, numberIn } from './flags.js';

/** The contenders hold six arrays between them, which is about 1 GB of doubles at this length. */
const MOST_LENGTH = 20_000_000;
const FLAGS = ['bench', 'length', 'float32', 'json', 'from', 'to', 'delta', 'digits', 'missing'];

export interface BenchRequest {
  readonly kind: 'bench';
  readonly job: BenchJob;
  readonly lengths: number[];
  readonly json: boolean;
}

export function benchRequest({ operands, given, own }: Flags, settings: Settings): BenchRequest {
  if (operands.length) throw new UsageError(`--bench makes its own data, but got ${show(operands[0])}`);
  const other = given.find((flag) => !FLAGS.includes(flag));
  if (other) throw new UsageError(`--${other} does not apply to --bench`);

  const { delta, digits, missing } = settings;
  if (Number(digits) > 8) throw new UsageError(`--digits must be at most 8 with --bench, got ${digits}`);
  if (missing.length > 1) throw new UsageError('--bench takes one --missing');
  // A scale that is left out is never the same as the other.
  const { from = settings.to === USUAL_JOB.from ? USUAL_JOB.to : USUAL_JOB.from } = settings;
  const { to = from === USUAL_JOB.to ? USUAL_JOB.from : USUAL_JOB.to } = settings;
  const type = own.float32 ? Float32Array : Float64Array;
  const job = { from, to, delta, digits, type, missing: missing.map(numberIn)[0] };
  if (missing.length && !Number.isFinite(markerOf(job))) {
    throw new UsageError(`--missing must be a number that a ${type.name} holds, got ${show(missing[0])}`);
  }
  return { kind: 'bench', job, lengths: own.length?.map(checkLength) ?? [USUAL_LENGTH], json: !!own.json };
}

function checkLength(text: string): number {
  const length = numberIn(text);
  if (Number.isInteger(length) && length >= 1 && length <= MOST_LENGTH) return length;
  throw new UsageError(`--length must be a whole number from 1 to ${MOST_LENGTH}, got ${show(text)}`);
}
