import * as echarts from 'echarts';
import { type Figures, rounded } from './reading.js';
import type { Table } from './tables.js';

const INK = '#1f2933';
const BARS = [
  { name: 'ordinary arrays', color: '#0369a1' },
  { name: 'arrays from allocate', color: '#c2410c' },
];
const [LEFT, PANEL, WIDTH] = [160, 180, 890];

/** The table of jobs as an SVG, with a panel for each engine and a line where the loop is. */
export function chart({ rows }: Table, engines: Figures[]): string {
  const ratios = (engine: Figures, bar: number): number[] => rows.map((row) => engine.ratio(row.comparisons[bar]));
  const max = 1.25 * Math.max(...engines.flatMap((engine) => BARS.flatMap((_, bar) => ratios(engine, bar))));
  const text = (text: string, left: number, top: number): object => ({
    text,
    left,
    top,
    textStyle: { fontSize: 14, color: INK },
  });

  const drawing = echarts.init(null, null, { renderer: 'svg', ssr: true, width: WIDTH, height: 90 + 46 * rows.length });
  drawing.setOption({
    animation: false,
    backgroundColor: '#fff',
    title: [
      text('Speed as a multiple of the best loop. Past the line, thermocast is faster.', 4, 6),
      ...engines.map(({ title }, i) => text(title, LEFT + i * PANEL - 5, 42)),
    ],
    legend: { right: 10, top: 8, itemWidth: 14, itemGap: 28 },
    grid: engines.map((_, i) => ({ left: LEFT + i * PANEL, width: PANEL - 15, top: 70, bottom: 10 })),
    xAxis: engines.map((_, gridIndex) => ({ gridIndex, show: false, min: 0, max })),
    yAxis: engines.map((_, gridIndex) => ({
      gridIndex,
      type: 'category',
      inverse: true,
      data: rows.map(({ labels }) => labels[0].replaceAll('`', '')),
      axisTick: { show: false },
      axisLabel: { show: !gridIndex, interval: 0, fontSize: 12, color: INK },
    })),
    series: engines.flatMap((engine, panel) =>
      BARS.map((look, bar) => ({
        ...look,
        type: 'bar',
        silent: true,
        xAxisIndex: panel,
        yAxisIndex: panel,
        barGap: '8%',
        barCategoryGap: '30%',
        data: ratios(engine, bar).map((value) => ({
          value,
          // Clear of the line, which would cross it.
          label: { formatter: `${rounded(value)}×`, distance: 4 + (Math.max(0, 1 - value) * (PANEL - 15)) / max },
          itemStyle: { opacity: value < 1 ? 0.45 : 1 },
        })),
        label: { show: true, position: 'right', fontSize: 11, color: INK, opacity: 1 },
        markLine: {
          symbol: 'none',
          data: [{ xAxis: 1 }],
          label: { show: false },
          lineStyle: { color: INK, type: 'solid' },
        },
      })),
    ),
  });
  const svg = drawing.renderToSVGString();
  drawing.dispose();
  return `${svg}\n`;
}
