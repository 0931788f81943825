// Converts a block of records by a TablePlan: replaces the chosen cells, and copies everything between them.
import { show } from '../../checks.js';
import { suggestsTemperature } from '../cells/meanings.js';
import { type Dialect, INCOMPLETE, MAX_RECORD_BYTES, newPlace, STRAY_QUOTE } from '../dialects/dialect.js';
import { openDialect } from '../dialects/index.js';
import { Writer } from '../dialects/writer.js';
import { codecOf, type Units } from '../io/encoding.js';
import type { UnitBuffer } from '../io/unit-buffer.js';
import type { TablePlan } from '../plan.js';
import { Lookup } from './lookup.js';
import { OddRows, type Verdict } from './odd-rows.js';
import type { Report } from './report.js';
import { hasOddLabel, labelColumns } from './signs.js';
import { type Slot, slotsOf } from './slots.js';

/** Whether a cell meets its condition. One that fails and is `odd` may be part of a header. */
type Match = 'meets' | 'fails' | 'odd';

export class BlockConverter {
  private readonly plan: TablePlan;
  private readonly report: Report;
  private readonly dialect: Dialect;
  private readonly writer: Writer;
  private readonly oddRows: OddRows;
  private readonly toRead: Slot[];
  private readonly toWrite: Slot[];
  private readonly conditions: Lookup<Match>[];
  /** Gives a row's quantity, if that is not a temperature. */
  private readonly otherQuantity: Lookup<string> | undefined;
  private readonly labelHoldsDigits: boolean[];

  constructor(plan: TablePlan, report: Report, out: UnitBuffer) {
    const dialect = openDialect(plan, codecOf(plan.encoding));
    this.plan = plan;
    this.report = report;
    this.dialect = dialect;
    this.writer = new Writer(dialect, out);
    this.oddRows = new OddRows(plan, dialect, report);
    this.toRead = slotsOf(plan, dialect);
    this.toWrite = this.toRead.toSorted((a, b) => a.index - b.index);
    this.conditions = plan.conditions.map(
      ({ index, values }) =>
        new Lookup(dialect, index, (text): Match => {
          if (values.includes(text)) return 'meets';
          const inHeader = plan.names.includes(text) || plan.headings.some(({ cells }) => cells[index] === text);
          return inHeader ? 'odd' : 'fails';
        }),
    );
    this.otherQuantity =
      plan.quantity && new Lookup(dialect, plan.quantity.index, (text) => (suggestsTemperature(text) ? '' : text));
    this.labelHoldsDigits = Array.from({ length: labelColumns(plan) }, (_, i) => plan.digitColumns.includes(i));
  }

  /** Converts the whole records from `start` on, and returns where the first unfinished one starts. */
  convert(units: Units, start: number, final: boolean): number {
    const { dialect, report, writer } = this;
    const limit = MAX_RECORD_BYTES / units.BYTES_PER_ELEMENT;
    let at = start;
    writer.begin(units, start);
    while (at < units.length) {
      const next = dialect.scan(units, at, final);
      if ((next < 0 ? units.length : next) - at > limit)
        report.refuse('the record is over 16 MiB. Is a quote never closed?');
      if (next === STRAY_QUOTE || (next === INCOMPLETE && final))
        report.refuse('a quote is opened and never properly closed');
      if (next === INCOMPLETE) break;
      if (dialect.end > at) this.convertRecord(units);
      report.line += dialect.lines;
      at = next;
    }
    writer.copyUpTo(at);
    return at;
  }

  private convertRecord(units: Units): void {
    const { dialect, report, writer, conditions, toRead, toWrite } = this;
    const fit = dialect.fit(units);
    let match: Match = 'meets';
    for (let i = 0; i < conditions.length && match === 'meets'; i++) match = conditions[i].read(units);

    let odd =
      fit !== 'plain' || dialect.marked || match === 'odd' || hasOddLabel(dialect, units, this.labelHoldsDigits);
    if (match === 'meets') for (let i = 0; i < toRead.length; i++) if (toRead[i].read(units)) odd = true;
    if ((odd || this.oddRows.proseLine) && !this.isData(this.oddRows.judge(units, fit, match === 'meets'), units))
      return;

    if (dialect.fields > report.widest) report.widest = dialect.fields;
    if (match !== 'meets') {
      report.rowsLeft.filtered++;
      report.leftBehind();
      return;
    }
    writer.moved = false;
    for (let i = 0; i < toWrite.length; i++) toWrite[i].write(units, writer, report);
    if (fit === 'placed' && writer.moved)
      report.warn('moved', ' has blank cells, and a longer number has pushed its columns out of line. Pass --digits');
    const quantity = this.otherQuantity?.read(units);
    if (quantity && !report.hasWarned('quantity'))
      report.warn(
        'quantity',
        ` holds ${show(quantity)}, which may be no temperature, and was converted. If so, pass ${this.plan.quantity?.advice}`,
      );
  }

  /** Acts on any verdict but "data". */
  private isData(verdict: Verdict, units: Units): boolean {
    if (verdict.kind === 'copy') this.writer.record(verdict.heading.after);
    if (verdict.kind === 'like')
      for (const { index, text } of verdict.heading.renames)
        this.writer.text(this.dialect.locate(units, index, newPlace()), text);
    return verdict.kind === 'data';
  }
}
