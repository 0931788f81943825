// What convert.ts and worker.ts agree on.
import { Redis } from 'ioredis';
import type { ScaleSymbol, Summary } from 'thermocast';

export const QUEUE = 'thermocast';

/** What the user asked for. */
export interface Wanted {
  to: ScaleSymbol;
  /** What the source's values are in, if it does not say, or says wrongly. */
  from: string | undefined;
  /** Whether the values are differences. Undefined if nothing says. */
  delta: boolean | undefined;
}

export interface ChunkJob extends Wanted {
  /** The run's identity. Its coordinator listens to the channel of this name for as long as the run is live. */
  run: string;
  /** The folders of the source array and of the run's draft, at paths that every worker can reach. */
  source: string;
  draft: string;
  /** Of the source's metadata, when the run began. */
  fingerprint: string;
  /** The chunk's place in the grid of chunks. */
  index: number[];
}

export interface ChunkResult {
  summary: Summary;
  /** The source has neither this chunk nor a fill value, so it was read as zeros. */
  isAbsent: boolean;
  /** The size in bytes of each file that was written, by its key in the array. */
  sizes: Record<string, number>;
  ms: { read: number; convert: number; write: number };
}

/** While Redis is away, commands wait for it. */
export function connect(onError: (problem: string) => void): Redis {
  const redis = new Redis(process.env.REDIS_URL ?? 'redis://127.0.0.1:6379', { maxRetriesPerRequest: null });
  // A refusal from a host with several addresses has no message.
  return redis.on('error', (error: NodeJS.ErrnoException) => onError(error.message || `${error.code}`));
}

/** Redis forgets a listener when its connection closes, so this needs no word from a coordinator that was killed. */
export async function isLive(redis: Redis, run: string): Promise<boolean> {
  const [, listeners] = await redis.pubsub('NUMSUB', run);
  return Number(listeners) > 0;
}
