// Bytes in, bytes out: detection on the first of them, then conversion. The result does not depend on where chunks
// break.

import { CodeBuffer } from './bytes/code-buffer.js';
import { bytesOf, type Codec, codesOf, swapBytes } from './bytes/encoding.js';
import { BlockConverter } from './convert/block.js';
import { Report } from './convert/report.js';
import { MAX_RECORD_BYTES } from './dialects/dialect.js';
import { Detector } from './plan/detector.js';
import type { TableJob } from './settings.js';

interface Body {
  readonly codec: Codec;
  readonly report: Report;
  readonly converter: BlockConverter;
  readonly out: CodeBuffer;
}

const NOTHING = new Uint8Array();

/**
 * The kernel starts only after this many bytes. On less, it would not repay the time to compile it and fill its cache.
 */
const KERNEL_AFTER = 2 ** 18;

export class Pipeline {
  private readonly detector: Detector;
  private body: Body | undefined;

  /** The input that is not yet converted. In big-endian UTF-16, its first `swapped` bytes have been swapped already. */
  private held = new Uint8Array(2 ** 18);
  private length = 0;
  private swapped = 0;
  /**
   * How many bytes to hold before the next try. It doubles while a record is unfinished, so that a long one is not
   * scanned again for every chunk.
   */
  private wanted = 0;
  /** How many more bytes to convert before the kernel starts. */
  private untilKernel: number;

  constructor(
    private readonly job: TableJob,
    private readonly warn: (message: string) => void,
    kernelAfter = KERNEL_AFTER,
  ) {
    this.untilKernel = kernelAfter;
    this.detector = new Detector(job);
  }

  /** Undefined until the table's format has been detected. */
  get report(): Report | undefined {
    return this.body?.report;
  }

  /** How many records the kernel has taken. Undefined if it is not running. */
  get takenByKernel(): number | undefined {
    return this.body?.converter.kernel?.taken;
  }

  /** Takes the next bytes, or nothing at the end. Returns output, which is valid until more has been returned. */
  push(bytes?: Uint8Array): Uint8Array {
    const final = !bytes;
    if (bytes) this.hold(bytes);
    if (this.body) return final || this.length >= this.wanted ? this.convert(this.body, 0, final) : NOTHING;

    const table = this.detector.detect(this.held.subarray(0, this.length), final);
    if (!table) return NOTHING;
    for (const warning of table.warnings) this.warn(warning);
    const { codec } = table.plan;
    const report = new Report(table.plan, this.warn);
    const out = new CodeBuffer(codec.Codes);
    out.append(table.preamble);
    this.body = { codec, report, out, converter: new BlockConverter(table.plan, report, out) };
    return this.convert(this.body, table.start, final);
  }

  private convert({ codec, report, converter, out }: Body, start: number, final: boolean): Uint8Array {
    const size = codec.Codes.BYTES_PER_ELEMENT;
    const whole = this.length - (this.length % size);
    if (final && whole < this.length) report.refuse('the input ends in the middle of a UTF-16 character');
    if (codec.swapped) swapBytes(this.held.subarray(this.swapped, whole));

    if (this.untilKernel <= whole) {
      converter.startKernel();
      this.untilKernel = Infinity;
    }
    const done = size * converter.convert(codesOf(this.held.subarray(0, whole), codec), start, final);
    this.untilKernel -= done;
    if (final) report.finish();
    this.held.copyWithin(0, done, this.length);
    this.length -= done;
    this.swapped = whole - done;
    const eager = this.job.lineBuffered && this.length < 2 ** 16;
    this.wanted = eager ? 0 : Math.min(2 * this.length, MAX_RECORD_BYTES + size);
    const result = bytesOf(out.take());
    return codec.swapped ? swapBytes(result) : result;
  }

  private hold(bytes: Uint8Array): void {
    if (this.length + bytes.length > this.held.length) {
      const larger = new Uint8Array(2 * (this.length + bytes.length));
      larger.set(this.held.subarray(0, this.length));
      this.held = larger;
    }
    this.held.set(bytes, this.length);
    this.length += bytes.length;
  }
}
