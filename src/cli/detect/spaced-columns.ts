// Where the columns of a space-aligned table lie, and which words of a heading stand over each.
import { isUnit } from '../cells/labels.js';
import { overlap, type Word } from '../dialects/spaced.js';
import type { Span } from '../plan.js';
import { digitColumns } from './row-shapes.js';

export interface Geometry {
  readonly width: number;
  /** Undefined if the columns do not line up. */
  readonly spans: Span[] | undefined;
  readonly digitColumns: number[];
}

/** The words over each column. */
export type Names = Word[][];

/** Whether spaces were used to line these words up, and not only to part them. */
export function isPadded(words: Span[]): boolean {
  return words.some(({ left }, i) => left > (i ? words[i - 1].right + 1 : 2));
}

export function geometryOf(rows: Word[][], width: number, padded: boolean): Geometry {
  const full = rows
    .filter((words) => words.length === width || words[width]?.kind === 'words')
    .map((words) => words.slice(0, width));
  const digits = digitColumns(full.map((cells) => ({ cells })));
  const regular = full.filter((words) => digits.every((i) => words[i].kind !== 'words'));
  const spans =
    regular.length && (padded || regular.some(isPadded) || regular.some(([{ left }]) => left))
      ? spansOf(regular)
      : undefined;
  return { width, spans, digitColumns: digits };
}

/** What the rows cover in each column, if no two columns touch. */
export function spansOf(rows: Span[][]): Span[] | undefined {
  const spans = rows[0].map((_, i) => ({
    left: Math.min(...rows.map((row) => row[i].left)),
    right: Math.max(...rows.map((row) => row[i].right)),
  }));
  return spans.every(({ left }, i) => !i || left > spans[i - 1].right) ? spans : undefined;
}

/** One name to a column, in order. A unit belongs to the name before it, unless the row is one of units. */
export function namesInOrder(words: Word[]): Names {
  const isSuffix = ({ text }: Word): boolean => /^[([].*[)\]],?$/.test(text) || (text.length > 1 && isUnit(text));
  const names: Names = [];
  for (const [i, word] of words.entries()) {
    const open = /[([][^)\]]*$/.test(
      names
        .at(-1)
        ?.map(({ text }) => text)
        .join('') ?? '',
    );
    if (i && word.left === words[i - 1].right + 1 && (open || (isSuffix(word) && !isSuffix(words[i - 1]))))
      names[names.length - 1].push(word);
    else names.push([word]);
  }
  return names;
}

/** The words by the columns that they stand over. `loose` are those over none, which are left out of `names`. */
export function namesByPosition(words: Word[], spans: Span[]): { names: Names; loose: Word[] } | undefined {
  const columns = words.map((word) => {
    const shares = spans.map((span) => overlap(word, span));
    const most = Math.max(...shares);
    return most > 0 ? shares.indexOf(most) : -1;
  });
  // A word over no column belongs to the one that it is a single space from.
  const joins = (i: number): boolean => i > 0 && i < words.length && words[i].left === words[i - 1].right + 1;
  for (let i = 0; i < words.length; i++) if (columns[i] < 0 && joins(i)) columns[i] = columns[i - 1];
  for (let i = words.length - 1; i >= 0; i--) if (columns[i] < 0 && joins(i + 1)) columns[i] = columns[i + 1];

  if (columns.some((column, i) => column >= 0 && column === columns[i - 1] && !joins(i))) return undefined;
  return {
    names: spans.map((_, column) => words.filter((_, i) => columns[i] === column)),
    loose: words.filter((_, i) => columns[i] < 0),
  };
}

/** The columns that a header makes with these rows. `least` is how many words their usual shape has up to its last number. */
export function columnsUnder(
  words: Word[],
  rows: Word[][],
  base: Geometry,
  least: number,
): [Names, Geometry] | undefined {
  const padded = isPadded(words);
  const inOrder = [namesInOrder(words), words.map((word) => [word])];
  const { spans } = geometryOf(rows, base.width, padded);
  const placed = spans && namesByPosition(words, spans);

  // R's write.table names every column but its first.
  const oneShort = rows.every((row) => row.length === words.length + 1);
  const isQuoted = ({ text, left, right }: Word): boolean => right - left > text.length;
  const counted = rows.every((row, i) => row[0].text === String(i + 1));
  if (oneShort && (words.every(isQuoted) ? rows.every(([first]) => isQuoted(first)) : counted && !padded))
    return words.every(isQuoted) || words.length < least
      ? [[[], ...inOrder[1]], geometryOf(rows, words.length + 1, false)]
      : undefined;

  // Where the count fits too, it is wrong only if a time, or a row's number, has no name of its own.
  const needsNoName = (i: number): boolean =>
    i === 0 || rows.some((row) => /^(\d+:\d\d|[ap]m$)/i.test(row[i]?.text ?? ''));
  const overhangs = !!spans && words[words.length - 1].left > spans[spans.length - 1].right;
  if (padded && placed && !placed.loose.length && !overhangs) {
    const explained = placed.names.every((name, i) => name.length || needsNoName(i));
    if (explained || inOrder[0].length !== base.width) return [placed.names, { ...base, spans }];
  }

  // In a row of units, "degC" stands alone.
  const fitting = rows.filter(({ length }) => length === words.length).length;
  const countFits = words.some(({ text }) => /^deg/i.test(text)) ? fitting > 0 : 2 * fitting >= rows.length;
  if (countFits && !words.some(({ text }) => /^[([]/.test(text))) inOrder.reverse();
  const names = inOrder.find(({ length }) => length >= least && rows.some((row) => row.length >= length));
  if (names) return [names, geometryOf(rows, names.length, padded)];

  // A column that is blank in all these rows has only its name.
  if (!spans || !placed || placed.names.some((name, i) => !name.length && !(padded && needsNoName(i))))
    return undefined;
  if (!padded && !rows.some(isPadded)) return undefined;
  const columns = [
    ...spans.map((span, i) => ({ span, name: placed.names[i] })),
    ...placed.loose.map((word) => ({ span: { left: word.left, right: word.right }, name: [word] })),
  ].sort((a, b) => a.span.left - b.span.left);
  const digits = base.digitColumns.map((i) => columns.findIndex(({ span }) => span === spans[i]));
  return [
    columns.map(({ name }) => name),
    { width: columns.length, spans: columns.map(({ span }) => span), digitColumns: digits },
  ];
}

/** Where most rows have a name of several words, such as "New York", only the wider gaps part the columns. */
export function columnsOfPhrases(words: Word[], rows: Word[][], least: number): [Names, Geometry] | undefined {
  const names = namesInOrder(words);
  if (names.length >= least || !isPadded(words)) return undefined;
  const phrased = rows.map(phrasesOf);
  if (phrased.some(({ length }) => length > names.length + 1)) return undefined;
  const geometry = geometryOf(phrased, names.length, true);
  const stands = (name: Word[], span: Span): boolean => name.some((word) => overlap(word, span) > 0);
  return geometry.spans?.every((span, i) => stands(names[i], span)) ? [names, geometry] : undefined;
}

/** The row with each word joined to what follows it after a single space. */
export function phrasesOf(row: Word[]): Word[] {
  const phrases: Word[] = [];
  for (const word of row) {
    const last = phrases.at(-1);
    if (last?.kind === 'words' && word.left === last.right + 1)
      phrases[phrases.length - 1] = { ...last, right: word.right };
    else phrases.push(word);
  }
  return phrases;
}
