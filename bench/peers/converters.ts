// The npm converters, each called per value as its README shows.
import { formatting, parsing } from '../jobs/calls.js';
import { type Contender, perValue } from '../jobs/job.js';

type Converter = () => Promise<(value: number) => number>;

const quantities = async () => (await import('js-quantities')).default;

const jsQuantities: Converter = async () => {
  const Qty = await quantities();
  return (x) => Qty(x, 'tempC').to('tempF').scalar;
};

const mathjs: Converter = async () => {
  const { unit } = await import('mathjs');
  return (x) => unit(x, 'degC').toNumber('degF');
};

function each(converter: Converter): Contender {
  return async (values) => perValue(await converter())(values);
}

function inTenths(converter: Converter): Contender {
  return each(async () => {
    const one = await converter();
    return (x) => Math.round(one(x) * 10) / 10;
  });
}

/** By job of jobs/calls.ts. */
export const CALLS: Record<string, Record<string, Contender>> = {
  parse: {
    async 'js-quantities'(values) {
      const Qty = await quantities();
      return parsing(
        values,
        { C: [' tempC'], F: [' tempF'], K: [' tempK'] },
        (text) => Qty(text),
        (q) => q.to('tempC').scalar,
      );
    },
    async mathjs(values) {
      const { unit } = await import('mathjs');
      return parsing(
        values,
        { C: [' degC'], F: [' degF'], K: [' K'] },
        (text) => unit(text),
        (u) => u.toNumber('degC'),
      );
    },
  },
  format: {
    async 'js-quantities'(values) {
      const Qty = await quantities();
      const formatter = (scalar: number, units: string): string => `${scalar.toFixed(1)} ${units}`;
      return formatting(
        values,
        (x, scale) => Qty(x, `temp${scale}`),
        (q) => q.format(formatter),
      );
    },
    async mathjs(values) {
      const { unit } = await import('mathjs');
      // Without `to`, mathjs picks a prefix, and writes 0.06 °F as 60.0 mdegF.
      return formatting(
        values,
        (x, scale) => unit(x, `deg${scale}`).to(`deg${scale}`),
        (u) => u.format({ notation: 'fixed', precision: 1 }),
      );
    },
  },
  'typed value': { 'js-quantities': each(jsQuantities), mathjs: each(mathjs) },
  'one value': { 'js-quantities': inTenths(jsQuantities), mathjs: inTenths(mathjs) },
};
