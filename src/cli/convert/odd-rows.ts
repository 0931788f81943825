// Decides what a record is when it is not plainly data: a comment, a header again, a footer, a total, or a fault.
import { show } from '../../checks.js';
import { commentKind, kindOf, readNumber } from '../cells/classify.js';
import { speaksOf, withoutMark } from '../cells/labels.js';
import { isAverage, isTotal, suggestsOtherQuantity, suggestsTemperature } from '../cells/meanings.js';
import { type Dialect, type Fit, newPlace } from '../dialects/dialect.js';
import type { Units } from '../io/encoding.js';
import type { Heading, TablePlan } from '../plan.js';
import { isSame } from './lookup.js';
import type { Report } from './report.js';
import { labelColumns } from './signs.js';

export type Verdict =
  | { readonly kind: 'data' | 'stays' }
  /** The heading again, unit for unit; or with the same cells in the columns that matter. */
  | { readonly kind: 'copy' | 'like'; readonly heading: Heading };

const DATA: Verdict = { kind: 'data' };
const STAYS: Verdict = { kind: 'stays' };

interface OddRow {
  readonly text: string;
  readonly cells: string[];
  /** Any words after the last column. */
  readonly note: string;
  readonly fit: Fit;
  /** Whether a chosen column holds a number. */
  readonly hasReading: boolean;
  /** Whether no column of digits has any. */
  readonly allWords: boolean;
}

const hasNumber = (line: string): boolean => line.split(/\s+/).some(readNumber);

export class OddRows {
  private readonly plan: TablePlan;
  private readonly dialect: Dialect;
  private readonly report: Report;
  /** The columns on which the conversion depends. */
  private readonly used: number[];
  private lineAfterHeading = 0;
  /** A line of words that has had no data after it yet, or 0. While there is one, every row must be judged. */
  proseLine = 0;

  constructor(plan: TablePlan, dialect: Dialect, report: Report) {
    this.plan = plan;
    this.dialect = dialect;
    this.report = report;
    this.used = [
      ...plan.columns.flatMap(({ index, unit }) => [index, unit ?? index]),
      ...plan.conditions.map(({ index }) => index),
    ];
  }

  /** `chosen` is whether the row meets the conditions. */
  judge(units: Units, fit: Fit, chosen: boolean): Verdict {
    const { plan, dialect, report } = this;
    const copy = plan.headings.find(({ before }) => isSame(before, units, dialect.start, dialect.end));
    if (copy) return this.headingAgain({ kind: 'copy', heading: copy });

    const row = this.read(units, fit);
    if (fit === 'plain' && !row.cells.some(Boolean)) return STAYS;
    const like = row.allWords && plan.headings.find((heading) => this.isLike(row, heading));
    if (like) return this.headingAgain({ kind: 'like', heading: like });

    const comment = commentKind(row.text, plan.dialect.kind === 'spaced');
    const fits = row.hasReading && dialect.fields === plan.width && (fit === 'plain' || fit === 'placed');
    if (comment === 'prose' || (comment && !fits)) {
      if (
        this.isNewHeader(row, 2) ||
        ((comment === 'marked' ? dialect.fields >= plan.width : dialect.fields === plan.width) &&
          this.namesQuantity(row))
      )
        report.warn('header', ' may be a header with other columns, which were not followed');
      else if (fits && plan.dialect.kind === 'delimited') report.leftBehind();
      return this.note(row);
    }
    if (row.allWords && this.isNewHeader(row, 1))
      report.refuse('the header comes again with other columns. Split the file here, and convert each part');
    // Hardware monitors end with their header again, and then a row of device names.
    if (row.allWords && !row.cells[0] && report.line === this.lineAfterHeading)
      return this.headingAgain(this.note(row));

    if (plan.dialect.kind === 'spaced' && this.isProse(row)) {
      // Between spaces, a footer and the header of another table look alike. What follows tells them apart.
      this.proseLine ||= report.line;
      return this.note(row);
    }
    if (this.isFooter(row)) {
      if (row.cells.length > 1) this.proseLine ||= report.line;
      return this.note(row);
    }
    if (fit === 'wide') return this.misfit(this.tooWide());
    if (fit === 'unmatched') return this.unmatched(row);
    if (row.note) this.checkScale(row.note);
    if (!row.hasReading) return this.withoutReading(row);
    if (chosen) this.checkReading(row);
    return DATA;
  }

  private namesQuantity({ cells, allWords }: OddRow): boolean {
    const chosen = this.plan.columns.map(({ index }) => cells[index] ?? '');
    return (
      allWords && cells.length > 1 && chosen.some((cell) => suggestsTemperature(cell) || suggestsOtherQuantity(cell))
    );
  }

  private isProse({ text, cells, allWords }: OddRow): boolean {
    return allWords && cells.filter((cell) => this.isWord(cell)).length > 1 && !hasNumber(text);
  }

  /** A sentence where rows start with digits, which its own commas have split into some other number of cells. */
  private isFooter({ cells, hasReading }: OddRow): boolean {
    const { width, digitColumns, dialect } = this.plan;
    if (dialect.kind === 'spaced' || hasReading || width < 2 || this.dialect.fields === width) return false;
    return digitColumns[0] === 0 && this.isWord(cells[0]) && cells[0].split(/\s+/).length > 2;
  }

  private isWord(cell: string): boolean {
    return kindOf(cell) === 'words' && !this.plan.columns[0].missing.includes(cell);
  }

