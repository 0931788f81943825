// One contender, in a worker of its own: the page stays responsive, and no JIT state is shared.
import { type Case, JOBS } from '../jobs.js';
import { localRunner } from '../measure.js';

const runner = localRunner(JOBS.convert.contenders[self.name]);

self.onmessage = async ({ data }: MessageEvent<Case | 'sample'>) => {
  try {
    self.postMessage(await (data === 'sample' ? runner.sample() : runner.prepare(data)));
  } catch (error) {
    self.postMessage(new Error(`${self.name}: ${(error as Error).message}`));
  }
};
