// One contender, in a worker of its own: the page stays responsive, and no JIT state is shared.
import { contestant } from '../contestant.js';
import type { Request } from '../measure.js';

const answer = contestant(self.name);

self.onmessage = async ({ data }: MessageEvent<Request>) => {
  try {
    self.postMessage(await answer(data));
  } catch (error) {
    self.postMessage(new Error(`${self.name}: ${(error as Error).message}`));
  }
};
