// A space-aligned table is found from its data, since any line of prose has spaces too. The header is then fitted to it.
import type { FileJob } from '../arguments/job.js';
import { type Kind, readNumber } from '../cells/classify.js';
import { isUnit } from '../cells/labels.js';
import { QUOTE } from '../dialects/dialect.js';
import { Spaced, type Word } from '../dialects/spaced.js';
import { DataError, noSuchLine } from '../errors.js';
import type { Layout } from './layout.js';
import { columnsLike, columnsNamed, numbersIn } from './names.js';
import { isHeight } from './row-shapes.js';
import { type Cell, cellOf, cellsOf, type Head, NO_CELL, type Row, rowOf } from './sample.js';
import {
  columnsOfPhrases,
  columnsUnder,
  type Geometry,
  geometryOf,
  isPadded,
  type Names,
  namesByPosition,
  namesInOrder,
  phrasesOf,
  spansOf,
} from './spaced-columns.js';
import { type Line, readLines, usualLines } from './spaced-lines.js';

/** How far above the data a header is looked for, if no name or line number leads to it. */
const NEAR = 4;

interface Data {
  /** The first of its lines. */
  readonly start: number;
  /** The commonest shape of a line, and the words of those that start with it. */
  readonly shape: string;
  readonly rows: Word[][];
  /** The words of all its lines. */
  readonly all: Word[][];
  /** The columns that all lines of that shape have. */
  readonly geometry: Geometry;
}

interface Header {
  readonly line: Line;
  readonly cells: Cell[];
  readonly geometry: Geometry;
}

export function spacedLayout(head: Head, job: FileJob): Layout {
  const lines = readLines(head, job);
  const stated = lines.findIndex(({ row }) => row.line === job.headerLine);
  if (job.headerLine && stated < 0) throw noSuchLine(job.headerLine);
  const data = findData(lines, stated, job.headerLine === 0);
  if (job.headerLine === 0) return layoutOf(head, lines, data, undefined);

  if (stated >= 0) {
    const header = fitHeader(head, lines[stated], data);
    if (header) return layoutOf(head, lines, data, header);
    const advice = `Pass --skip-lines ${lines[data.start - 1].row.line} --header-line 0, and choose the column by number`;
    throw new DataError(
      `line ${job.headerLine}: the names cannot be matched to the ${data.geometry.width} columns below. ${advice}`,
    );
  }

  const header = findHeader(head, lines, data, job);
  // After a first row that is unlike the others, the nearest header may be a repeat.
  const earliest = header && lines.find((line) => sortedWords(line) === sortedWords(header.line));
  if (earliest && earliest !== header.line) return spacedLayout(head, { ...job, headerLine: earliest.row.line });
  return layoutOf(head, lines, data, header);
}

const sortedWords = ({ words }: Line): string => String(words.map(({ text }) => text).sort());
const hasNumber = ({ row, words }: Line): boolean =>
  !row.comment && words.some(({ text }) => readNumber(text) && !isHeight(text));

/** The data starts at the first line of the usual shape below `header`, or at lines like it just above. */
function findData(lines: Line[], header: number, headerless: boolean): Data {
  const usual = usualLines(lines.slice(header + 1));
  if (!usual.length) return { start: lines.length, shape: '', rows: [], all: [], geometry: geometryOf([], 0, false) };
  const { shape } = usual[0];
  const numbers = (of: string): number => of.replaceAll('w', '').length;
  const isLike = (line: Line): boolean =>
    line.shape[0] === shape[0] &&
    (2 * numbers(line.shape) >= numbers(shape) || numbers(line.shape) === line.words.length);
  const isHeading = ({ row, words }: Line): boolean =>
    !row.comment && words.some(({ kind }, i) => kind === 'words' && shape[i] === 'd');

  // With no header to stop at, a doubtful line is data, so that it is converted or reported.
  let start = lines.indexOf(usual[0]);
  for (let i = start - 1; i > header; i--) {
    if (hasNumber(lines[i]) && (headerless || isLike(lines[i]))) start = i;
    else if (!headerless && isHeading(lines[i])) break;
  }
  const all = lines.slice(start).flatMap((line) => (line.shape ? [line.words] : []));
  const rows = lines.slice(start).flatMap((line) => (line.shape.startsWith(shape) ? [line.words] : []));
  return {
    start,
    shape,
    rows,
    all,
    geometry: geometryOf(rows, Math.min(...usual.map(({ words }) => words.length)), false),
  };
}

