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
  forget(): void;
  run(start: number, limit: number): number;
  learn(record: number): void;
}

// Handing a record back costs about half of what JS then takes for it. So the kernel may hand back this many more
// than it has earned, and then rests, in case the cells never repeat.
const CREDIT = 2 ** 16;
const CREDIT_AFTER_REST = 2 ** 11;
const RESTED_RECORDS = 2 ** 18;

let compiled: WebAssembly.Module | undefined;

/** What a run adds to. */
interface Counts {
  line: number;
  readonly totals: { converted: number; missing: number };
  readonly rowsLeft: { filtered: number; otherUnits: number };
}

export class TableKernel {
  /** How many records it has taken. */
  taken = 0;
  /** Whether it stopped at a record that it could learn from. */
  curious = false;
  private readonly exports: Exports;
  private readonly bytes: Uint8Array;
  private readonly results: Int32Array;
  private credit = CREDIT;
  private rest = 0;
  /** The part of the block that is in the kernel's memory, and where in it the last run stopped. */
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
    this.exports.forget();
    this.exports.setDialect(kind, delimiter, width);
    for (const { index, key = at.WHOLE, unit } of watched)
      this.exports.watch(index, key, unit ? watched.indexOf(unit) : -1);
    for (const each of rewritten) this.exports.rewrite(watched.indexOf(each));
  }

  /** Says that the next run is on another block. */
  begin(): void {
    this.windowEnd = 0;
  }

  /** Whether it is worth running on the next record. */
  isAwake(): boolean {
    this.curious = false;
    return this.rest === 0 || --this.rest === 0;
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
    this.curious = results[at.UNSEEN] === 1;

    const lines = results[at.LINES];
    out.copy(bytes, at.OUTPUT, at.OUTPUT + results[at.WRITTEN]);
    report.line += lines;
    report.totals.converted += results[at.CONVERTED];
    report.totals.missing += results[at.MISSING] + results[at.EMPTY];
    report.rowsLeft.otherUnits += results[at.OTHER_UNIT];
    report.rowsLeft.filtered += results[at.FILTERED];
    this.taken += lines;
    this.credit = Math.min(this.credit + 2 * lines - 1, CREDIT);
    if (this.credit < 0) [this.credit, this.rest] = [CREDIT_AFTER_REST, RESTED_RECORDS];
    return this.stop - shift;
  }

  /** Takes in the record that it stopped at, which the JS path has found ordinary, and written to `out` from `start`. */
  learn(out: CodeBuffer, start: number): void {
    const { bytes, watched } = this;
    if (out.length - start >= at.OUTPUT_BYTES) return;
    bytes[out.copyTo(bytes, at.OUTPUT, start)] = LF;
    for (let i = 0; i < watched.length; i++) {
      bytes[at.LESSONS + 2 * i] = watched[i].outcomeCode?.() ?? at.PASSED;
      bytes[at.LESSONS + 2 * i + 1] = watched[i].scaleCode?.() ?? 0;
    }
    this.exports.learn(this.stop);
  }
}
