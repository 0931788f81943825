// js-quantities, called for each value as its README shows.
import { formatting, parsing } from '../jobs/calls.js';
import { type Contender, perValue } from '../jobs/job.js';

const load = async () => (await import('js-quantities')).default;

const parse: Contender = async (values) => {
  const Qty = await load();
  return parsing(
    values,
    { C: [' tempC'], F: [' tempF'], K: [' tempK'] },
    (text) => Qty(text),
    (q) => q.to('tempC').scalar,
  );
};

const format: Contender = async (values) => {
  const Qty = await load();
  const formatter = (scalar: number, units: string): string => `${scalar.toFixed(1)} ${units}`;
  return formatting(
    values,
    (x, scale) => Qty(x, `temp${scale}`),
    (q) => q.format(formatter),
  );
};

const convertToTenths: Contender = async (values) => {
  const Qty = await load();
  return perValue((x) => Math.round(Qty(x, 'tempC').to('tempF').scalar * 10) / 10)(values);
};

/** By job of jobs/calls.ts. */
export const CALLS: Record<string, Record<string, Contender>> = {
  parse: { 'js-quantities': parse },
  format: { 'js-quantities': format },
  'one value': { 'js-quantities': convertToTenths },
};
