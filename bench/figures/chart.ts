import * as echarts from 'echarts';
import { cellsOf, type Row } from '../../src/benchmark/rows.js';

const text = { fontSize: 14, color: '#1f2933' };
const COLORS: Record<string, string> = {
  allocated: '#c2410c',
  ordinary: '#ea8a4e',
  fallback: '#0369a1',
  loop: '#7b8794',
};

/** The README's table as an SVG. */
export function chart(rows: Row[], engine: string): string {
  const drawing = echarts.init(null, null, { renderer: 'svg', ssr: true, width: 860, height: 190 });
  const bars = rows.map((row) => {
    const [, time, gain, exact] = cellsOf(row);
    const label = { show: true, position: 'right', formatter: `${gain}, ${time} ns, ${exact} exact`, ...text };
    return { value: row.gain, label, itemStyle: { color: COLORS[row.contender] } };
  });
  drawing.setOption({
    animation: false,
    backgroundColor: '#fff',
    title: { text: `Speed as a multiple of the JS fallback's, on ${engine}`, left: 4, top: 4, textStyle: text },
    grid: { left: 275, right: 220, top: 36, bottom: 6 },
    xAxis: { show: false, max: 'dataMax' },
    yAxis: { type: 'category', inverse: true, data: rows.map((row) => cellsOf(row)[0]), axisLabel: text },
    series: [{ type: 'bar', silent: true, data: bars }],
  });
  const svg = drawing.renderToSVGString();
  drawing.dispose();
  return `${svg}\n`;
}
