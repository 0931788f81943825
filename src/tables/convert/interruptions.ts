// What a run does with a row that is not plainly data. The classifier says what the row is, and this acts on that.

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
  /** A line of words that has had no data after it yet, if any. While there is one, every row must be judged. */
  prose: Row | undefined;
  /** The columns on which the conversion depends. */
  private readonly used: number[];
  private lineAfterHeading = 0;
  /** How many cells had been converted at the last note. */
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

  /** A heading again, code for code. */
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

  /** A heading again, with the same cells in the columns that matter. */
  private relabel({ renames }: Heading, codes: Codes): Verdict {
    for (const { index, text } of renames) {
      const place = this.dialect.locate(codes, index, newPlace());
      // Joined files keep their byte-order marks.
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

  /** Whether half of its cells are the header's names, or one is a chosen column's. A comment may well mention one. */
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
    // Deep in a footer, a number among words is more likely a version or a serial number.
    const mayBeRow = followsData || mayHoldSummary(row);
    if (fit === 'unmatched' && mayBeRow && hasBareNumber(row))
      this.report.warn('footer', ` does not fit the columns, so its numbers are left alone: ${quote(text.trim())}`);
    // A footer and the header of another table look alike. What follows tells them apart.
    else if (cells.length > 1) this.prose ??= row;
    this.warnOfOldScale(text);
    return 'handled';
  }

  /** Blanking needs to know where the cell is, so only `keep` gets past such a row. */
  private misfit(problem: string): Verdict {
    const { onInvalid, spell } = this.plan.job;
    const options = `${spell('delimiter')}, ${spell('headerLine')} and ${spell('encoding')}`;
    if (onInvalid !== 'keep')
      this.report.refuse(`${problem} Check ${options}, or pass ${spell({ onInvalid: 'keep' })}`);
    this.report.totals.invalid++;
    this.report.leftBehind();
    return 'handled';
  }

  /** Names or units that the table did not start with. */
  private heading(row: Row, isWanted: boolean): Verdict {
    const { report } = this;
    const { shape, job } = this.plan;
    // Between spaces, a footer may have a word for each column by chance.
    if (shape.spaced && (kindIn(row, shape.key) === 'words' || (isSentence(row) && isAllWords(row, shape))))
      return this.note(row);
    if (!this.hasWord(row) || !isWanted || row.filled < 2) return this.withoutReading(row);

    const fact = `${quote(row.text)} has words where other rows have numbers`;
    const advice = `If it starts the table that you want, pass ${job.spell({ headerLine: report.line })}`;
    const orElse = `For a gap, see ${job.spell('missing')}; for a footer, ${job.spell({ onInvalid: 'keep' })}`;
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

  /** Text that is copied as it is may be out of date. */
  private warnOfOldScale(text: string): void {
    const claim = !this.report.hasWarned('scale') && claimIn(text, this.plan.oldScales);
    if (claim) this.report.warn('scale', ` names the old scale, and is left as it is: ${claim}`);
  }
}
