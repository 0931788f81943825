// What `--bench` was asked to time.
import { markerOf, weatherOf } from '../../benchmark/inputs.js';
import {
  type BenchJob,
  JOB_NAMES,
  type JobName,
  type StoredType,
  USUAL_JOBS,
  USUAL_LENGTH,
} from '../../benchmark/job.js';
import { show } from '../../checks.js';
import type { Settings } from '../../tables/settings.js';
import { UsageError } from '../errors.js';
import { type Flags, numberIn } from './flags.js';

/** The contenders hold six arrays between them, which is about 1 GB of doubles at this length. */
const MOST_LENGTH = 20_000_000;
const STORAGE_FLAGS = ['float64', 'float32', 'scale-factor'];
const FLAGS = ['bench', 'job', 'length', ...STORAGE_FLAGS, 'json', 'from', 'to', 'delta', 'digits', 'missing'];

export interface BenchRequest {
  readonly kind: 'bench';
  readonly jobs: BenchJob[];
  readonly lengths: number[];
  readonly json: boolean;
}

export function benchRequest({ operands, given, own }: Flags, settings: Settings): BenchRequest {
  if (operands.length) throw new UsageError(`--bench makes its own data, but got ${show(operands[0])}`);
  const other = given.find((flag) => !FLAGS.includes(flag));
  if (other) throw new UsageError(`--${other} does not apply to --bench`);

  const [storage, second] = STORAGE_FLAGS.filter((flag) => given.includes(flag));
  if (second) throw new UsageError(`pass --${storage} or --${second}, not both`);
  if (Number(settings.digits) > 8)
    throw new UsageError(`--digits must be at most 8 with --bench, got ${settings.digits}`);
  if (settings.missing.length > 1) throw new UsageError('--bench takes one --missing');

  const names = jobNames(own.job);
  if (storage === 'scale-factor' && names.includes('compare')) {
    throw new UsageError('--scale-factor does not apply to the job compare, whose sensors are floats');
  }
  if (settings.digits !== undefined && names.join() === 'compare') {
    throw new UsageError('--digits does not apply to the job compare');
  }
  const jobs = names.map((name) => jobOf(USUAL_JOBS[name], storage, settings));
  return { kind: 'bench', jobs, lengths: own.length?.map(checkLength) ?? [USUAL_LENGTH], json: !!own.json };
}

function jobNames(texts = ['convert']): JobName[] {
  const names = texts.flatMap((text) => {
    const matching = JOB_NAMES.filter((name) => text === name || text === 'all');
    if (!matching.length) throw new UsageError(`--job must be ${JOB_NAMES.join(', ')} or all, got ${show(text)}`);
    return matching;
  });
  return [...new Set(names)];
}

function jobOf(usual: BenchJob, storage: string | undefined, settings: Settings): BenchJob {
  // If only one of --from and --to is given, the default for the other is chosen to differ from it.
  const { from = settings.to === usual.from ? usual.to : usual.from } = settings;
  const { to = from === usual.to ? usual.from : usual.to } = settings;
  const digits = usual.name === 'compare' ? undefined : settings.digits;
  const [missing] = settings.missing.map(numberIn);
  const job = { ...usual, from, to, delta: settings.delta, digits, missing };

  if (storage) job.scaleFactor = storage === 'scale-factor' ? settings.scaleFactor : undefined;
  if (job.scaleFactor) job.type = sixteenBitsFor(job, job.scaleFactor);
  else if (storage) job.type = storage === 'float32' ? Float32Array : Float64Array;

  const isHeld = job.scaleFactor ? markerOf(job) === missing : Number.isFinite(markerOf(job));
  if (missing !== undefined && !isHeld) {
    const holder = job.scaleFactor ? '16 bits hold' : `a ${job.type.name} holds`;
    throw new UsageError(`--missing must be a number that ${holder}, got ${show(settings.missing[0])}`);
  }
  return job;
}

/**
 * Uint16 if no value of the input is negative, as in kelvins, or if the marker is too large for Int16. Otherwise Int16.
 */
function sixteenBitsFor(job: BenchJob, scaleFactor: number): StoredType {
  const { missing = 0 } = job;
  const hasNegatives = missing < 0 || weatherOf(job).some((degrees) => degrees / scaleFactor < 0);
  return hasNegatives && missing < 2 ** 15 ? Int16Array : Uint16Array;
}

function checkLength(text: string): number {
  const length = numberIn(text);
  if (Number.isInteger(length) && length >= 1 && length <= MOST_LENGTH) return length;
  throw new UsageError(`--length must be a whole number from 1 to ${MOST_LENGTH}, got ${show(text)}`);
}
