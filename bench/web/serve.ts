import { contestant, type Guests } from '../contestant.js';
import type { Request } from '../measure.js';

/** Makes this worker answer for the contender that it is named after. */
export function serve(guests?: Guests): void {
  const answer = contestant(self.name, guests);
  self.onmessage = async ({ data }: MessageEvent<Request>) => {
    try {
      self.postMessage(await answer(data));
    } catch (error) {
      self.postMessage(`${self.name}: ${(error as Error).message}`);
    }
  };
}
