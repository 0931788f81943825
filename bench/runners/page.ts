// The page's side of a browser as an engine: each contender is a worker.
import type { Ask, Request } from '../measure.js';
import { askOf } from '../web/ask.js';

const workers: [Worker, Ask][] = [];

/** Returns the worker's number. */
export function start(url: string, name: string): number {
  const worker = new Worker(url, { type: 'module', name });
  return workers.push([worker, askOf(worker)]) - 1;
}

export const put = (worker: number, request: Request): Promise<number> => workers[worker][1](request);
export const stop = (worker: number): void => workers[worker][0].terminate();
