import * as echarts from 'echarts';
import { gainOf, labelOf, type Row, twoDigits } from '../../src/benchmark/table.js';

const text = { fontSize: 14, color: '#1f2933' };
const COLORS = { ordinary: '#f0a875', allocated: '#c2410c' };
const RIVALS = { fallback: 'Gain over the JS fallback', loop: 'Gain over a loop' };

/** The gains in the README's table as an SVG, with a panel for each rival. */
export function chart(rows: Row[], engine: string): string {
  const drawing = echarts.init(null, null, { renderer: 'svg', ssr: true, width: 860, height: 290 });
  const rivals = Object.keys(RIVALS);
  const lefts = [215, 545];
  const max = Math.max(...rivals.flatMap((rival) => rows.map((row) => gainOf(row, 'allocated', rival))));
  const series = rivals.flatMap((rival, panel) =>
    Object.entries(COLORS).map(([contender, color]) => ({
      name: `${contender} arrays`,
      type: 'bar',
      silent: true,
      color,
      xAxisIndex: panel,
      yAxisIndex: panel,
      label: {
        show: true,
        position: 'right',
        formatter: ({ value }: { value: number }) => twoDigits(value, '×'),
        ...text,
      },
      data: rows.map((row) => gainOf(row, contender, rival)),
    })),
  );
  drawing.setOption({
    animation: false,
    backgroundColor: '#fff',
    title: [
      ...Object.values(RIVALS).map((title, panel) => ({
        text: title,
        left: lefts[panel] - 5,
        top: 4,
        textStyle: text,
      })),
      { text: `${engine}. Under 1× is a loss.`, left: 4, bottom: 4, textStyle: { ...text, fontWeight: 'normal' } },
    ],
    // The layout only estimates the width of text, so leave room for a reader's wider font.
    legend: { right: 20, bottom: 4, itemGap: 30, textStyle: text },
    grid: lefts.map((left) => ({ left, width: 265, top: 32, bottom: 36 })),
    xAxis: lefts.map((_, gridIndex) => ({ gridIndex, show: false, max })),
    yAxis: lefts.map((_, gridIndex) => ({
      gridIndex,
      type: 'category',
      inverse: true,
      data: rows.map(({ job }) => labelOf(job)),
      axisLabel: { ...text, show: gridIndex === 0 },
    })),
    series,
  });
  const svg = drawing.renderToSVGString();
  drawing.dispose();
  return `${svg}\n`;
}
