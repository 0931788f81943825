import type { Request } from '../measure.js';

/** One request to a contender's worker. */
export function ask(worker: Worker, request: Request): Promise<number> {
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => (typeof data === 'string' ? reject(new Error(data)) : resolve(data));
    worker.onerror = (event) => reject(new Error(event.message ?? 'a worker could not start'));
    worker.postMessage(request);
  });
}