/** The nearest line that has the wanted name; or else the nearest with names, and failing that with units. */
function findHeader(head: Head, lines: Line[], data: Data, { columns }: FileJob): Header | undefined {
  const name = columns.find((column) => !numbersIn(column));
  const above = lines.slice(0, data.start).filter(({ words }) => words.length);
  const fitted = (most: number): Header[] =>
    above
      .slice(-most)
      .reverse()
      .flatMap((line) => fitHeader(head, line, data) ?? []);
  if (name !== undefined) {
    const all = fitted(200);
    for (const match of [columnsNamed, columnsLike]) {
      const named = all.find(({ line, cells }) => match(name, rowOf(line.row, cells)).length);
      if (named) return named;
    }
  }
  const count = ({ cells }: Header, kind: Kind): number => cells.filter((cell) => cell.kind === kind).length;
  const headings = fitted(NEAR).filter((header) => count(header, 'words') > count(header, 'digits'));
  return headings.find(({ cells }) => !cells.some(({ text }) => isUnit(text))) ?? headings[0];
}

function fitHeader(head: Head, line: Line, { rows, all, shape, geometry }: Data): Header | undefined {
  if (!line.words.length) return undefined;
  const inOrder = namesInOrder(line.words);
  const fit = rows.length
    ? (columnsOfPhrases(line.words, all, shape.length) ?? columnsUnder(line.words, rows, geometry, shape.length))
    : ([inOrder, { ...geometry, width: inOrder.length }] as const);
  return fit && { line, cells: fit[0].map((words) => joined(head, words)), geometry: widened(fit[1], fit[0]) };
}

/** With no names to count, the fullest row shows the columns, if they line up. */
function geometryAlone({ all, geometry }: Data): Geometry {
  if (all.every(({ length }) => length === geometry.width) || !all.some(isPadded)) return geometry;
  const phrased = all.map(phrasesOf);
  const reach = (row: Word[]): number => row.findLastIndex(({ kind }) => kind !== 'words') + 1;
  const fullest = Math.max(...phrased.map(reach));
  if (!fullest) return geometry;
  const lined = geometryOf(
    phrased.filter((row) => reach(row) === fullest),
    fullest,
    false,
  );
  return lined.spans ? lined : geometry;
}

/** Gives each line a cell for each column, so that the rest of detection need not know the dialect. */
function layoutOf(head: Head, lines: Line[], data: Data, header: Header | undefined): Layout {
  const geometry = header?.geometry ?? geometryAlone(data);
  const dialect = new Spaced(head.codec, geometry.width, geometry.spans, geometry.digitColumns);
  const top = header ? lines.indexOf(header.line) : data.start;
  const rows = lines.map((line, i): Row => {
    const { row, words } = line;
    if (line === header?.line) return rowOf(row, header.cells);
    if (!words.length) return rowOf(row, [NO_CELL]);
    if (i >= data.start ? !row.comment : i > top && hasNumber(line)) {
      dialect.scan(head.units, row.start, true);
      if (dialect.fit(head.units) !== 'unmatched' || !header) return rowOf(row, cellsOf(head, dialect));
      // Enough to end the header. Conversion will report the row.
      if (hasNumber(line)) return rowOf(row, [{ ...NO_CELL, text: '0', kind: 'digits' }]);
    }
    const near = header && i < data.start && i >= top - NEAR;
    const names = near ? namesOver(words, geometry, i > top || hasNumber(line)) : undefined;
    const cells = names?.map((each) => joined(head, each));
    // What meets no columns is set aside, as a comment is.
    return cells ? rowOf(row, cells) : rowOf({ ...row, comment: true }, [{ ...NO_CELL, text: '#', kind: 'words' }]);
  });
  return {
    dialect: { kind: 'spaced', spans: geometry.spans },
    width: geometry.width,
    rows,
    header: header && rows[top],
  };
}

/** A name shows how far its column reaches, where the first rows' numbers are short. */
function widened(geometry: Geometry, names: Names): Geometry {
  if (!geometry.spans) return geometry;
  const named = geometry.spans.map((span, i) =>
    names[i].length ? { left: names[i][0].left, right: names[i][names[i].length - 1].right } : span,
  );
  return { ...geometry, spans: spansOf([geometry.spans, named]) ?? geometry.spans };
}

/** A further row of names or units. One above the header may be a title, unless it is lined up. */
function namesOver(words: Word[], { width, spans }: Geometry, noTitle: boolean): Names | undefined {
  const inOrder = [words.map((word) => [word]), namesInOrder(words)].find(({ length }) => length === width);
  if (inOrder && (noTitle || isPadded(words))) return inOrder;
  const placed = spans && isPadded(words) ? namesByPosition(words, spans) : undefined;
  return placed && !placed.loose.length ? placed.names : undefined;
}

function joined({ units, codec }: Head, words: Word[]): Cell {
  if (!words.length) return NO_CELL;
  const quoted =
    words.length === 1 &&
    words[0].end - words[0].start > 1 &&
    units[words[0].start] === QUOTE &&
    units[words[0].end - 1] === QUOTE;
  const start = words[0].start + Number(quoted);
  const end = words[words.length - 1].end - Number(quoted);
  // Some headers part their names with commas too.
  return cellOf({ start, end, quoted }, codec.text(units, start, end).replace(/,$/, ''));
}
