// What a run has read and done, for standard error.
import { show } from '../checks.js';
import { numberText } from '../tables/cells/number-text.js';
import type { LocatedCell } from '../tables/convert/ranges.js';
import type { Report } from '../tables/convert/report.js';
import type { TableJob } from '../tables/settings.js';
import type { ColumnPlan } from '../tables/table-plan.js';
import { unitOf } from '../text/spellings.js';

const COLUMNS_SHOWN = 5;

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function summaryOf(report: Report, job: TableJob): string {
  const { columns, shape, line } = report.plan;
  const lines = columns.slice(0, COLUMNS_SHOWN).flatMap((column) => linesOn(column, report, job));
  if (columns.length > COLUMNS_SHOWN) lines.push(`and ${counted(columns.length - COLUMNS_SHOWN, 'more column')}`);
  if (!shape.names.size && job.headerLine === undefined) lines.unshift(`no header: the data starts on line ${line}`);
  if (report.hasLongResult && job.digits === undefined)
    lines.push('some results have over 12 digits: --digits rounds them');
  return [...lines, totalsOf(report, job)].join('\n');
}

/** The column's first conversion, and then its least and greatest as stored, where a marker of a gap stands out. */
function linesOn(
  { index, name, delta }: ColumnPlan,
  { tallies }: Report,
  { to, scaleFactor, digits }: TableJob,
): string[] {
  const column = `column ${index + 1}${name && ` ${show(name)}`}`;
  const tally = tallies[index];
  if (!tally) return [`${column}: nothing to convert`];
  const { first, least, greatest } = tally;
  const mark = delta ? 'Δ' : '';
  const factor = scaleFactor === 1 ? '' : ` × ${scaleFactor}`;
  const stored = ({ cell, from }: LocatedCell): string => `${mark}${cell.stored}${factor} ${unitOf(from)}`;
  return [
    `${column}: ${stored(first)} → ${mark}${numberText(first.cell.value, digits)} ${unitOf(to)} on line ${first.line}`,
    `  least ${stored(least)} on line ${least.line}, greatest ${stored(greatest)} on line ${greatest.line}`,
  ];
}

function totalsOf({ totals, rowsLeft }: Report, { to, digits, onInvalid }: TableJob): string {
  const { converted, missing, invalid, min, max } = totals;
  const { filtered, otherUnits } = rowsLeft;
  const parts = [`${converted} converted`, `${missing} missing`];
  if (invalid) parts.push(`${invalid} invalid ${onInvalid === 'keep' ? 'kept' : 'blanked'}`);
  if (filtered) parts.push(`${counted(filtered, 'row')} left by --where`);
  if (otherUnits) parts.push(`${counted(otherUnits, 'row')} in other units`);
  if (converted) parts.push(`range ${numberText(min, digits)} to ${numberText(max, digits)} ${unitOf(to)}`);
  return parts.join(', ');
}
