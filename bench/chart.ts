import * as echarts from 'echarts';
import { BASELINE } from './jobs.js';
import { brief, median, type Result } from './measure.js';
import { groupLabel } from './report.js';

const SHOWN: Record<string, string> = {
  'allocated, exact': 'thermocast, allocate()',
  'ordinary, exact': 'thermocast, ordinary arrays',
  'scalar convert': 'thermocast, one at a time',
  NumPy: 'NumPy',
  [BASELINE]: 'plain JS loop',
  'npm convert': 'convert',
  'npm convert-units': 'convert-units',
  'npm js-quantities': 'js-quantities',
  'npm mathjs': 'mathjs',
};

/** An SVG of speed and exactness for °C to °F on 2^16 readings, the one case that every contender runs. */
export function chart(results: Result[]): string {
  const bars = results
    .filter((each) => groupLabel(each) === 'convert C-F readings' && each.length === 2 ** 16 && each.contender in SHOWN)
    .map((each) => ({ name: SHOWN[each.contender], speed: median(each.speeds) / 1e6, exact: 100 * (each.exact ?? 0) }))
    .sort((a, b) => a.speed - b.speed);
  if (!bars.length) throw new Error('the chart needs the case "convert C-F readings 2^16"');

  const heading = { fontSize: 14, color: '#1f2933' };
  const panels = [
    { title: 'Million values per second', left: 195, width: 320, of: 'speed', label: brief },
    {
      title: 'Exactly the answer on paper',
      left: 590,
      width: 160,
      of: 'exact',
      label: (x: number) => `${Math.floor(x)}%`,
    },
  ] as const;
  const drawing = echarts.init(null, null, { renderer: 'svg', ssr: true, width: 810, height: 330 });
  drawing.setOption({
    animation: false,
    backgroundColor: '#fff',
    title: [
      ...panels.map(({ title, left }) => ({ text: title, left: left - 5, top: 8, textStyle: heading })),
      {
        text: '°C to °F, 65,536 two-decimal readings, one core',
        left: 190,
        bottom: 4,
        textStyle: { fontSize: 12, fontWeight: 'normal' },
      },
    ],
    grid: panels.map(({ left, width }) => ({ left, width, top: 38, bottom: 30 })),
    xAxis: panels.map((_, gridIndex) => ({ gridIndex, show: false, max: 'dataMax' })),
    yAxis: panels.map((_, gridIndex) => ({
      gridIndex,
      data: bars.map(({ name }) => name),
      axisTick: { show: false },
      axisLabel: { show: !gridIndex, fontSize: 13, color: '#1f2933' },
    })),
    series: panels.map(({ of, label }, i) => ({
      type: 'bar',
      silent: true,
      xAxisIndex: i,
      yAxisIndex: i,
      data: bars.map((bar) => ({
        value: bar[of],
        itemStyle: { color: bar.name.startsWith('thermocast') ? '#c2410c' : '#94a3b8' },
      })),
      label: { show: true, position: 'right', fontSize: 13, formatter: ({ value }: { value: number }) => label(value) },
    })),
  });
  const svg = drawing.renderToSVGString();
  drawing.dispose();
  return `${svg}\n`;
}
