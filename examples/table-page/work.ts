// Converts the file as the form says, and chooses the decimals and their mark where it leaves those open.
import type { Inspection, TableOptions } from 'thermocast/table';
import { holdsDifferences } from './chosen.js';
import { chosenDigits, chosenOptions } from './controls.js';
import { convertFile, type Result, type Watcher } from './convert.js';
import { element } from './dom.js';
import { decimalsInFirstRows, guessDigits, guessMark } from './guesses.js';

const MARKS = { '.': 'point', ',': 'comma' };

export async function convertAsChosen(
  file: Blob,
  table: Inspection,
  ticked: number[],
  watcher: Watcher,
): Promise<Result> {
  const options = {
    ...chosenOptions(table.format),
    columns: ticked,
    deltaColumns: ticked.filter(holdsDifferences),
    ranges: true,
  };

  /** For numbers that have this many decimals in the file. */
  function numberFormat(decimals: number): Pick<TableOptions, 'digits' | 'decimal'> {
    const [digits, decimal] = [guessDigits(decimals, options.scaleFactor), guessMark(table, decimals)];
    element('#automatic').textContent = `Automatic (${digits})`;
    element('#usual-mark').textContent = `Automatic (${decimal ? MARKS[decimal] : 'as in the file'})`;
    return { digits: chosenDigits(digits), decimal };
  }

  // A mark that is stated decides how cells are read too, so a guessed one waits until no cell has shown decimals.
  const first = { ...numberFormat(decimalsInFirstRows(table, ticked)), decimal: table.format.decimal };
  const result = await convertFile(file, { ...options, ...first }, watcher);
  // Later rows may have more decimals, and then the file is converted once more.
  const settled = numberFormat((result.report.ranges ?? []).reduce((most, range) => Math.max(most, range.decimals), 0));
  const isSame = settled.digits === first.digits && (settled.decimal ?? '.') === (first.decimal ?? '.');
  return isSame ? result : convertFile(file, { ...options, ...settled }, watcher);
}
