import { BUILT_IN } from '../scales/table.js';
import { parseTemperature } from '../text/parse.js';
import { unitOf } from '../text/spellings.js';
import type { Settings } from './arguments/flags.js';
import { numberText } from './cells/number-text.js';
import { DataError, UsageError } from './errors.js';

/** The lines that answer `thermocast VALUE`. */
export function convertValue({ operands, from, to, delta, digits, decimal }: Settings): string {
  const text = operands.join(' ');
  const options = { scale: from, delta, locale: decimal && (decimal === ',' ? 'de' : 'en') };
  try {
    const given = parseTemperature(text, options);
    if (from && from !== given.scale) throw new UsageError(`${given} contradicts --from ${from.symbol}`);
    const line = (scale: (typeof given)['scale']): string =>
      `${numberText(given.to(scale).value, digits).replace('.', decimal ?? '.')} ${unitOf(scale)}\n`;
    return (to ? [to] : BUILT_IN).map(line).join('');
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const message = error.message
      .replace('the scale option', '--from')
      .replace('a locale', '--decimal')
      .replace('parse it with delta: true', 'pass --delta')
      .replace('does not start with a number', 'is neither a temperature nor a file');
    throw message.includes('--from') ? new UsageError(message) : new DataError(message);
  }
}
