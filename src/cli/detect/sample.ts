// The first records of a file as text, from which its layout is worked out.
import { isGapWord, startsWithDigit } from '../cells/classify.js';
import { Scanner } from '../dialects/delimited.js';
import { DataError } from '../errors.js';
import type { Encoding, Units } from '../io/encoding.js';

const MAX_ROWS = 1000;
const MAX_FIELDS = 20_000;

export interface Cell {
  /** Without quotes and padding. */
  readonly text: string;
  readonly kind: 'digits' | 'gap' | 'words';
  readonly start: number;
  readonly end: number;
}

export interface Row {
  readonly cells: Cell[];
  /** The number of cells up to the last one that is not empty. */
  readonly width: number;
  readonly comment: boolean;
  readonly line: number;
  readonly nextLine: number;
  /** Where the next row starts. */
  readonly end: number;
}

export interface Head {
  readonly units: Units;
  readonly encoding: Encoding;
  /** Whether this is all of the file. */
  readonly final: boolean;
}

export function readRows({ units, encoding, final }: Head, delimiter: string, most = MAX_ROWS): Row[] {
  const scanner = new Scanner(delimiter, MAX_FIELDS);
  const rows: Row[] = [];
  let comments = 0;
  for (let at = encoding.bom, line = 1; at < units.length && rows.length < most + comments; line += scanner.lines) {
    const end = scanner.scan(units, at, units.length, final);
    if (end < 0) break;
    if (scanner.fields > MAX_FIELDS) throw new DataError(`line ${line}: the row has over ${MAX_FIELDS} cells`);
    const cells = Array.from(scanner.ends.subarray(0, scanner.fields), (stop, i): Cell => {
      const start = i ? scanner.ends[i - 1] + 1 : at;
      // No name or number is longer than this.
      const raw = encoding.decode(units.subarray(start, Math.min(stop, start + 1024)))[0].trim();
      const text = raw[0] === '"' ? raw.replace(/^"|"$/g, '').replaceAll('""', '"').trim() : raw;
      return { text, kind: startsWithDigit(text) ? 'digits' : isGapWord(text) ? 'gap' : 'words', start, end: stop };
    });
    const width = cells.findLastIndex(({ text }) => text) + 1;
    rows.push({
      cells,
      width,
      comment: cells[0].text[0] === '#' && cells[0].kind === 'words',
      line,
      nextLine: line + scanner.lines,
      end,
    });
    if (rows[rows.length - 1].comment) comments++;
    at = end;
  }
  return rows;
}

/** A cell's text as a column's name: a header may stand behind a #. */
export function nameIn(row: Row, column: number): string {
  const text = row.cells[column]?.text ?? '';
  return column === 0 && row.comment ? text.replace(/^#+\s*(?:"(.*)"$)?/, '$1') || text : text;
}
