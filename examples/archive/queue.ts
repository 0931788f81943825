// What convert.ts and worker.ts agree on.
import type { Summary } from 'thermocast';

export const QUEUE = 'thermocast';
export const connection = { url: process.env.REDIS_URL ?? 'redis://127.0.0.1:6379' };

export interface ChunkJob {
  /** The folders of two arrays, at paths that every worker can reach. */
  source: string;
  target: string;
  /** The chunk's place in the grid of chunks. */
  index: number[];
}

export interface ChunkResult {
  summary: Summary;
  ms: { read: number; convert: number; write: number };
}
