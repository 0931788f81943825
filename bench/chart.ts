import * as echarts from 'echarts';
import { BASELINE } from './jobs/job.js';
import { ratioOf } from './report.js';
import type { Run } from './run.js';
import { LARGE } from './schedule.js';

/** From the top: a label, a job and a contender. */
const BARS = [
  ['Convert, arrays from allocate()', 'convert', 'allocated, exact'],
  ['Convert, ordinary arrays', 'convert', 'ordinary, exact'],
  ['Convert and round to 0.1', 'round', 'ordinary'],
  ['Unpack 16-bit data and convert', 'unpack', 'ordinary'],
  ['Convert, with no WebAssembly', 'convert', 'fallback, exact'],
];
const COLOURS = { node24: '#c2410c', chromium: '#0369a1' };
const INK = '#1f2933';

/** An SVG of our speed against the hand-written loops on Node 24 and Chromium, and of how often those are right. */
export function chart(all: Run[]): string {
  const runs = Object.keys(COLOURS).flatMap((engine) => all.filter((run) => run.engine === engine));
  if (runs.length < 2) throw new Error('the chart needs node24 and chromium');
  const exact = (job: string, contender: string): number =>
    100 * (runs[0].results.findLast((each) => each.job === job && each.contender === contender)?.exact ?? NaN);
  const bars = (name: string, color: string, panel: number, data: number[], format: (x: number) => string): object => ({
    type: 'bar',
    name,
    color,
    data,
    silent: true,
    barGap: '8%',
    xAxisIndex: panel,
    yAxisIndex: panel,
    label: {
      show: true,
      position: 'right',
      fontSize: 12,
      backgroundColor: '#fff',
      formatter: ({ value }: { value: number }) => format(value),
    },
  });
  const speeds = runs.map(({ title, results }, i) => {
    const data = BARS.map(([, job, contender]) =>
      ratioOf(results, { job, contender, against: BASELINE, lengths: LARGE }),
    );
    return bars(title.split('.')[0], Object.values(COLOURS)[i], 0, data, (x) => `${x.toFixed(1)}×`);
  });
  const percent = (x: number): string => `${Math.floor(x)}%`;
  const markLine = { symbol: 'none', data: [{ xAxis: 1 }], label: { show: false }, lineStyle: { color: INK }, z: 0 };

  const panels = [
    {
      title: 'Speed, where a hand-written loop is 1×',
      left: 220,
      width: 330,
      legend: runs.map(({ title }) => title.split('.')[0]),
    },
    { title: 'Exactly right results', left: 620, width: 170, legend: ['thermocast', 'the loop'] },
  ];
  const drawing = echarts.init(null, null, { renderer: 'svg', ssr: true, width: 850, height: 360 });
  drawing.setOption({
    animation: false,
    backgroundColor: '#fff',
    title: [
      ...panels.map(({ title, left }) => ({
        text: title,
        left: left - 5,
        top: 6,
        textStyle: { fontSize: 14, color: INK },
      })),
      {
        text: '°C to °F into an existing array, on one core. Geometric mean over 65,536, 1 million and 17 million readings.',
        left: 'center',
        bottom: 4,
        textStyle: { fontSize: 12, fontWeight: 'normal' },
      },
    ],
    legend: panels.map(({ left, legend }) => ({ left: left - 5, top: 30, data: legend, itemWidth: 14 })),
    grid: panels.map(({ left, width }) => ({ left, width, top: 58, bottom: 32 })),
    xAxis: panels.map((_, gridIndex) => ({ gridIndex, show: false, max: 'dataMax' })),
    yAxis: panels.map((_, gridIndex) => ({
      gridIndex,
      inverse: true,
      data: BARS.map(([label]) => label),
      axisTick: { show: false },
      axisLabel: { show: !gridIndex, fontSize: 13, color: INK },
    })),
    series: [
      { ...speeds[0], markLine },
      speeds[1],
      bars(
        'thermocast',
        '#15803d',
        1,
        BARS.map(([, job, contender]) => exact(job, contender)),
        percent,
      ),
      bars(
        'the loop',
        '#94a3b8',
        1,
        BARS.map(([, job]) => exact(job, BASELINE)),
        percent,
      ),
    ],
  });
  const svg = drawing.renderToSVGString();
  drawing.dispose();
  return `${svg}\n`;
}
