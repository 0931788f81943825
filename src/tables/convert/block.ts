// Converts a block of records. The kernel takes those whose cells it has cached, and JS takes each of the others.

import type { CodeBuffer } from '../bytes/code-buffer.js';
import type { Codes } from '../bytes/encoding.js';
import { type Dialect, INCOMPLETE, MAX_RECORD_BYTES, STRAY_QUOTE } from '../dialects/dialect.js';
import { openDialect } from '../dialects/index.js';
import { Writer } from '../dialects/writer.js';
import { TableKernel } from '../kernel/table-kernel.js';
import type { TablePlan } from '../table-plan.js';
import { RecordConverter } from './record.js';
import type { Report } from './report.js';

export class BlockConverter {
  kernel: TableKernel | undefined;
  private readonly dialect: Dialect;
  private readonly writer: Writer;
  private readonly records: RecordConverter;

  constructor(
    plan: TablePlan,
    private readonly report: Report,
    private readonly out: CodeBuffer,
  ) {
    this.dialect = openDialect(plan.dialect, plan.shape.width, plan.codec);
    this.writer = new Writer(this.dialect, out);
    this.records = new RecordConverter(plan, report, this.dialect, this.writer);
  }

  /** Starts the kernel, if it can run here and can read this table. It reads bytes, so it cannot read UTF-16. */
  startKernel(): void {
    const { dialect, records } = this;
    const view = dialect.codec.Codes === Uint8Array ? dialect.forKernel() : undefined;
    this.kernel = view && TableKernel.open(view, [...view.watched, ...records.watched()], records.toWrite);
  }

  /** Converts the whole records from `start` on, and returns where the first unfinished one starts. */
  convert(codes: Codes, start: number, final: boolean): number {
    const { dialect, report, writer, records, kernel, out } = this;
    const limit = MAX_RECORD_BYTES / codes.BYTES_PER_ELEMENT;
    let at = start;
    writer.begin(codes, start);
    kernel?.begin();
    while (at < codes.length) {
      if (kernel?.shouldRun() && records.isSettled) {
        writer.copyUpTo(at);
        at = kernel.run(codes, at, out, report);
        writer.begin(codes, at);
        if (at === codes.length) break;
      }

      const next = dialect.scan(codes, at, final);
      if ((next < 0 ? codes.length : next) - at > limit)
        report.refuse('the record is over 16 MiB. Is a quote never closed?');
      if (next === STRAY_QUOTE || (next === INCOMPLETE && final))
        report.refuse('a quote is opened and never properly closed');
      if (next === INCOMPLETE) break;
      const written = out.length;
      if (dialect.end > at && records.convert(codes) && kernel?.missedCache) {
        writer.copyUpTo(next);
        kernel.cacheRecord(out, written);
      }
      report.line += dialect.lines;
      at = next;
    }
    writer.copyUpTo(at);
    return at;
  }
}
