// Decides whether a cell such as "201 (°C)" names a logger's channel, or is a reading with its unit. A channel's name
// becomes a cell of words here, so that no other file has to ask.
import { isWithUnit } from '../cells/classify.js';
import { type Cell, isName, kindIn, type Row, textIn } from '../rows/row.js';
import { mayBeData } from '../rows/traits.js';
import type { Settings } from '../settings.js';

const NUMBER_AND_BRACKETS = /^\d+ ?[([].*[)\]]$/;
/**
 * How the name of a first channel starts. Loggers count from 0 or 1, or put the number of a slot in front, as in 201.
 */
const FIRST_CHANNEL = /^([01]|\d{3,})\D/;
/** How many rows are enough to show whether a column's readings carry their unit. */
const ROWS_BELOW = 50;

const mayBeChannel = ({ text, kind }: Cell): boolean =>
  kind === 'digits' && NUMBER_AND_BRACKETS.test(text) && isWithUnit(text);

export function withChannelNames(rows: readonly Row[], settings: Settings): readonly Row[] {
  return rows.map((row, at) => {
    if (!row.cells.some(mayBeChannel) || !namesChannels(row, rows.slice(at + 1, at + 1 + ROWS_BELOW), settings))
      return row;
    return { ...row, cells: row.cells.map((cell): Cell => (mayBeChannel(cell) ? { ...cell, kind: 'words' } : cell)) };
  });
}

function namesChannels(row: Row, following: readonly Row[], { headerLine, columns }: Settings): boolean {
  const channels = row.cells.filter(mayBeChannel);
  if (row.line === headerLine || channels.some(({ text }) => columns.includes(text))) return true;
  if (row.cells.some((cell) => cell.kind === 'digits' && !mayBeChannel(cell) && !isName(cell))) return false;

  // A header that comes again is no row of data.
  const below = following.filter((each) => mayBeData(each) && each.text !== row.text);
  const hasUnitsBelow = row.cells.some(
    (cell, i) => mayBeChannel(cell) && below.some((each) => isWithUnit(textIn(each, i))),
  );
  if (hasUnitsBelow) return false;
  const hasWordOverDigits = row.cells.some(
    ({ kind }, i) => kind === 'words' && below.some((each) => kindIn(each, i) === 'digits'),
  );
  return hasWordOverDigits || FIRST_CHANNEL.test(channels[0].text);
}
