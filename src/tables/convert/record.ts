// Converts one record in JS, by a TablePlan. Every rule is applied here, and the kernel only repeats the results.

import type { Codes } from '../bytes/encoding.js';
import { suggestsTemperature } from '../cells/meanings.js';
import type { Dialect } from '../dialects/dialect.js';
import type { Writer } from '../dialects/writer.js';
import { FILTERED, OPENING, PASSED } from '../kernel/memory.js';
import type { Watched } from '../kernel/view.js';
import { quote } from '../quote.js';
import type { TablePlan } from '../table-plan.js';
import { Interruptions, type Prospect } from './interruptions.js';
import { Lookup } from './lookup.js';
import type { Report } from './report.js';
import { hasOddLabel, labelColumns } from './signs.js';
import { type Slot, slotsOf } from './slots.js';

/**
 * Whether a cell meets its `where` condition. It is 'odd' if it fails and has a header's text, so that its row may be a
 * header.
 */
type Match = 'meets' | 'fails' | 'odd';

export class RecordConverter {
  /** The cells that may change, in the order of the columns. */
  readonly toWrite: Slot[];
  private readonly interruptions: Interruptions;
  private readonly toRead: Slot[];
  private readonly conditions: Lookup<Match>[];
  /** Gives the name of what a row measures if that is not a temperature, and otherwise an empty text. */
  private readonly otherQuantity: Lookup<string> | undefined;
  private readonly labelIsKey: boolean[];
  /** How many conditions the last record met. */
  private met = 0;

  constructor(
    private readonly plan: TablePlan,
    private readonly report: Report,
    private readonly dialect: Dialect,
    private readonly writer: Writer,
  ) {
    this.interruptions = new Interruptions(plan, dialect, report, writer);
    this.toRead = slotsOf(plan, dialect);
    this.toWrite = this.toRead.toSorted((a, b) => a.index - b.index);
    this.conditions = plan.conditions.map(
      ({ index, values }) =>
        new Lookup(dialect, index, (text): Match => {
          if (values.includes(text)) return 'meets';
          const inHeader = plan.shape.names.has(text) || plan.headings.some(({ cells }) => cells[index] === text);
          return inHeader ? 'odd' : 'fails';
        }),
    );
    this.otherQuantity =
      plan.quantity && new Lookup(dialect, plan.quantity.index, (text) => (suggestsTemperature(text) ? '' : text));
    this.labelIsKey = Array.from({ length: labelColumns(plan) }, (_, i) => i === plan.shape.key);
  }

  /**
   * Whether the next record can be judged by its own cells alone. It cannot after a line that may be another table's
   * header.
   */
  get isSettled(): boolean {
    return !this.interruptions.prose;
  }

  /**
   * The cells that decide what is done with a record, in the order in which `convert` reads them. The kernel looks
   * these up.
   */
  watched(): Watched[] {
    return [
      ...this.labelIsKey.map((_, index) => ({ index, key: OPENING })),
      ...this.conditions.map(({ index }, i) => ({ index, outcomeCode: () => (i < this.met ? PASSED : FILTERED) })),
      ...this.toRead,
      ...(this.otherQuantity ? [{ index: this.otherQuantity.index }] : []),
    ];
  }

  /**
   * Converts the current record. Returns whether the kernel may cache the result: it may not if any cell needed a look
   * at the whole row.
   */
  convert(codes: Codes): boolean {
    const { dialect, report, writer, conditions, toRead, toWrite } = this;
    const fit = dialect.fit(codes);
    let match: Match = 'meets';
    for (this.met = 0; this.met < conditions.length; this.met++) {
      match = conditions[this.met].read(codes);
      if (match !== 'meets') break;
    }

    let odd = fit !== 'plain' || dialect.marked || match === 'odd' || hasOddLabel(dialect, codes, this.labelIsKey);
    if (match === 'meets') for (let i = 0; i < toRead.length; i++) if (toRead[i].read(codes)) odd = true;
    const needsLook = odd || !this.isSettled;
    if (needsLook && this.interruptions.judge(codes, fit, this.prospectOf(match)) === 'handled') return false;

    if (dialect.fields > report.widest) report.widest = dialect.fields;
    if (match !== 'meets') {
      report.rowsLeft.filtered++;
      report.leftBehind();
      return !odd;
    }
    writer.moved = false;
    const { converted } = report.totals;
    for (let i = 0; i < toWrite.length; i++) toWrite[i].write(codes, writer, report);
    if (fit === 'placed' && writer.moved && dialect.ends.includes(dialect.start)) {
      const advice = `Pass ${this.plan.job.formatOption('digits')}`;
      report.warn('moved', ` has blank cells, and a longer number has pushed its columns out of line. ${advice}`);
    }
    const quantity = this.otherQuantity?.read(codes);
    if (quantity && !report.hasWarned('quantity')) {
      // This row had no number, so the warning is not due yet. It is not cached, so that JS sees the next row with this
      // quantity.
      if (report.totals.converted === converted) return false;
      const advice = `If so, pass ${this.plan.quantity?.advice}`;
      report.warn('quantity', ` holds ${quote(quantity)}, which may be no temperature, and was converted. ${advice}`);
    }
    return !odd;
  }

  private prospectOf(match: Match): Prospect {
    if (match !== 'meets') return 'filtered';
    return this.toRead.some((slot) => slot.isConvertible?.()) ? 'converted' : 'unchanged';
  }
}
