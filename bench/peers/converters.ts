// The npm converters, each called per value as its README shows.
import type { Pair } from '../inputs.js';
import { formatting, parsing } from '../jobs/calls.js';
import { type Contender, perValue } from '../jobs/job.js';

type Weather = 'C' | 'F' | 'K';
type Converter = (pair: Pair) => Promise<(value: number) => number>;

const quantities = async () => (await import('js-quantities')).default;
const mathjsName = (symbol: string): string => (symbol === 'K' ? 'K' : `deg${symbol}`);

const npmConvert: Converter = async ({ from, to }) => {
  const { convert } = await import('convert');
  return (x) => convert(x, from as Weather).to(to as Weather);
};

const convertUnits: Converter = async ({ from, to }) => {
  const { default: convert } = await import('convert-units');
  return (x) =>
    convert(x)
      .from(from as Weather)
      .to(to as Weather);
};

const jsQuantities: Converter = async (pair) => {
  const Qty = await quantities();
  const [from, to] = [`temp${pair.from}`, `temp${pair.to}`];
  return (x) => Qty(x, from).to(to).scalar;
};

const mathjs: Converter = async (pair) => {
  const { unit } = await import('mathjs');
  const [from, to] = [pair.from, pair.to].map(mathjsName);
  return (x) => unit(x, from).toNumber(to);
};

function each(converter: Converter): Contender {
  return async (values, pair) => {
    const one = await converter(pair);
    return perValue(() => one)(values, pair);
  };
}

function inTenths(converter: Converter): Contender {
  return each(async (pair) => {
    const one = await converter(pair);
    return (x) => Math.round(one(x) * 10) / 10;
  });
}

export const CONVERTERS: Record<string, Contender> = {
  'npm convert': each(npmConvert),
  'npm convert-units': each(convertUnits),
  'npm js-quantities': each(jsQuantities),
  'npm mathjs': each(mathjs),
};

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
        (x, scale) => unit(x, mathjsName(scale)).to(mathjsName(scale)),
        (u) => u.format({ notation: 'fixed', precision: 1 }),
      );
    },
  },
  'typed value': { 'js-quantities': each(jsQuantities), mathjs: each(mathjs) },
  'one value': { 'js-quantities': inTenths(jsQuantities), mathjs: inTenths(mathjs) },
};
