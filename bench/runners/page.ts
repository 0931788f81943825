// The page's side of a browser as an engine: each contender is a worker.
import type { Request } from '../measure.js';
import { ask } from '../web/ask.js';

const workers: Worker[] = [];

/** Returns the worker's number. */
export const start = (url: string, name: string): number => workers.push(new Worker(url, { type: 'module', name })) - 1;
export const put = (worker: number, request: Request): Promise<number> => ask(workers[worker], request);
export const stop = (worker: number): void => workers[worker].terminate();
