// The floors that the project holds itself to, and the aims beyond them.
import { BASELINE } from './jobs.js';
import { brief, geometricMean, median, type Result } from './measure.js';
import { groupLabel, sizeLabel, table } from './report.js';
import { LARGE, SMALL } from './schedule.js';

const MAIN = 'convert C-F readings';
const ALL_CLOSE = 'allClose C-F readings';

interface Target {
  group: string;
  contender: string;
  against?: string;
  lengths?: number[];
  floor?: number;
  aim?: number;
}

const TARGETS: Target[] = [
  ...[MAIN, 'convert C-F doubles', 'convert F-C readings', 'convert K-C readings'].flatMap((group) => [
    { group, contender: 'allocated, fast', floor: 4 },
    { group, contender: 'allocated, exact', floor: 2, aim: 4 },
    { group, contender: 'ordinary, fast', floor: 1.3, aim: 2.5 },
    { group, contender: 'ordinary, exact', floor: 1, aim: 1.5 },
    { group, contender: 'fallback, fast', floor: 1, aim: 1.5 },
  ]),
  { group: MAIN, contender: 'allocated, fast', against: 'C loop', lengths: LARGE.slice(1), aim: 0.9 },
  { group: MAIN, contender: 'new array, exact', against: 'npm convert', lengths: [2 ** 16], floor: 50 },
  { group: MAIN, contender: 'ordinary, exact', against: 'npm convert', lengths: [2 ** 16], floor: 50 },
  { group: MAIN, contender: 'scalar convert', against: 'npm convert', lengths: [2 ** 16], floor: 5 },
  { group: ALL_CLOSE, contender: 'allocated', floor: 2, aim: 4 },
  { group: ALL_CLOSE, contender: 'allocated', against: 'NumPy', aim: 10 },
  ...['marker', 'unpack', 'summarize'].map((job) => ({
    group: `${job} C-F readings`,
    contender: 'allocated',
    floor: 2,
  })),
];

/** The automatic choice of backend, and the two that it chooses from. */
const CHOICES = [
  [MAIN, 'ordinary, exact', 'forced wasm, exact', 'fallback, exact'],
  [MAIN, 'ordinary, fast', 'forced wasm, fast', 'fallback, fast'],
  [ALL_CLOSE, 'ordinary', 'forced wasm', 'fallback'],
];

/** A table of every target that these results cover. */
export function targetTable(results: Result[]): string {
  function ratio(group: string, length: number, contender: string, against: string): number {
    const [own, other] = [contender, against].map((name) =>
      results.find((each) => groupLabel(each) === group && each.length === length && each.contender === name),
    );
    return own && other ? median(own.speeds.map((speed, round) => speed / other.speeds[round])) : NaN;
  }

  const rows: [string, number, (number | undefined)?, (number | undefined)?][] = TARGETS.map((target) => {
    const { group, contender, against = BASELINE, lengths = LARGE } = target;
    const value = geometricMean(lengths.map((length) => ratio(group, length, contender, against)));
    return [`${group}: ${contender} / ${against}`, value, target.floor, target.aim];
  });
  for (const [group, automatic, ...forced] of CHOICES) {
    const lengths = [...SMALL, ...LARGE];
    const shares = lengths.map((length) => Math.min(...forced.map((name) => ratio(group, length, automatic, name))));
    const worst = Math.min(...shares);
    rows.push([
      `${group}: ${automatic} / the better backend, worst at ${sizeLabel(lengths[shares.indexOf(worst)])}`,
      worst,
      0.85,
    ]);
  }

  const verdict = (value: number, goal?: number): string => (goal ? `${goal} ${value >= goal ? 'met' : 'MISSED'}` : '');
  const covered = rows.filter(([, value]) => !Number.isNaN(value));
  return table([
    ['target', 'measured', 'floor', 'aim'],
    ...covered.map(([name, value, floor, aim]) => [
      name,
      `${brief(value)}×`,
      verdict(value, floor),
      verdict(value, aim).toLowerCase(),
    ]),
  ]);
}
