import { show } from '../checks.js';
import { inspect } from '../tables/inspect.js';
import type { InspectedColumn } from '../tables/plan/likely.js';
import { parseScale, unitOf } from '../text/spellings.js';
import type { FileJob } from './arguments/job.js';
import { complain, printable } from './errors.js';
import { openSource } from './io/source.js';

/** The lines that answer `thermocast FILE --explain`: the format as flags, and then the columns. */
export async function explainFile(job: FileJob): Promise<string> {
  const source = await openSource(job.input);
  const { format, columns, doubt } = await inspect(source.chunks, job).finally(source.close);
  if (doubt) complain(`warning: ${doubt}`);
  const rows = columns.map(cellsOf);
  const widthOf = (i: number): number => rows.reduce((most, row) => Math.max(most, row[i].length), 0);
  const [numbers, names, samples] = [0, 1, 2].map(widthOf);
  const lines = rows.map(([number, name, sample, remark]) =>
    `${number.padStart(numbers + 2)}  ${name.padEnd(names)}  ${sample.padEnd(samples)}  ${remark}`.trimEnd(),
  );
  return printable(`${job.formatOption(format)}\n\n${lines.join('\n')}\n`);
}

function cellsOf({ number, name, sample, scale, likely }: InspectedColumn): string[] {
  const remark = `looks like a temperature${scale ? ` in ${unitOf(parseScale(scale))}` : ''}`;
  return [String(number), name && show(name), sample && show(sample).slice(1, -1), likely ? remark : ''];
}
