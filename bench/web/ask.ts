import type { Ask } from '../measure.js';

/** Makes requests of a contender's worker. Call it as the worker is made: a failure to load is reported only once. */
export function askOf(worker: Worker, stop?: AbortSignal): Ask {
  const failure = new Promise<never>((_, reject) => {
    worker.onerror = (event) => reject(new Error(event.message ?? "a worker's script could not be loaded"));
    stop?.addEventListener('abort', () => reject(stop.reason));
  });
  // It may come while no request waits for it.
  failure.catch(() => undefined);
  return (request) =>
    new Promise((resolve, reject) => {
      failure.catch(reject);
      worker.onmessage = ({ data }) => (typeof data === 'string' ? reject(new Error(data)) : resolve(data));
      worker.postMessage(request);
    });
}
