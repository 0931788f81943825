// The npm converters, each called per value as its README shows. Each loads only in its own process.
import { type Contender, perValue } from './job.js';

type Weather = 'C' | 'F' | 'K';

export const PEERS: Record<string, () => Promise<Contender>> = {
  async 'npm convert'() {
    const { convert } = await import('convert');
    return perValue(
      ({ from, to }) =>
        (x) =>
          convert(x, from as Weather).to(to as Weather),
    );
  },
  async 'npm convert-units'() {
    const { default: convert } = await import('convert-units');
    return perValue(
      ({ from, to }) =>
        (x) =>
          convert(x)
            .from(from as Weather)
            .to(to as Weather),
    );
  },
  async 'npm js-quantities'() {
    const { default: Qty } = await import('js-quantities');
    return perValue((pair) => {
      const [from, to] = [`temp${pair.from}`, `temp${pair.to}`];
      return (x) => Qty(x, from).to(to).scalar;
    });
  },
  async 'npm mathjs'() {
    const { unit } = await import('mathjs');
    return perValue((pair) => {
      const [from, to] = [pair.from, pair.to].map((symbol) => (symbol === 'K' ? 'K' : `deg${symbol}`));
      return (x) => unit(x, from).toNumber(to);
    });
  },
};
