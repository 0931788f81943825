// One contender in a process of its own. It answers each line of its input with one line.
import { createInterface } from 'node:readline';
import { type Contender, JOBS } from './jobs.js';
import { localRunner } from './measure.js';
import { PEERS } from './peers.js';

const copy: Contender = (values) => {
  const out = new Float64Array(values.length);
  return () => out.set(values);
};

const [job, name] = process.argv.slice(2);
const runner =
  name === 'memory copy' ? localRunner(copy, false) : localRunner(JOBS[job].contenders[name] ?? (await PEERS[name]()));

for await (const line of createInterface({ input: process.stdin })) {
  console.log(String(line === 'sample' ? await runner.sample() : await runner.prepare(JSON.parse(line))));
}
