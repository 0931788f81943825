import { decodeBinary } from '../../kernel/binary-text.js';
import { LF } from '../bytes/ascii.js';
import type { CodeBuffer } from '../bytes/code-buffer.js';
import type { Codes } from '../bytes/encoding.js';
import { KERNEL_TEXT } from './binary.generated.js';
import * as at from './memory.js';
import type { KernelView, Watched } from './view.js';

/** The exports of assembly/table/index.ts. */
interface Exports {
  setDialect(kind: number, delimiter: number, width: number): void;
  watch(column: number, key: number, unit: number): void;
  rewrite(watched: number): void;
  clearCache(): void;
  run(start: number, limit: number): number;
  cacheRecord(record: number): void;
}

// A record that the kernel hands back costs half as much again as JS alone would take. So the kernel keeps a credit: it
// gains 2 for each record that it takes, and loses 1 for each that it hands back. When the credit is used up, as in a
// column whose values never repeat, the kernel is paused for PAUSED_RECORDS.
const CREDIT = 2 ** 16;
const CREDIT_AFTER_PAUSE = 2 ** 11;
const PAUSED_RECORDS = 2 ** 18;

let compiled: WebAssembly.Module | undefined;

/** The counts in the report that the kernel adds to. */
interface Counts {
  line: number;
  readonly totals: { converted: number; missing: number };
  readonly rowsLeft: { filtered: number; otherUnits: number };
}

export class TableKernel {
  /** How many records the kernel has converted or copied by itself. */
  taken = 0;
  /**
   * Whether the last run stopped at a cell that is not in the cache. The caller should then pass the JS result to
   * `cacheRecord`.
   */
  missedCache = false;
  private readonly exports: Exports;
  private readonly bytes: Uint8Array;
  private readonly results: Int32Array;
  private credit = CREDIT;
  private pausedFor = 0;
  /**
   * The part of the block that has been copied into the kernel's memory, and the address at which the last run stopped.
   */
  private windowStart = 0;
  private windowEnd = 0;
  private stop = 0;

  /** Undefined where WebAssembly cannot run, or the table is too wide. `rewritten` is in the order of the columns. */
  static open(view: KernelView, watched: readonly Watched[], rewritten: readonly Watched[]): TableKernel | undefined {
    if (view.width > at.MAX_WIDTH || watched.length > at.MAX_WATCHED) return undefined;
    if (watched.some(({ index }) => index >= view.width)) return undefined;
    try {
      return new TableKernel(view, watched, rewritten);
    } catch {
      return undefined;
    }
  }

  private constructor(
    { kind, delimiter, width, isCommentMark }: KernelView,
    private readonly watched: readonly Watched[],
    rewritten: readonly Watched[],
  ) {
    compiled ??= new WebAssembly.Module(decodeBinary(KERNEL_TEXT));
    const memory = new WebAssembly.Memory({ initial: Math.ceil(at.MEMORY_BYTES / 65_536) });
    this.exports = new WebAssembly.Instance(compiled, { env: { memory } }).exports as unknown as Exports;
    this.bytes = new Uint8Array(memory.buffer);
    this.results = new Int32Array(memory.buffer, 0, at.RESULTS);
    for (let code = 0; code < 256; code++) this.bytes[at.COMMENT_MARKS + code] = Number(isCommentMark(code));
    this.exports.clearCache();
    this.exports.setDialect(kind, delimiter, width);
    for (const { index, key = at.WHOLE, unit } of watched)
      this.exports.watch(index, key, unit ? watched.indexOf(unit) : -1);
    for (const each of rewritten) this.exports.rewrite(watched.indexOf(each));
  }

  /** Call this before the first run on a new block, so that the block is copied in. */
  begin(): void {
    this.windowEnd = 0;
  }

  /** Whether to run the kernel on the next record. While it is paused, each call counts one record of the pause. */
  shouldRun(): boolean {
    this.missedCache = false;
    return this.pausedFor === 0 || --this.pausedFor === 0;
  }

  /** Converts and counts the records from `start` that it is sure of, and returns where the first other one starts. */
  run(codes: Codes, start: number, out: CodeBuffer, report: Counts): number {
    const { bytes, results } = this;
    if (start >= this.windowEnd) {
      this.windowStart = start;
      this.windowEnd = Math.min(start + at.WINDOW, codes.length);
      bytes.set(codes.subarray(start, this.windowEnd), at.INPUT);
      bytes[at.INPUT + this.windowEnd - start] = LF;
    }
    const shift = at.INPUT - this.windowStart;
    this.stop = this.exports.run(start + shift, this.windowEnd + shift);
    this.missedCache = results[at.UNSEEN] === 1;

    const lines = results[at.LINES];
    out.copy(bytes, at.OUTPUT, at.OUTPUT + results[at.WRITTEN]);
    report.line += lines;
    report.totals.converted += results[at.CONVERTED];
    report.totals.missing += results[at.MISSING] + results[at.EMPTY];
    report.rowsLeft.otherUnits += results[at.OTHER_UNIT];
    report.rowsLeft.filtered += results[at.FILTERED];
    this.taken += lines;
    this.credit = Math.min(this.credit + 2 * lines - 1, CREDIT);
    if (this.credit < 0) [this.credit, this.pausedFor] = [CREDIT_AFTER_PAUSE, PAUSED_RECORDS];
    return this.stop - shift;
  }

  /**
   * Caches the cells of the record at which the last run stopped. JS must have written that record to `out`, from index
   * `start`.
   */
  cacheRecord(out: CodeBuffer, start: number): void {
    const { bytes, watched } = this;
    if (out.length - start >= at.OUTPUT_BYTES) return;
    bytes[out.copyTo(bytes, at.OUTPUT, start)] = LF;
    for (let i = 0; i < watched.length; i++) {
      bytes[at.OUTCOMES + 2 * i] = watched[i].outcomeCode?.() ?? at.PASSED;
      bytes[at.OUTCOMES + 2 * i + 1] = watched[i].scaleCode?.() ?? 0;
    }
    this.exports.cacheRecord(this.stop);
  }
}
