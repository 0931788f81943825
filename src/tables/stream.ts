// The pipeline as a web stream.
import { tagOf, wrongType } from '../checks.js';
import { type Chunks, inPieces, unpacked } from './bytes/gzip.js';
import { Pipeline } from './pipeline.js';
import type { TableJob } from './settings.js';
import type { TableReport } from './table-report.js';

/** `Uint8Array<ArrayBuffer>`, in words that TypeScript before 5.7 can read too. */
type OwnBytes = ReturnType<Uint8Array['slice']>;

/** What `convertTable` returns: a stream from the bytes of a table to those of the converted one. */
export interface TableStream extends TransformStream<Uint8Array, OwnBytes> {
  /**
   * Resolves once all of the input is converted, and rejects if the stream fails or is cancelled before that. It does
   * not say that the output has arrived, so await your pipe first.
   */
  readonly report: Promise<TableReport>;
}

/** A chunk of any size is converted in pieces, so that memory stays flat. */
const PIECE_BYTES = 2 ** 19;

/**
 * A plain TransformStream would emit all the output of a chunk at once, which for gzip may be a gigabyte. So this one
 * only passes its chunks on, and its readable side is replaced by a stream that converts on demand.
 */
export function streamOf(job: TableJob): TableStream {
  let release = (): void => {};
  const stream = new TransformStream<Uint8Array, Uint8Array>({
    // A write resolves only once its chunk has been converted, since the writer may then reuse the buffer.
    transform: (chunk, handover) =>
      new Promise((resolve) => {
        release = resolve;
        handover.enqueue(tagOf(chunk) === 'Uint8Array' ? chunk : wrongType('each chunk', chunk, 'a Uint8Array'));
      }),
  });
  const input = stream.readable.getReader();
  async function* received(): Chunks {
    for (let next = await input.read(); !next.done; release(), next = await input.read()) yield next.value;
  }

  const warnings: string[] = [];
  const pipeline = new Pipeline(job, (message) => warnings.push(message));
  const pieces = inPieces(unpacked(received()), PIECE_BYTES);
  let readable: unknown;
  const report = new Promise<TableReport>((resolve, reject) => {
    let output: ReadableStreamDefaultController;
    /**
     * Rejects the report, errors the output and cancels the input. Every failure ends here, whether of the source, the
     * data or the reader.
     */
    function stop(reason: unknown): void {
      reject(reason ?? new Error('the conversion was cancelled'));
      output.error(reason);
      input.cancel(reason).catch(() => {});
      release();
    }
    async function pull(): Promise<void> {
      for (;;) {
        const { done, value } = await pieces.next();
        const bytes = pipeline.push(value);
        // The output is copied, since the pipeline reuses its buffers.
        if (bytes.length) output.enqueue(bytes.slice());
        if (done && pipeline.report) {
          output.close();
          const { converted, missing, invalid } = pipeline.report.totals;
          resolve({ converted, missing, invalid, warnings, ...(job.ranges && { ranges: pipeline.report.ranges() }) });
        }
        if (bytes.length || done) return;
      }
    }
    input.closed.catch(stop);
    readable = new ReadableStream({
      start(controller) {
        output = controller;
      },
      pull: () => pull().catch(stop),
      cancel: stop,
    });
  });
  // Avoids an unhandled rejection. The stream fails with the same error, so a caller need not read the report.
  report.catch(() => {});
  return Object.defineProperties(stream, { readable: { value: readable }, report: { value: report } }) as TableStream;
}
