import { type Codes, isSame } from '../bytes/encoding.js';
import { type Dialect, newPlace } from '../dialects/dialect.js';

/**
 * Applies a function to one column's cell in each record. The result is cached by the cell's codes, so each distinct
 * cell is decoded once.
 */
export class Lookup<T> {
  /** Where the cell was in the last record that was read. */
  readonly place = newPlace();
  private readonly known = new Map<number, { codes: Codes; answer: T }>();

  constructor(
    private readonly dialect: Dialect,
    readonly index: number,
    private readonly judge: (text: string) => T,
  ) {}

  /** The function's result for the current record. If the record is too short to have the cell, it counts as empty. */
  read(codes: Codes): T {
    const { dialect, place } = this;
    if (this.index >= dialect.fields) return this.judge('');
    const { start, end } = dialect.locate(codes, this.index, place);
    let hash = 0;
    for (let i = start; i < end; i++) hash = (hash * 31 + codes[i]) & 0xff_ffff;
    const known = this.known.get(hash);
    if (known && isSame(known.codes, codes, start, end)) return known.answer;

    const answer = this.judge(dialect.textOf(codes, place));
    if (this.known.size >= 4096) this.known.clear();
    if (end - start <= 256) this.known.set(hash, { codes: codes.slice(start, end), answer });
    return answer;
  }
}
