// What a run has found so far. Every rule that needs a memory of earlier rows is here.
import { show } from '../../checks.js';
import type { Converted, Invalid } from '../cells/outcome.js';
import { DataError } from '../errors.js';
import type { ColumnPlan, TablePlan } from '../plan.js';

/** Counts of cells, and the range of the results. */
export interface Totals {
  converted: number;
  missing: number;
  invalid: number;
  min: number;
  max: number;
}

export class Report {
  readonly totals: Totals = { converted: 0, missing: 0, invalid: 0, min: Infinity, max: -Infinity };
  /** Counts of the rows that stay because of --where, and because of their unit. */
  readonly rowsLeft = { filtered: 0, otherUnits: 0 };
  /** The line of the record in hand. */
  line: number;
  /** The most fields in a row of data. */
  widest = 0;
  private readonly plan: TablePlan;
  private readonly print: (message: string) => void;
  private readonly relabelled: boolean;
  private readonly warned = new Set<string>();
  /** The decimal mark written in each column whose first rows showed none. */
  private readonly marks: (string | undefined)[];

  constructor(plan: TablePlan, warn: (message: string) => void) {
    this.plan = plan;
    this.print = warn;
    this.line = plan.line;
    this.relabelled = plan.headings.some(({ renames }) => renames.length);
    this.marks = new Array(plan.width).fill(undefined);
  }

  /** Warns about the record in hand, once for each topic. `message` follows its line number. */
  warn(topic: string, message: string): void {
    if (!this.warned.has(topic)) this.print(`line ${this.line}${message}`);
    this.warned.add(topic);
  }

  hasWarned(topic: string): boolean {
    return this.warned.has(topic);
  }

  refuse(problem: string): never {
    throw new DataError(`line ${this.line}: ${problem}`);
  }

  converted(column: ColumnPlan, { stored, value, number, mark, doubt }: Converted): void {
    const { totals } = this;
    totals.converted++;
    if (value < totals.min) totals.min = value;
    if (value > totals.max) totals.max = value;
    if (doubt === 'marker') {
      const advice = `If so, pass --missing ${stored}`;
      this.warn(`marker ${stored}`, `, ${column.label}: ${stored} was converted, but often marks a gap. ${advice}`);
    }
    if (column.markIs !== 'guessed' || this.marks[column.index] === mark || !number.includes('.')) return;
    if (this.marks[column.index])
      this.refuse(
        `${column.label} has its first decimal "${mark}", after rows with the other mark: pass --decimal ${mark}`,
      );
    this.marks[column.index] = mark;
  }

  /** Stops the run, or counts the cell. */
  invalid(column: ColumnPlan, { problem, stored }: Invalid, text: string, scale: string): void {
    if (this.plan.onInvalid === 'error') {
      const orSkip = 'If it marks a gap, pass it to --missing; see also --on-invalid';
      const reasons: Record<Invalid['problem'], string> = {
        'not-a-number': `is not a number. ${orSkip}`,
        'other-scale': `is not in ${scale}. Check --from; --on-invalid keep leaves such cells as they are`,
        'ambiguous-mark': 'has a mark that could be for decimals or thousands: pass --decimal',
        'too-large': 'is too large',
        'below-absolute-zero': `is below absolute zero. If it marks a gap, pass --missing ${stored}; if the column holds differences, --delta; if tenths, --scale-factor 0.1`,
      };
      throw new DataError(`line ${this.line}, ${column.label}: ${show(text)} ${reasons[problem]}`);
    }
    this.totals.invalid++;
    if (this.plan.onInvalid === 'keep' && problem !== 'other-scale' && /\d/.test(text)) this.leftBehind();
  }

  /** Notes that a number in a chosen column stays as it is. */
  leftBehind(): void {
    if (this.relabelled) this.warn('left', ' is not converted, so the new scale in the header does not hold for it');
  }

  /** The checks that need the whole input. */
  finish(): void {
    const { converted, missing, invalid } = this.totals;
    const { filtered, otherUnits } = this.rowsLeft;
    const absent = this.widest && this.plan.columns.find(({ index }) => index >= this.widest);
    if (absent) throw new DataError(`no row has ${absent.label}. Check --delimiter and --header-line`);
    if (filtered && !(converted + missing + invalid + otherUnits))
      this.print('no row matches --where, so nothing was converted. Letter case counts');
  }
}
