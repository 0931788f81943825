import { LineChart } from 'echarts/charts';
import { GridComponent, LegendComponent } from 'echarts/components';
import { getInstanceByDom, init, use } from 'echarts/core';
import { SVGRenderer } from 'echarts/renderers';
import { LOOP } from '../jobs/loops.js';
import { type Result, timesAsFast } from '../measure.js';
import { brief, median } from '../statistics.js';
import { element, row } from './dom.js';

/** Up to what a phone has memory for. */
export const LENGTHS = [2 ** 8, 2 ** 12, 2 ** 16, 2 ** 20, 2 ** 22];
const LABELS = ['256', '4K', '64K', '1M', '4M'];

export const CONTENDERS: Record<string, { name: string; color: string; symbol: string }> = {
  'allocated, fast': { name: 'WebAssembly, allocated, fast', color: '#d97706', symbol: 'triangle' },
  allocated: { name: 'WebAssembly, allocated, exact', color: '#c2410c', symbol: 'circle' },
  threads: { name: 'WebAssembly, threads, exact', color: '#15803d', symbol: 'roundRect' },
  ordinary: { name: 'Ordinary arrays, exact', color: '#7e22ce', symbol: 'diamond' },
  fallback: { name: 'JS fallback, exact', color: '#0369a1', symbol: 'rect' },
  [LOOP]: { name: 'Plain loop', color: '#52606d', symbol: 'emptyCircle' },
};

export function showResults(results: Result[]): void {
  const series = Object.entries(CONTENDERS)
    .map(([contender, look]) => ({ look, own: results.filter((result) => result.contender === contender) }))
    .filter(({ own }) => own.length);

  const loop = results.filter(({ contender }) => contender === LOOP);
  const ratio = (result: Result, i: number): number => timesAsFast(result, loop[i]);
  const cell = (result: Result, i: number): string =>
    `${ratio(result, i).toFixed(1)}×\n${brief(median(result.speeds) / 1e6)}`;
  element('#results thead').replaceChildren(row(['Values', ...LABELS], 'col'));
  element('#results tbody').replaceChildren(...series.map(({ look, own }) => row([look.name, ...own.map(cell)])));
  element('#outcome').hidden = false;

  use([LineChart, GridComponent, LegendComponent, SVGRenderer]);
  const holder = element('#chart');
  const chart = getInstanceByDom(holder) ?? init(holder, null, { renderer: 'svg' });
  // On a phone the legend takes a line for each series.
  const grid = (): object => ({ left: 36, right: 12, top: 36, bottom: holder.clientWidth < 460 ? 184 : 100 });
  chart.setOption({
    animation: false,
    legend: { bottom: 0, left: 0, itemGap: 8 },
    grid: grid(),
    xAxis: { data: LABELS, name: 'Values per call', nameLocation: 'middle', nameGap: 26 },
    yAxis: {
      name: 'Speed against the plain loop',
      nameTextStyle: { align: 'left' },
      axisLabel: { formatter: '{value}×' },
    },
    series: series.map(({ look, own }) => ({
      type: 'line',
      ...look,
      symbolSize: 9,
      data: own.map(ratio),
    })),
  });
  window.onresize = () => {
    chart.resize();
    chart.setOption({ grid: grid() });
  };
}
