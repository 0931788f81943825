import type { Request } from '../measure.js';

/** One request to a contender's worker. It names nothing outside itself, so it can be sent to a page as text. */
export function ask({ worker, request }: { worker: Worker; request: Request }): Promise<number> {
  return new Promise((resolve, reject) => {
    worker.addEventListener('message', ({ data }) => (data instanceof Error ? reject(data) : resolve(data)), {
      once: true,
    });
    worker.addEventListener('error', (event) => reject(new Error(event.message ?? 'a worker could not start')), {
      once: true,
    });
    worker.postMessage(request);
  });
}
