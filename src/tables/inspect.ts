// What the first rows show, for a person to check before anything is converted.
import type { ScaleSymbol } from '../scales/table.js';
import { mayBeDifference } from '../text/differences.js';
import { CodeBuffer } from './bytes/code-buffer.js';
import { asUtf8 } from './bytes/code-pages.js';
import { bytesOf, wholeLines } from './bytes/encoding.js';
import { readNumber } from './cells/classify.js';
import { isSurelyScale } from './cells/labels.js';
import { namesRemarks, namesValues, suggestsOtherQuantity, suggestsTemperature } from './cells/meanings.js';
import type { TableFormat } from './options.js';
import { headingCellsOf } from './plan/header.js';
import { scalesIn, unitColumnsOf } from './plan/long-form.js';
import { type Sample, sampleOf } from './plan/sample.js';
import { distinctTexts, marksIn, nameIn } from './rows/row.js';
import type { Settings } from './settings.js';
import { type Head, HeadFinder } from './sniff/head.js';
import { delimiterOption } from './sniff/layout.js';

export interface InspectedColumn {
  /** Counted from 1. */
  number: number;
  /** Empty if the table has no header. */
  name: string;
  /** Its first cell that is no gap, as the file has it; or empty. */
  sample: string;
  /** The scale that its heading or a unit column names. */
  scale: ScaleSymbol | undefined;
  /** Whether it holds numbers, and is named like a temperature and not like a difference or a quality code. */
  likely: boolean;
}

export interface Inspection {
  /** The options that state what was detected. One that is in doubt is left out. */
  format: TableFormat;
  columns: InspectedColumn[];
}

/** Reads no more chunks than it needs. `doubt` is what a conversion would refuse with. */
export async function inspect(
  chunks: AsyncIterable<Uint8Array>,
  settings: Settings,
): Promise<Inspection & { doubt: string | undefined }> {
  const sample = sampleOf(await readHead(chunks, settings), settings);
  const format = formatOf(sample, settings);
  const { option, message } = sample.ambiguity ?? {};
  if (option) delete format[option];
  if (option === 'headerLine' && !settings.skipLines) delete format.skipLines;
  return { format, columns: columnsOf(sample), doubt: message };
}

async function readHead(chunks: AsyncIterable<Uint8Array>, settings: Settings): Promise<Head> {
  const finder = new HeadFinder(settings);
  const held = new CodeBuffer(Uint8Array);
  for await (const bytes of chunks) {
    held.append(bytes);
    const head = finder.find(bytesOf(held.contents), false);
    if (head) return head;
  }
  return finder.find(bytesOf(held.contents), true) as Head;
}

function formatOf(sample: Sample, settings: Settings): TableFormat {
  const { head, header, above, body, data } = sample;
  const format: TableFormat = {};
  // UTF-8 goes unsaid, since a file that starts in plain ASCII may go on in a code page.
  const isUtf8 = head.codec.guessed && asUtf8(wholeLines(bytesOf(head.codes))) !== undefined;
  if (!isUtf8) format.encoding = head.codec.name;
  if (sample.dialect.delimiter) format.delimiter = delimiterOption(sample);
  const hasTitles = !header && above.some((row) => row.filled && !row.comment);
  if (hasTitles || settings.skipLines) format.skipLines = hasTitles ? body[0].line - 1 : settings.skipLines;
  format.headerLine = header?.line ?? 0;
  const marks = new Set(settings.decimal ?? marksIn(data));
  if (marks.size === 1) format.decimal = marks.has(',') ? ',' : '.';
  return format;
}

function columnsOf(sample: Sample): InspectedColumn[] {
  const { header, headings, shape, data } = sample;
  const units = unitColumnsOf(sample);
  // The rows below the header hold units, whose letters are no words.
  const nameRows = headings.filter(({ line }) => line <= (header?.line ?? 0));
  const subheading = headings.findLast((row) => !nameRows.includes(row));
  const names = Array.from({ length: shape.width }, (_, i) => nameIn(header, i));
  const firstSubheadings = new Map(names.map((name, i) => [name, nameIn(subheading, i)] as const).reverse());
  return names.map((name, i) => {
    const unit = units.get(i);
    const cells = distinctTexts(data, i);
    const mentions = headingCellsOf(sample, i).flatMap(({ sure }) => sure);
    const stated = mentions.find(isSurelyScale)?.scale.symbol;
    // A lone unit column speaks for any column that is chosen, but most likely for its neighbour.
    const hasUnitColumn = unit !== undefined && (Math.abs(unit - i) === 1 || namesValues(name));
    const scale = (stated as ScaleSymbol | undefined) ?? (hasUnitColumn ? scalesIn(sample, unit)[0] : undefined);
    const stacked = nameRows.map((row) => nameIn(row, i));
    const isNamedSo = stacked.some(suggestsTemperature) && !stacked.some(suggestsOtherQuantity);
    const holdsNumbers = cells.length ? cells.some(readNumber) : !!scale;
    // A quality code may repeat the name of the column that it follows, and say what it is only in a lower heading.
    const isAnnex = name === names[i - 1] && !!nameIn(subheading, i) && !firstSubheadings.get(name);
    const likely = holdsNumbers && (!!scale || isNamedSo) && !(namesRemarks(name) || isAnnex || mayBeDifference(name));
    return { number: i + 1, name, sample: cells[0] ?? '', scale, likely };
  });
}
