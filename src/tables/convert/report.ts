// What a run has found so far: its counts, the warnings given, and the checks that compare one cell with earlier ones.

import type { Scale } from '../../scales/table.js';
import { type CellRule, type Converted, type Invalid, isAbsurd } from '../cells/outcome.js';
import { refuseLine, TableError } from '../errors.js';
import { optionForDifferences } from '../plan/columns.js';
import { quote } from '../quote.js';
import type { ColumnPlan, TablePlan } from '../table-plan.js';
import type { ColumnRange } from '../table-report.js';
import { ColumnTally } from './ranges.js';

const LONG_DIGITS = 12;

const NOT_SIGNIFICANT = /^[-0.]+|\./g;

export class Report {
  /** Counts of cells, and the range of the results. */
  readonly totals = { converted: 0, missing: 0, invalid: 0, min: Infinity, max: -Infinity };
  /** Counts of the rows that stay because of a condition, and because of their unit. */
  readonly rowsLeft = { filtered: 0, otherUnits: 0 };
  /** The line on which the current record starts. */
  line: number;
  /** The most fields in a row of data. */
  widest = 0;
  /** By column. Undefined until one of its cells is converted. */
  readonly tallies: (ColumnTally | undefined)[];
  /** Whether some result has more digits than anyone wants to read. */
  hasLongResult = false;
  private readonly print: (message: string) => void;
  private readonly relabelled: boolean;
  private readonly warned = new Set<string>();
  /** The decimal mark written in each column whose first rows showed none. */
  private readonly marks: (string | undefined)[];

  constructor(
    readonly plan: TablePlan,
    warn: (message: string) => void,
  ) {
    this.print = warn;
    this.line = plan.line;
    this.relabelled = plan.headings.some(({ renames }) => renames.length);
    this.marks = new Array(plan.shape.width).fill(undefined);
    this.tallies = new Array(plan.shape.width).fill(undefined);
  }

  /** Warns about the current record, but only once for each topic. `message` is put after its line number. */
  warn(topic: string, message: string): void {
    if (!this.warned.has(topic)) this.print(`line ${this.line}${message}`);
    this.warned.add(topic);
  }

  hasWarned(topic: string): boolean {
    return this.warned.has(topic);
  }

  refuse(problem: string): never {
    refuseLine(this.line, problem);
  }

  converted(column: ColumnPlan, cell: Converted, { from }: CellRule): void {
    const { totals, plan } = this;
    const { stored, value, number, mark, doubt } = cell;
    totals.converted++;
    const tally = this.tallies[column.index];
    if (tally) tally.add(cell, from, this.line);
    else this.tallies[column.index] = new ColumnTally(cell, from, this.line);
    if (number.length > LONG_DIGITS && !this.hasLongResult)
      this.hasLongResult = number.replace(NOT_SIGNIFICANT, '').length > LONG_DIGITS;
    if (value < totals.min) totals.min = value;
    if (value > totals.max) totals.max = value;
    if (doubt === 'marker') {
      const advice = `If so, pass ${plan.job.formatOption({ missing: [stored] })}`;
      // Each usual marker gets its own warning. Absurd values share one, since a file may have any number of different
      // ones.
      const topic = isAbsurd(stored, column.scaleFactor) ? 'absurd' : `marker ${stored}`;
      this.warn(topic, `, ${column.label}: ${stored} was converted, but often marks a gap. ${advice}`);
    }
    if (column.markIs !== 'guessed' || this.marks[column.index] === mark || !number.includes('.')) return;
    if (this.marks[column.index]) {
      const fact = `${column.label} has its first decimal "${mark}", after rows with the other mark`;
      this.refuse(`${fact}: pass ${plan.job.formatOption({ decimal: mark })}`);
    }
    this.marks[column.index] = mark;
  }

  /** Handles a cell that cannot be converted: throws if `onInvalid` is 'error', and otherwise counts it. */
  invalid(column: ColumnPlan, cell: Invalid, text: string, { from }: CellRule): void {
    const { line, plan } = this;
    if (plan.job.onInvalid === 'error')
      throw new TableError(
        `line ${line}, ${column.label}: ${quote(text)} ${reasonFor(cell, text, from, column, plan)}`,
        line,
      );
    this.totals.invalid++;
    if (plan.job.onInvalid === 'keep' && cell.problem !== 'other-scale' && /\d/.test(text)) this.leftBehind();
  }

  /**
   * Warns that a number in a chosen column stays on the old scale, if the header has been rewritten to name the new
   * one.
   */
  leftBehind(): void {
    if (this.relabelled) this.warn('left', ' is not converted, so the new scale in the header does not hold for it');
  }

  ranges(): ColumnRange[] {
    return this.tallies.flatMap((tally, index) => tally?.toRange(index + 1, this.plan.job.digits) ?? []);
  }

  /** The checks that need the whole input. */
  finish(): void {
    const { converted, missing, invalid } = this.totals;
    const { filtered, otherUnits } = this.rowsLeft;
    const { job, columns, line } = this.plan;
    const { formatOption } = job;
    const absent = this.widest && columns.find(({ index }) => index >= this.widest);
    if (absent)
      refuseLine(
        line,
        `no row has ${absent.label}. Check ${formatOption('delimiter')} and ${formatOption('headerLine')}`,
      );
    if (filtered && !(converted + missing + invalid + otherUnits))
      this.print(`no row matches ${formatOption('where')}, so nothing was converted. Letter case counts`);
  }
}

const PAST_ASCII = /[^ -~]/;

function reasonFor(
  { problem, stored = 0 }: Invalid,
  text: string,
  from: Scale,
  column: ColumnPlan,
  { job, codec, columns }: TablePlan,
): string {
  const { formatOption } = job;
  if (problem === 'too-large') return 'is too large';
  if (problem === 'ambiguous-mark') return `has a mark for decimals or thousands: pass ${formatOption('decimal')}`;
  if (problem === 'other-scale')
    return `is not in ${from.name}. Check ${formatOption('from')}; ${formatOption({ onInvalid: 'keep' })} leaves such cells alone`;
  if (problem === 'not-a-number') {
    const encoding = codec.guessed && PAST_ASCII.test(text) ? `, and ${formatOption('encoding')} if it is garbled` : '';
    return `is not a number. If it marks a gap, pass it to ${formatOption('missing')}; see ${formatOption('onInvalid')}${encoding}`;
  }
  const asDifferences = formatOption(optionForDifferences(columns, [column.index]));
  const orElse = `if the column holds differences, ${asDifferences}; if tenths, ${formatOption({ scaleFactor: 0.1 })}`;
  return `is below absolute zero. If it marks a gap, pass ${formatOption({ missing: [stored] })}; ${orElse}`;
}
