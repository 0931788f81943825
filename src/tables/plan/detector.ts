// Decides when enough input has come to plan the table.
import { CR, LF } from '../bytes/ascii.js';
import { commentIn } from '../dialects/comments.js';
import type { TableJob } from '../settings.js';
import { HEAD_BYTES, HeadFinder, headOf } from '../sniff/head.js';
import { planTable, type Table } from './plan-table.js';

/** When line-buffered, detection must succeed or fail after this many lines that have digits. */
const MAX_LINES_TRIED = 30;

const DIGIT_FIRST = /^[\s"-]*\d/;

export class Detector {
  private readonly heads: HeadFinder;
  /** When line-buffered: where the untried lines start, and whether each tried one started with a digit. */
  private tried = 0;
  private readonly digitFirst: boolean[] = [];

  constructor(private readonly job: TableJob) {
    this.heads = new HeadFinder(job);
  }

  /** `bytes` is all the input so far. Returns undefined if more is needed. */
  detect(bytes: Uint8Array, final: boolean): Table | undefined {
    const early = this.job.lineBuffered ? this.fromFirstRow(bytes.subarray(0, HEAD_BYTES)) : undefined;
    if (early) return early;
    const head = this.heads.find(bytes, final);
    return head && planTable(head, this.job);
  }

  /**
   * For a live feed: tries to plan the table after each new line with a digit. An error is ignored at first, since the
   * header may be yet to come.
   */
  private fromFirstRow(bytes: Uint8Array): Table | undefined {
    for (let i = this.tried; i < bytes.length; i++) {
      if (bytes[i] !== LF && bytes[i] !== CR) continue;
      // In UTF-16, a line end has two bytes.
      const end = i % 2 === 0 && bytes.subarray(0, Math.min(i, 64)).includes(0) ? i + 2 : i + 1;
      if (end > bytes.length || (bytes[i] === CR && end === bytes.length)) break;
      if (bytes[i] === CR && bytes.subarray(end, end + 2).includes(LF)) continue;
      const line = new TextDecoder().decode(bytes.subarray(this.tried, i)).replaceAll('\0', '');
      this.tried = end;
      if (!/\d/.test(line) || commentIn(line, true) === 'prose') continue;

      const digitFirst = DIGIT_FIRST.test(line);
      // Two lines in a row that start with a digit are data, so no header is still to come.
      const mustDecide = (digitFirst && this.digitFirst.at(-1)) || this.digitFirst.length >= MAX_LINES_TRIED;
      this.digitFirst.push(digitFirst);
      try {
        const table = planTable(headOf(bytes.subarray(0, end), this.job, false), this.job);
        // With no header, a line such as "Serial,123" may be metadata as well as data. So three such lines are needed.
        const startsClearly = table.plan.shape.names.size > 0 || this.job.headerLine === 0 || digitFirst;
        if (mustDecide || table.readings >= (startsClearly ? 1 : 3)) return table;
      } catch (error) {
        if (mustDecide) throw error;
      }
    }
    return undefined;
  }
}
