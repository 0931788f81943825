// The calls that an app makes, one value at a time. No value comes twice in a pass, so remembering results cannot win.
import {
  celsius,
  convert,
  converter,
  fahrenheit,
  formatTemperature,
  formatter,
  parseTemperature,
  type Temperature,
} from 'thermocast';
import { onPaper } from '../inputs.js';
import { type Call, convertedWithin, type Job, OURS, perValue, withOutcome } from './job.js';

type Everyday = 'C' | 'F';
/** What may follow a number on each scale. */
type Spellings = Record<Everyday | 'K', string[]>;

const LOCALES = ['en-US', 'de', 'fr', 'ja', 'pt-BR'];

function mapping<In, Out>(inputs: In[], one: (input: In, index: number) => Out): () => Out[] {
  const results = Array<Out>(inputs.length);
  return () => {
    for (let i = 0; i < inputs.length; i++) results[i] = one(inputs[i], i);
    return results;
  };
}

/** Parses `values`, which are °C, written on three scales and in each spelling in turn. */
export function parsing<Parsed>(
  values: Float64Array,
  spellings: Spellings,
  parse: (text: string) => Parsed,
  inCelsius: (parsed: Parsed) => number,
): Call {
  const texts = Array.from(values, (x, i) => {
    const hundredths = Math.round(x * 100);
    const numbers = { C: x, F: onPaper(hundredths), K: (hundredths + 27_315) / 100 };
    const scale = (['C', 'F', 'K'] as const)[i % 3];
    return numbers[scale] + spellings[scale][Math.floor(i / 3) % spellings[scale].length];
  });
  const call = mapping(texts, parse);
  return withOutcome(call, () => call().map(inCelsius));
}

/** Formats `values`, taken as °C and °F in turn. They are made beforehand, untimed. */
export function formatting<Value>(
  values: Float64Array,
  make: (x: number, scale: Everyday, index: number) => Value,
  format: (value: Value, index: number) => string,
): Call {
  return mapping(
    Array.from(values, (x, i) => make(x, i % 2 ? 'F' : 'C', i)),
    format,
  );
}

const typed = (x: number, scale: Everyday): Temperature => (scale === 'C' ? celsius(x) : fahrenheit(x));

/** Intl at its fastest: each value is paired beforehand with a formatter that is kept. */
function withIntl(values: Float64Array, locales: string[]): Call {
  const digits = { minimumFractionDigits: 1, maximumFractionDigits: 1 };
  const formats = (unit: string): Intl.NumberFormat[] =>
    locales.map((locale) => new Intl.NumberFormat(locale, { style: 'unit', unit, ...digits }));
  const kept = { C: formats('celsius'), F: formats('fahrenheit') };
  return formatting(
    values,
    (x, scale, i) => ({ x, intl: kept[scale][i % locales.length] }),
    ({ x, intl }) => intl.format(x),
  );
}

/** Each text must show its value to one decimal, and then its scale. */
function checkTexts(result: unknown, values: Float64Array): undefined {
  values.forEach((x, i) => {
    const text = (result as string[])[i];
    const [, number = '', scale] = /^(-?\d+[.,]\d)\D*([CF])$/.exec(text) ?? [];
    const near = Math.abs(Number(number.replace(',', '.')) - x) < 0.051;
    if (!near || scale !== (i % 2 ? 'F' : 'C')) throw new Error(`${x} became "${text}" at index ${i}`);
  });
}

const SPELLINGS: Spellings = {
  C: [' °C', '°C', ' degC', 'C', ' degrees Celsius'],
  F: [' °F', '°F', ' degF', 'F', ' Fahrenheit'],
  K: [' K', 'K', ' kelvin'],
};

export const CALL_JOBS: Record<string, Job> = {
  parse: {
    check(result, values) {
      const index = values.findIndex((x, i) => !(Math.abs((result as number[])[i] - x) < 1e-9));
      if (index >= 0) throw new Error(`misread the text at index ${index}`);
      return undefined;
    },
    contenders: {
      [OURS]: (values) =>
        parsing(
          values,
          SPELLINGS,
          (text) => parseTemperature(text),
          (t) => t.to('C').value,
        ),
    },
  },
  'format in locales': {
    check: checkTexts,
    contenders: {
      [OURS]: (values) =>
        formatting(values, typed, (t, i) => t.toLocaleString(LOCALES[i % LOCALES.length], { digits: 1 })),
      Intl: (values) => withIntl(values, LOCALES),
    },
  },
  format: {
    check: checkTexts,
    contenders: {
      [OURS]: (values) => formatting(values, typed, (t) => formatTemperature(t, { digits: 1 })),
      formatter(values) {
        const labels = [formatter('C', { digits: 1 }), formatter('F', { digits: 1 })];
        return mapping([...values], (x, i) => labels[i % 2](x));
      },
      Intl: (values) => withIntl(values, ['en-US']),
      hand: (values) =>
        formatting(
          values,
          (x, scale) => ({ x, scale }),
          ({ x, scale }) => `${x.toFixed(1)} °${scale}`,
        ),
    },
  },
  'typed value': {
    check: convertedWithin(1e-9),
    contenders: { [OURS]: perValue((x) => celsius(x).to('F').value) },
  },
  'one value': {
    check: convertedWithin(0.051),
    contenders: {
      [OURS]: perValue((x) => convert(x, 'C', 'F', { digits: 1 })),
      converter: perValue(converter('C', 'F', { digits: 1 })),
      hand: perValue((x) => Math.round((x * 1.8 + 32) * 10) / 10),
    },
  },
};
