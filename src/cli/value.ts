import { show } from '../checks.js';
import { BUILT_IN, type Scale } from '../scales/table.js';
import { numberText } from '../tables/cells/number-text.js';
import { problemOf } from '../text/problem.js';
import { unitOf } from '../text/spellings.js';
import { parseTemperature } from '../values/parse.js';
import type { ValueJob } from './arguments/job.js';
import { UsageError } from './errors.js';

/** The lines that answer `thermocast VALUE`. */
export function convertValue({ text, from, to, delta, digits, decimal }: ValueJob): string {
  const options = { scale: from, delta, locale: decimal && (decimal === ',' ? 'de' : 'en') };
  // --decimal is passed on as a locale, which might not group digits by spaces. So those spaces become apostrophes,
  // which every locale takes.
  const grouped = decimal ? text.replace(/(?<=\d)\s(?=(\d\d\s)*\d{3})/g, "'") : text;
  try {
    const given = parseTemperature(grouped, options);
    if (from && from !== given.scale) throw new UsageError(`${given} contradicts --from ${from.symbol}`);
    const line = (scale: Scale): string =>
      `${numberText(given.to(scale).value, digits).replace('.', decimal ?? '.')} ${unitOf(scale)}\n`;
    return (to ? [to] : BUILT_IN).map(line).join('');
  } catch (error) {
    throw error instanceof RangeError ? inTermsOfFlags(error, text) : error;
  }
}

/** Rewords a parsing error, whose advice names the library's options, to name the command's flags. */
function inTermsOfFlags(error: RangeError, text: string): Error {
  const problem = problemOf(error);
  switch (problem?.code) {
    case 'no-scale':
      return new UsageError(`${problem.fact}, or pass --from`);
    case 'ambiguous-number':
      return new Error(`${problem.fact}. Pass --decimal`);
    case 'difference':
      return new Error(`${problem.fact}: pass --delta`);
    case 'not-a-number':
      return new Error(`${show(text)} is neither a temperature nor a file`);
    default:
      return new Error(problem?.fact ?? error.message);
  }
}
