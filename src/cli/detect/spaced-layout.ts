// A space-aligned table is found from its data, since any line of prose has spaces too. The header is then fitted to it.
import type { FileJob } from '../arguments/job.js';
import { readNumber } from '../cells/classify.js';
import { isUnit } from '../cells/labels.js';
import { QUOTE } from '../dialects/dialect.js';
import { Spaced, type Word } from '../dialects/spaced.js';
import { DataError, noSuchLine } from '../errors.js';
import type { Layout } from './layout.js';
import { columnsLike, columnsNamed, numbersIn } from './names.js';
import { type Cell, cellOf, cellsOf, type Head, NO_CELL, type Row, rowOf } from './sample.js';
import {
  columnsUnder,
  type Geometry,
  geometryOf,
  isPadded,
  type Names,
  namesByPosition,
  namesInOrder,
  spansOf,
} from './spaced-columns.js';
import { type Line, readLines, usualLines } from './spaced-lines.js';

/** How far above the data a header is looked for, if no name or line number leads to it. */
const NEAR = 4;

export function spacedLayout(head: Head, job: FileJob): Layout {
  const lines = readLines(head, job);
  const name = job.columns.find((column) => !numbersIn(column));
  const has = (match: typeof columnsNamed, cells: Cell[], { row }: Line): boolean =>
    name !== undefined && match(name, rowOf(row, cells)).length > 0;
  const stated = job.headerLine ? lines.findIndex(({ row }) => row.line === job.headerLine) : undefined;
  if (job.headerLine && stated === -1) throw noSuchLine(job.headerLine);

  const { start, usual } = findData(lines, stated ?? -1, job.headerLine === 0);
  const data = lines.slice(start).filter(({ shape }) => shape && shape[0] === usual[0].shape[0]);
  const rows = data.filter(({ shape }) => shape.startsWith(usual[0].shape)).map(({ words }) => words);
  const base = geometryOf(rows, usual.length ? Math.min(...usual.map(({ words }) => words.length)) : 0, false);

  const above = lines
    .slice(0, start)
    .filter(({ words }) => words.length)
    .reverse();
  const nearby = job.headerLine === 0 ? [] : above.slice(0, name === undefined ? NEAR : 200);
  const fitted = (stated === undefined ? nearby : [lines[stated]]).flatMap((line) => {
    const { words } = line;
    const alone = namesInOrder(words);
    const fit = !words.length
      ? undefined
      : usual.length
        ? columnsUnder(words, rows, base, usual[0].shape.length)
        : ([alone, { ...base, width: alone.length }] as const);
    return fit ? [{ line, names: fit[0], geometry: fit[1], cells: fit[0].map((each) => joined(head, each)) }] : [];
  });
  const headings = fitted.filter(
    ({ line, cells }) =>
      above.indexOf(line) < NEAR && 2 * cells.filter(({ text }) => readNumber(text)).length < cells.length,
  );
  const header =
    (stated === undefined ? undefined : fitted[0]) ??
    fitted.find(({ line, cells }) => has(columnsNamed, cells, line)) ??
    fitted.find(({ line, cells }) => has(columnsLike, cells, line)) ??
    headings.find(({ cells }) => !cells.some(({ text }) => isUnit(text))) ??
    headings[0];
  if (stated !== undefined && !header) {
    const advice = `Pass --skip-lines ${lines[start - 1].row.line} --header-line 0, and choose the column by number`;
    throw new DataError(
      `line ${job.headerLine}: the names cannot be matched to the ${base.width} columns below. ${advice}`,
    );
  }

  // After a first row that is unlike the others, the nearest header may be a repeat.
  const spelling = ({ words }: Line): string => words.map(({ text }) => text).join(' ');
  const earliest = header && stated === undefined && lines.find((line) => spelling(line) === spelling(header.line));
  if (earliest && earliest !== header.line) return spacedLayout(head, { ...job, headerLine: earliest.row.line });

  const geometry = header ? widened(header.geometry, header.names) : base;
  const dialect = new Spaced(head.codec, geometry.width, geometry.spans, geometry.digitColumns);
  const top = header ? lines.indexOf(header.line) : start;
  const toRow = (line: Line, i: number): Row => {
    const { row, words } = line;
    if (line === header?.line) return rowOf(row, header.cells);
    if (!words.length) return rowOf(row, [NO_CELL]);
    if (i >= start && !row.comment) {
      dialect.scan(head.units, row.start, true);
      if (dialect.fit(head.units) !== 'unmatched' || !header) return rowOf(row, cellsOf(head, dialect));
    }
    const names = header && i < start && i >= top - NEAR ? namesOver(words, geometry, i > top) : undefined;
    // What meets no columns is set aside as a comment is.
    return names
      ? rowOf(
          row,
          names.map((each) => joined(head, each)),
        )
      : rowOf({ ...row, comment: true }, [{ ...NO_CELL, text: '#', kind: 'words' }]);
  };
  const all = lines.map(toRow);
  return {
    dialect: { kind: 'spaced', spans: geometry.spans },
    width: geometry.width,
    rows: all,
    header: header && all[top],
  };
}

/** The lines of the usual shape below `header`, and where the data starts: there, or at rows like them just above. */
function findData(lines: Line[], header: number, headerless: boolean): { start: number; usual: Line[] } {
  const usual = usualLines(lines.slice(header + 1));
  if (!usual.length) return { start: lines.length, usual };
  const numbers = ({ shape }: Line): number => shape.replaceAll('w', '').length;
  const hasShape = (line: Line): boolean =>
    line.shape[0] === usual[0].shape[0] &&
    (2 * numbers(line) >= numbers(usual[0]) || numbers(line) === line.words.length);
  // With no header to stop at, a doubtful line is data, so that it is converted or reported.
  const isLike = (line: Line): boolean =>
    !line.row.comment && line.words.some(({ text }) => readNumber(text)) && (headerless || hasShape(line));
  let start = lines.indexOf(usual[0]);
  for (let i = start - 1; i > header; i--) {
    if (isLike(lines[i])) start = i;
    else if (lines[i].words.length && !lines[i].row.comment) break;
  }
  return { start, usual };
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
function namesOver(words: Word[], { width, spans }: Geometry, belowHeader: boolean): Names | undefined {
  const inOrder = [words.map((word) => [word]), namesInOrder(words)].find(({ length }) => length === width);
  if (inOrder && (belowHeader || isPadded(words))) return inOrder;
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
