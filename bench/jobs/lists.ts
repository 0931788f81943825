// Plain arrays in and out, as JSON and charts have them.
import { convertList } from 'thermocast';
import { MARKER, withGaps } from '../inputs.js';
import { type Contender, convertedWithin, type Job, OURS } from './job.js';

type List = (number | null)[];

function onList(run: (list: List) => List): Contender {
  return (values) => {
    // Through JSON, so that the engine stores the list as it would an app's.
    const list: List = JSON.parse(JSON.stringify(Array.from(values, (x) => (x === MARKER ? null : x))));
    return () => run(list);
  };
}

const list: Job = {
  check(result, values) {
    if ((result as List).includes(NaN)) throw new Error('a gap became NaN, not null');
    const numbers = Float64Array.from(result as List, (x) => x ?? NaN);
    return convertedWithin(1e-9)(numbers, values);
  },
  contenders: {
    [OURS]: onList((list) => convertList(list, 'C', 'F')),
    map: onList((list) => list.map((x) => (x === null ? null : x * 1.8 + 32))),
  },
};

export const LIST_JOBS: Record<string, Job> = { list, 'list with gaps': { ...list, alter: withGaps } };