  private read(units: Units, fit: Fit): OddRow {
    const { plan, dialect } = this;
    const place = newPlace();
    const cells = Array.from({ length: Math.min(dialect.fields, plan.width) }, (_, i) =>
      dialect.textOf(units, dialect.locate(units, i, place)),
    );
    const hasReading = plan.columns.some(({ index }) => readNumber(cells[index] ?? ''));
    return {
      text: dialect.codec.text(units, dialect.start, Math.min(dialect.end, dialect.start + 4096)),
      cells,
      note:
        fit === 'noted' || fit === 'placed'
          ? dialect.codec.text(units, Math.max(...dialect.ends), dialect.end).trim()
          : '',
      fit,
      hasReading,
      allWords: !hasReading && plan.digitColumns.every((i) => kindOf(cells[i] ?? '') !== 'digits'),
    };
  }

  private headingAgain(verdict: Verdict): Verdict {
    this.proseLine = 0;
    this.lineAfterHeading = this.report.line + this.dialect.lines;
    return verdict;
  }

  private isLike({ cells, fit }: OddRow, heading: Heading): boolean {
    return (
      fit !== 'unmatched' &&
      this.plan.columns.some(({ index }) => kindOf(cells[index] ?? '') === 'words') &&
      this.used.every((i) => (cells[i] ?? '') === (heading.cells[i] ?? ''))
    );
  }

  /** Whether the row has `least` of the header's names, and they are half of it or include a chosen column's. */
  private isNewHeader({ cells }: OddRow, least: number): boolean {
    const { names, columns } = this.plan;
    const filled = cells.map(withoutMark).filter(Boolean);
    const shared = filled.filter((text) => names.includes(text));
    if (shared.length < least || filled.length < 2) return false;
    return (
      2 * shared.length >= filled.length || (least < 2 && columns.some(({ index }) => shared.includes(names[index])))
    );
  }

  private note({ text }: OddRow): Verdict {
    this.checkScale(text);
    return STAYS;
  }

  private checkScale(text: string): void {
    if (!this.report.hasWarned('scale') && this.plan.oldScales.some((scale) => speaksOf(text, scale)))
      this.report.warn('scale', ' names the old scale, and that is left as it is');
  }

  /** Blanking needs to know where the cell is, so only `keep` gets past such a row. */
  private misfit(problem: string): Verdict {
    if (this.plan.onInvalid !== 'keep') this.report.refuse(problem);
    this.report.totals.invalid++;
    this.report.leftBehind();
    return STAYS;
  }

  private tooWide(): string {
    const options = this.dialect.splitsAt('|') ? '--delimiter, --encoding' : '--delimiter';
    return `the row has ${this.dialect.fields} cells, but the table has ${this.plan.width}. Are its columns shifted? Check ${options} and --header-line`;
  }

  /** Between spaces, a row that meets no columns is a footer if it has no number, or a word where rows have digits. */
  private unmatched(row: OddRow): Verdict {
    if (!hasNumber(row.text)) return this.note(row);
    if (this.plan.digitColumns[0] === 0 && kindOf(row.cells[0]) === 'words') {
      this.report.warn('footer', ' does not fit the columns, so its numbers are left as they are');
      return this.note(row);
    }
    const counts = `the row has ${this.dialect.fields} cells, the table has ${this.plan.width}`;
    return this.misfit(
      `${counts}, and their positions do not tell which is which. --on-invalid keep leaves such rows as they are`,
    );
  }

  private checkReading({ cells }: OddRow): void {
    const { plan, report } = this;
    const labels = cells.slice(0, labelColumns(plan));
    const total = labels.find(isTotal);
    const word = labels.find(
      (cell, i) => plan.digitColumns.includes(i) && kindOf(cell) === 'words' && !isAverage(cell),
    );
    if (total)
      report.warn('total', ` is called ${show(total)} and was converted, but a sum or a count is not a temperature`);
    else if (word)
      report.warn('label', ` has ${show(word)} where other rows have digits, and was converted. Is it a row of data?`);
    if (this.proseLine)
      report.warn(
        'table',
        ` was converted, but the words on line ${this.proseLine} may be the header of another table`,
      );
    this.proseLine = 0;
  }

  private withoutReading(row: OddRow): Verdict {
    const { plan, report } = this;
    const { text, cells, allWords } = row;
    if (cells.length === 1 && plan.width > 1 && /^\W?\d/.test(text)) {
      const other = [';', '\t', ',', '|'].find(
        (each) => !this.dialect.splitsAt(each) && text.split(each).length === plan.width,
      );
      if (other)
        return this.misfit(
          `the row is split by ${JSON.stringify(other)}, unlike the header. Check --delimiter, or pass --on-invalid keep`,
        );
    }
    const hasWord = plan.columns.some(({ index }) => this.isWord(cells[index] ?? ''));
    if (allWords && (!hasWord || plan.onInvalid === 'keep')) this.checkScale(text);
    if (!hasWord) return cells.length === 1 && plan.width > 1 && allWords && plan.columns[0].index ? STAYS : DATA;
    const wordsOverDigits = plan.digitColumns.filter((i) => kindOf(cells[i] ?? '') === 'words').length;
    if (!allWords || (wordsOverDigits < 2 && !this.namesQuantity(row))) return DATA;
    const advice = `If it starts the table that you want, pass --header-line ${report.line}; if another, split the file here`;
    if (plan.onInvalid === 'error')
      report.refuse(
        `${show(text)} has words where other rows have numbers. ${advice}. A word that marks a gap goes to --missing, and --on-invalid keep leaves a footer as it is`,
      );
    report.warn('table', ` may be a header, and the rows below it were converted. ${advice}`);
    return DATA;
  }
}
