// `formatter` in chart libraries: the manual's ECharts chart in Chromium, and the types of all four.
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright';
import { expect, it, onTestFinished } from 'vitest';
import { launchOptions } from '../../scripts/browsers/chromium.js';
import { compile } from '../support/compile.js';
import { ROOT, scratchFolder } from '../support/processes.js';

const [, block] = /^```js\n(.*?)^```/ms.exec(readFileSync(join(ROOT, 'docs/apps.md'), 'utf8'));
const folder = scratchFolder();

it('labels an axis that is padded below absolute zero, and the tooltips of a value and a gap', async () => {
  const contents = `${block}; window.chart = chart; chart.setOption({ animation: false, yAxis: { min: -500 } });`;
  const [script] = buildSync({ stdin: { contents, resolveDir: ROOT }, bundle: true, write: false }).outputFiles;
  const browser = await chromium.launch(launchOptions);
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.setContent('<div id="chart" style="width: 500px; height: 400px"></div>');
  await page.addScriptTag({ content: script.text });
  expect(await page.locator('svg text').allTextContents()).toContain('-500 °F');
  for (const [x, tip] of [
    [140, '70.7 °F'],
    [270, '–'],
  ]) {
    await page.mouse.move(x, 200);
    await expect.poll(() => page.textContent('#chart > div:last-child')).toContain(tip);
  }
});

it('suits the types of ECharts, Chart.js, uPlot and d3 with no cast', () => {
  symlinkSync(join(ROOT, 'test/runtimes/node_modules'), join(folder, 'node_modules'), 'junction');
  const source = `
    import type { ChartOptions } from 'chart.js';
    import { axisLeft } from 'd3-axis';
    import { scaleLinear } from 'd3-scale';
    import type { EChartsOption } from 'echarts';
    import { formatter } from 'thermocast';
    import type uPlot from 'uplot';
    const label = formatter('F');
    export const echarts: EChartsOption = {
      yAxis: { type: 'value', axisLabel: { formatter: label } },
      tooltip: { valueFormatter: label },
    };
    export const chartJs: ChartOptions<'line'> = { scales: { y: { ticks: { callback: label } } } };
    export const axis: uPlot.Axis = { values: (_, ticks) => ticks.map(label) };
    export const series: uPlot.Series = { value: (_, value) => label(value) };
    axisLeft(scaleLinear()).tickFormat(label);`;
  const paths = { echarts: [join(ROOT, 'node_modules/echarts/types/dist/echarts.d.ts')] };
  const options = { module: 'esnext', moduleResolution: 'bundler', skipLibCheck: true, paths };
  expect(compile(join(folder, 'app'), { 'charts.ts': source }, options)).toBe('');
});
