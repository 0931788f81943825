// Handles the rows that are not plainly data: comments, footers, repeated headers and rows that do not fit. `roleOf`
// says what a row is, and this copies it, rewrites it, warns or stops the run.

import { type Codes, isSame } from '../bytes/encoding.js';
import { claimIn } from '../cells/labels.js';
import { isAverage, isTotal } from '../cells/meanings.js';
import { DELIMITERS, type Dialect, type Fit, newPlace } from '../dialects/dialect.js';
import type { Writer } from '../dialects/writer.js';
import { quote } from '../quote.js';
import { roleOf } from '../rows/role.js';
import { kindIn, nameIn, type Row, rowIn, textIn } from '../rows/row.js';
import {
  hasBareNumber,
  hasReading,
  hasSeveralWords,
  isAllWords,
  isSentence,
  mayHoldSummary,
  namesQuantity,
} from '../rows/traits.js';
import type { Heading, TablePlan } from '../table-plan.js';
import type { Report } from './report.js';
import { labelColumns } from './signs.js';

/** `data` goes on to be converted. Any other row is `handled` here: copied, or relabelled if it is a heading. */
type Verdict = 'data' | 'handled';

/** What becomes of a row if it is data: it fails a condition, has no cell that converts, or has one that does. */
export type Prospect = 'filtered' | 'unchanged' | 'converted';

export class Interruptions {
  /**
   * A line of text with no data after it yet, which is a footer or the header of another table. Until that is known,
   * every row comes here.
   */
  prose: Row | undefined;
  /** The chosen columns, their columns of units, and those that conditions test. */
  private readonly used: number[];
  private lineAfterHeading = 0;
  /**
   * The count of converted cells when the last note was met. If it has grown since, the next note directly follows
   * data.
   */
  private convertedAtNote = -1;

  constructor(
    private readonly plan: TablePlan,
    private readonly dialect: Dialect,
    private readonly report: Report,
    private readonly writer: Writer,
  ) {
    this.used = [
      ...plan.columns.flatMap(({ index, unit }) => [index, unit ?? index]),
      ...plan.conditions.map(({ index }) => index),
    ];
  }

  /** Acts on the row by its role. A heading that is known from the top of the table is rewritten, whatever its role. */
  judge(codes: Codes, fit: Fit, prospect: Prospect): Verdict {
    const { plan, dialect, report } = this;
    const copy = plan.headings.find(({ before }) => isSame(before, codes, dialect.start, dialect.end));
    if (copy) return this.repeat(copy);
    const row = rowIn(dialect, codes, fit, report.line);
    const role = roleOf(row, plan.shape);
    const known = role !== 'blank' && this.headingLike(row);
    if (known) return this.relabel(known, codes);
    if (role !== 'blank' && role !== 'comment') this.refuseOtherHeader(row);

    switch (role) {
      case 'blank':
        return 'handled';
      case 'comment':
        return this.comment(row);
      case 'note':
        return this.note(row);
      case 'heading':
        return this.continuesHeading(row) ? this.deviceNames(row) : this.heading(row, prospect !== 'filtered');
      case 'misfit':
        return this.continuesHeading(row) && isAllWords(row, plan.shape) ? this.deviceNames(row) : this.miscounted();
      case 'data':
        return this.data(row, codes, prospect);
    }
  }

  /** Writes the rewritten form of a heading that has come again exactly as it was at the top. */
  private repeat({ after }: Heading): Verdict {
    this.writer.record(after);
    return this.afterHeading();
  }

  /** The heading that has this row's cells in every column that the conversion depends on. */
  private headingLike(row: Row): Heading | undefined {
    if (row.fit === 'unmatched' || !isAllWords(row, this.plan.shape) || !this.hasWord(row)) return undefined;
    return this.plan.headings.find(({ cells }) => this.used.every((i) => textIn(row, i) === (cells[i] ?? '')));
  }

  private refuseOtherHeader(row: Row): void {
    if (isAllWords(row, this.plan.shape) && this.hasHeaderNames(row))
      this.report.refuse('the header comes again with other columns. Split the file here, and convert each part');
  }

  /** Hardware monitors end with their header again, and then a row of device names, whose commas they do not quote. */
  private continuesHeading(row: Row): boolean {
    return this.report.line === this.lineAfterHeading && !textIn(row, 0) && hasSeveralWords(row);
  }

  private deviceNames(row: Row): Verdict {
    this.warnOfOldScale(row.text);
    return this.afterHeading();
  }

  private miscounted(): Verdict {
    const counts = `the row has ${this.dialect.fields} cells, but the table has ${this.plan.shape.width}`;
    return this.misfit(`${counts}. Are its columns shifted?`);
  }

  private data(row: Row, codes: Codes, prospect: Prospect): Verdict {
    const { dialect, plan } = this;
    // Words after the last column are a note, and stay.
    if (row.fit !== 'plain') this.warnOfOldScale(dialect.codec.text(codes, Math.max(...dialect.ends), row.end));
    if (!hasReading(row, plan.shape)) return this.withoutReading(row);
    return prospect === 'converted' ? this.reading(row) : 'data';
  }

  /** Rewrites the labels in a repeated heading whose other cells may differ from those at the top. */
  private relabel({ renames }: Heading, codes: Codes): Verdict {
    for (const { index, text } of renames) {
      const place = this.dialect.locate(codes, index, newPlace());
      // Where files were joined, a repeated header may start with a byte-order mark, which must stay.
      const marked = this.dialect.codec.text(codes, place.start, place.end).startsWith('\ufeff');
      this.writer.text(place, marked ? `\ufeff${text}` : text);
    }
    return this.afterHeading();
  }

