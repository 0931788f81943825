// Reads the numbers in some columns of a whole table, for what the page says of them. It never decides what is saved.
import type { Inspection } from 'thermocast/table';

export interface Extent {
  least: number;
  greatest: number;
  /** The most that any number has. */
  decimals: number;
}

const NUMBER = /^\s*([-+\u2212\u2010-\u2015]?) ?(\d*)(?:[.,](\d+))?(e[-+]?\d+)?(?![-/:.]?\d)/i;
const COMMENT = /^(?:[#%]|\* )/;
/** thermocast refuses a longer row. */
const LONGEST_ROW = 2 ** 24;

/** By the number of each column that has any. `markers` are left out. */
export async function extentsIn(
  bytes: ReadableStream<Uint8Array>,
  table: Inspection,
  columns: number[],
  markers: readonly (string | number)[],
): Promise<Map<number, Extent>> {
  const gaps = markers.map((marker) => Number(String(marker).replace(',', '.')));
  const cellsOf = splitterFor(table);
  const extents = new Map<number, Extent>();
  for await (const lines of linesIn(bytes, table)) {
    for (const line of lines) {
      const cells = COMMENT.test(line) ? [] : cellsOf(line);
      for (const column of columns) {
        const [, sign, whole = '', fraction = '', power = ''] = NUMBER.exec(cells[column - 1] ?? '') ?? [];
        const value = Number(`${sign && sign !== '+' ? '-' : ''}${whole}.${fraction}${power}`);
        if (Number.isNaN(value) || gaps.includes(value)) continue;
        const extent = extents.get(column) ?? { least: value, greatest: value, decimals: 0 };
        extent.least = Math.min(extent.least, value);
        extent.greatest = Math.max(extent.greatest, value);
        extent.decimals = Math.max(extent.decimals, fraction.length);
        extents.set(column, extent);
      }
    }
  }
  return extents;
}

const delimiterOf = ({ format }: Inspection): string =>
  format.delimiter === 'tab' ? '\t' : (format.delimiter ?? '\0');

/** The rows of data, some at a time, each as one line with no quotes. */
async function* linesIn(bytes: ReadableStream<Uint8Array>, table: Inspection): AsyncGenerator<string[]> {
  const delimiter = table.format.delimiter === 'space' ? ' ' : delimiterOf(table);
  const cellStart = `(?<=^|\\x${delimiter.charCodeAt(0).toString(16).padStart(2, '0')})`;
  const [quoted, opening] = [
    new RegExp(`${cellStart} ?"([^"]*(?:""[^"]*)*)"(?!")`, 'gm'),
    new RegExp(`${cellStart} ?"`, 'm'),
  ];
  // A comma in a quoted number is its decimal mark, so a point will do for whatever would split a cell.
  const flattened = (_: string, cell: string): string => cell.replace(/["\n]/g, '.').replaceAll(delimiter, '.');

  const [reader, decoder] = [bytes.getReader(), decoderFor(table.format.encoding)];
  let above = (table.rows[0]?.line ?? 1) - 1;
  let rest = '';
  for (let isLast = false; !isLast && rest.length < LONGEST_ROW; ) {
    const { done, value } = await reader.read();
    isLast = done;
    // A carriage return at the very end may yet be followed by a line feed.
    const lines = (rest + (done ? '\n' : decoder.decode(value, { stream: true }))).split(/\r\n|\r(?!$)|\n/);
    rest = lines.pop() as string;
    above -= lines.splice(0, above).length;
    const text = lines.join('\n').replace(quoted, flattened);
    const openAt = text.search(opening);
    const end = openAt < 0 ? text.length : text.lastIndexOf('\n', openAt) + 1;
    if (openAt >= 0) rest = `${text.slice(end)}\n${rest}`;
    yield text.slice(0, end).split('\n');
  }
}

function decoderFor(encoding: string | undefined): TextDecoder {
  try {
    return new TextDecoder(encoding);
  } catch {
    // A code page that the browser lacks has the same digits.
    return new TextDecoder('latin1');
  }
}

function splitterFor(table: Inspection): (line: string) => (string | undefined)[] {
  const [delimiter, width] = [delimiterOf(table), table.columns.length];
  if (table.format.delimiter !== 'space') return (line) => line.split(delimiter);
  /** Where the cells of the last full row ended. A row with blanks or further words is matched to them. */
  let edges: number[] = [];
  return (line) => {
    const words = new Map(Array.from(line.matchAll(/\S+/g), ({ 0: word, index }) => [index + word.length, word]));
    if (words.size === width) edges = [...words.keys()];
    const inOrder = words.size >= width ? [...words.values()] : [];
    return Array.from({ length: width }, (_, i) => words.get(edges[i]) ?? inOrder[i]);
  };
}
