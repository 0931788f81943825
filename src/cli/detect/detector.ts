// Decides when enough input has come to plan the table.
import type { FileJob } from '../arguments/job.js';
import { Delimited } from '../dialects/delimited.js';
import { CR, LF, MAX_RECORD_BYTES } from '../dialects/dialect.js';
import { DELIMITERS } from './layout.js';
import { planTable, type Table } from './plan-table.js';
import { headOf, readRecords } from './sample.js';

/** How much of the input its layout is judged by, unless that holds too few rows. */
export const HEAD_BYTES = 2 ** 17;
const FEW_ROWS = 8;
/** With --line-buffered, how many lines with digits may come before the table. */
const PATIENCE = 30;

export class Detector {
  private readonly job: FileJob;
  private size = HEAD_BYTES;
  /** With --line-buffered: where the untried lines start, and whether each tried one started with a digit. */
  private tried = 0;
  private readonly digitFirst: boolean[] = [];

  constructor(job: FileJob) {
    this.job = job;
  }

  /** `bytes` is all the input so far. Returns undefined if more is needed. */
  detect(bytes: Buffer, final: boolean): Table | undefined {
    const early = this.job.lineBuffered ? this.fromFirstRow(bytes.subarray(0, HEAD_BYTES)) : undefined;
    if (early) return early;
    for (; final || bytes.length > this.size; this.size *= 2) {
      const head = headOf(bytes.subarray(0, this.size), this.job, bytes.length <= this.size);
      const hasFew = (delimiter: string): boolean =>
        readRecords(head, new Delimited(head.codec, 1, delimiter), FEW_ROWS).filter(({ comment }) => !comment).length <
        FEW_ROWS;
      if (head.final || this.size >= MAX_RECORD_BYTES || !DELIMITERS.some(hasFew)) return planTable(head, this.job);
    }
    return undefined;
  }

  /** Tries each line as the first row of data. Until one is, a failure may only mean that the header is yet to come. */
  private fromFirstRow(bytes: Buffer): Table | undefined {
    for (let i = this.tried; i < bytes.length; i++) {
      if (bytes[i] !== LF && bytes[i] !== CR) continue;
      // In UTF-16, a line end has two bytes.
      const end = i % 2 === 0 && bytes.subarray(0, Math.min(i, 64)).includes(0) ? i + 2 : i + 1;
      if (end > bytes.length || (bytes[i] === CR && end === bytes.length)) break;
      if (bytes[i] === CR && bytes.subarray(end, end + 2).includes(LF)) continue;
      const line = bytes.toString('latin1', this.tried, i).replaceAll('\0', '');
      this.tried = end;
      if (!/\d/.test(line) || /^[#%] /.test(line)) continue;

      const digitFirst = /^[\s"-]*\d/.test(line);
      const overdue = (digitFirst && this.digitFirst.at(-1)) || this.digitFirst.length >= PATIENCE;
      this.digitFirst.push(digitFirst);
      try {
        const table = planTable(headOf(bytes.subarray(0, end), this.job, false), this.job);
        const sure = table.plan.names.length > 0 || this.job.headerLine === 0 || digitFirst;
        if (overdue || table.readings >= (sure ? 1 : 3)) return table;
      } catch (error) {
        if (overdue) throw error;
      }
    }
    return undefined;
  }
}
