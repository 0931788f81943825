// Plain arrays in and out, as JSON and charts have them.
import { convertArray, convertList } from 'thermocast';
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

const checkNumbers = convertedWithin(1e-9);

export const listWithoutGaps: Job = {
  check(result, values, pair) {
    if ((result as List).includes(NaN)) throw new Error('a gap became NaN, not null');
    return checkNumbers(
      Float64Array.from(result as List, (x) => x ?? NaN),
      values,
      pair,
    );
  },
  contenders: {
    map: onList((list) => list.map((x) => (x === null ? null : x * 1.8 + 32))),
    [OURS]: onList((list) => convertList(list, 'C', 'F')),
    'through convertArray': onList((list) =>
      Array.from(convertArray(list, 'C', 'F'), (x) => (Number.isNaN(x) ? null : x)),
    ),
  },
};

export const listWithGaps: Job = { ...listWithoutGaps, addGaps: withGaps };
