// One contender in a process of its own. It answers each line of its input with one line.
import { createInterface } from 'node:readline';
import { contestant } from '../contestant.js';
import { PEERS } from '../peers/index.js';

const answer = contestant(process.argv[2], PEERS);

for await (const line of createInterface({ input: process.stdin })) console.log(String(await answer(JSON.parse(line))));
