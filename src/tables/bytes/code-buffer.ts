import type { Codec, Codes } from './encoding.js';

/** Code units that are appended to, and then read at once. Reusing it keeps the memory of a long run flat. */
export class CodeBuffer {
  private codes: Codes;
  /** The buffer that `take` returned last. The caller may still be writing it out, so appends go to the other one. */
  private spare: Codes;
  length = 0;

  constructor(private readonly Type: Codec['Codes']) {
    this.codes = new Type(65_536);
    this.spare = new Type(0);
  }

  append(source: Codes): void {
    this.reserve(source.length).set(source, this.length);
    this.length += source.length;
  }

  copy(source: Codes, start: number, end: number): void {
    // For a short run, a loop is quicker than making a view.
    if (end - start > 96) this.append(source.subarray(start, end));
    else {
      const codes = this.reserve(end - start);
      let at = this.length;
      for (let i = start; i < end; i++) codes[at++] = source[i];
      this.length = at;
    }
  }

  /** Appends ASCII text, with each "." replaced by `mark`. */
  ascii(text: string, mark = '.'): void {
    const codes = this.reserve(text.length);
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      codes[this.length + i] = code === 46 ? mark.charCodeAt(0) : code;
    }
    this.length += text.length;
  }

  /** Copies the contents from index `start` on to `target`, at `offset`. Returns where the copy ends in `target`. */
  copyTo(target: Codes, offset: number, start: number): number {
    const { codes, length } = this;
    for (let i = start; i < length; i++) target[offset++] = codes[i];
    return offset;
  }

  get contents(): Codes {
    return this.codes.subarray(0, this.length);
  }

  /**
   * Returns the contents, and empties the buffer. Two arrays alternate, so the result stays valid until after the next
   * `take` that returns something.
   */
  take(): Codes {
    const { contents } = this;
    if (this.length) [this.codes, this.spare, this.length] = [this.spare, this.codes, 0];
    return contents;
  }

  private reserve(more: number): Codes {
    if (this.length + more > this.codes.length) {
      const larger = new this.Type(Math.max(this.length + more, 2 * this.codes.length));
      larger.set(this.codes);
      this.codes = larger;
    }
    return this.codes;
  }
}