  private afterHeading(): Verdict {
    this.prose = undefined;
    this.lineAfterHeading = this.report.line + this.dialect.lines;
    return 'handled';
  }

  /**
   * Whether the row looks like the header: half of its cells are the header's names, or one is a chosen column's. A
   * comment needs more than one name, since it may simply mention a column.
   */
  private hasHeaderNames(row: Row): boolean {
    const { shape, columns } = this.plan;
    const texts = new Set(row.cells.flatMap((_, i) => nameIn(row, i) || []));
    const shared = [...texts].filter((text) => shape.names.has(text)).length;
    if (row.comment) return shared > 1 && 2 * shared >= texts.size;
    return texts.size > 1 && (2 * shared >= texts.size || columns.some(({ name }) => texts.has(name)));
  }

  /** Whether a chosen column has a word that marks no gap. */
  private hasWord(row: Row): boolean {
    const { shape, job } = this.plan;
    return shape.chosen.some((i) => kindIn(row, i) === 'words' && !job.missing.includes(textIn(row, i)));
  }

  private comment(row: Row): Verdict {
    const { shape } = this.plan;
    const spansTable = this.dialect.fields === shape.width && shape.width > 1;
    if (this.hasHeaderNames(row) || (spansTable && isAllWords(row, shape) && namesQuantity(row, shape)))
      this.report.warn('header', ` may be a header with other columns, which were not followed: ${quote(row.text)}`);
    else if (spansTable && !shape.spaced && hasReading(row, shape)) this.report.leftBehind();
    this.warnOfOldScale(row.text);
    return 'handled';
  }

  private note(row: Row): Verdict {
    const { fit, cells, text } = row;
    const followsData = this.convertedAtNote !== this.report.totals.converted;
    this.convertedAtNote = this.report.totals.converted;
    // A number in the first line after the data, or in a summary, may be a reading. Further into a footer it is more
    // likely a version or a serial number.
    const mayBeRow = followsData || mayHoldSummary(row);
    if (fit === 'unmatched' && mayBeRow && hasBareNumber(row))
      this.report.warn('footer', ` does not fit the columns, so its numbers are left alone: ${quote(text.trim())}`);
    // This may be a footer, or the header of another table. It is remembered, and causes a warning if data follows.
    else if (cells.length > 1) this.prose ??= row;
    this.warnOfOldScale(text);
    return 'handled';
  }

  /**
   * A row whose cells cannot be matched to the columns. It stops the run unless `onInvalid` is 'keep', since no cell
   * can be found to blank.
   */
  private misfit(problem: string): Verdict {
    const { onInvalid, formatOption } = this.plan.job;
    const options = `${formatOption('delimiter')}, ${formatOption('headerLine')} and ${formatOption('encoding')}`;
    if (onInvalid !== 'keep')
      this.report.refuse(`${problem} Check ${options}, or pass ${formatOption({ onInvalid: 'keep' })}`);
    this.report.totals.invalid++;
    this.report.leftBehind();
    return 'handled';
  }

  /** Handles a row of names or units that is not one of the headings at the top of the table. */
  private heading(row: Row, isWanted: boolean): Verdict {
    const { report } = this;
    const { shape, job } = this.plan;
    // In a space-aligned table, a footer may have a word for each column by chance.
    if (shape.spaced && (kindIn(row, shape.key) === 'words' || (isSentence(row) && isAllWords(row, shape))))
      return this.note(row);
    if (!this.hasWord(row) || !isWanted || row.filled < 2) return this.withoutReading(row);

    const fact = `${quote(row.text)} has words where other rows have numbers`;
    const advice = `If it starts the table that you want, pass ${job.formatOption({ headerLine: report.line })}`;
    const orElse = `For a gap, see ${job.formatOption('missing')}; for a footer, ${job.formatOption({ onInvalid: 'keep' })}`;
    if (job.onInvalid === 'error') report.refuse(`${fact}. ${advice}. ${orElse}`);
    report.warn('table', ` may be a header, and the rows below it were converted: ${fact}. ${advice}`);
    return 'data';
  }

  private reading(row: Row): Verdict {
    const { plan, report, prose } = this;
    const labels = row.cells.slice(0, labelColumns(plan));
    const total = labels.find(({ text }) => isTotal(text));
    const key = labels.find(({ text, kind }, i) => i === plan.shape.key && kind === 'words' && !isAverage(text));
    if (total) report.warn('total', ` is called ${quote(total.text)} and was converted, but a total is no temperature`);
    else if (key) report.warn('label', ` has ${quote(key.text)} where other rows have digits, and was converted`);
    if (prose)
      report.warn(
        'table',
        ` was converted, but line ${prose.line} may be the header of another table: ${quote(prose.text.trim())}`,
      );
    this.prose = undefined;
    return 'data';
  }

  private withoutReading(row: Row): Verdict {
    const { shape, job } = this.plan;
    const isUnsplit = row.cells.length === 1 && shape.width > 1 && kindIn(row, 0) === 'digits';
    const other = isUnsplit && DELIMITERS.find((each) => row.text.split(each).length === shape.width);
    if (other) return this.misfit(`the row is split by ${JSON.stringify(other)}, unlike the header.`);
    if (isAllWords(row, shape) && (!this.hasWord(row) || job.onInvalid === 'keep')) this.warnOfOldScale(row.text);
    return 'data';
  }

  /** Warns if text that is copied unchanged says that the numbers are on the old scale. */
  private warnOfOldScale(text: string): void {
    const claim = !this.report.hasWarned('scale') && claimIn(text, this.plan.oldScales);
    if (claim) this.report.warn('scale', ` names the old scale, and is left as it is: ${claim}`);
  }
}
