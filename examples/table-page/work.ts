// The three readings of a file: for its decimals, to convert it, and for the least and greatest of the results.
import { type Inspection, inspectTable } from 'thermocast/table';
import { holdsDifferences } from './chosen.js';
import { chosenDigits, chosenOptions, tickedColumns } from './controls.js';
import { convertFile, type Result, slicesOf, unpackedSlicesOf, type Watcher } from './convert.js';
import { element } from './dom.js';
import { guessDigits, guessMark } from './guesses.js';
import { type Extent, extentsIn } from './numbers.js';

const MARKS = { '.': 'point', ',': 'comma' };

export async function workThrough(
  file: Blob,
  before: Inspection,
  { signal, onProgress }: Watcher,
): Promise<Result & { after: Inspection; extents: Map<number, Extent> }> {
  const part = (index: number): Watcher => ({ signal, onProgress: (fraction) => onProgress((index + fraction) / 3) });
  const [ticked, options] = [tickedColumns(), chosenOptions(before.format)];
  const { missing = [] } = options;

  const input = await unpackedSlicesOf(file, part(0));
  // If the file cannot be read, the conversion says why.
  const given = await extentsIn(input, before, ticked, missing).catch(() => new Map<number, Extent>());
  signal.throwIfAborted();
  const decimals = [...given.values()].reduce((most, extent) => Math.max(most, extent.decimals), 0);
  const [digits, decimal] = [guessDigits(decimals, options.scaleFactor), guessMark(before, decimals)];
  element('#automatic').textContent = `Automatic (${digits})`;
  element('#usual-mark').textContent = `Automatic (${decimal ? MARKS[decimal] : 'as in the file'})`;

  const passes = [false, true].flatMap((delta) => {
    const columns = ticked.filter((column) => holdsDifferences(column) === delta);
    return columns.length ? { ...options, columns, delta, decimal, digits: chosenDigits(digits) } : [];
  });
  const result = await convertFile(file, passes, part(1));
  // The preview is a courtesy, which must not stop the run.
  const after = await inspectTable(result.output, before.format).catch(() => before);
  if (passes.length > 1) refuseSharedUnits(before, after, ticked);

  const extents = await extentsIn(slicesOf(result.output, part(2)), before, ticked, missing);
  return { ...result, after, extents };
}

/** The first pass rewrites a column of units, and the second would then take its own columns for done. */
function refuseSharedUnits(before: Inspection, after: Inspection, ticked: number[]): void {
  const hasChanged = (i: number): boolean =>
    after.rows.some(({ cells }, row) => cells[i] !== before.rows[row]?.cells[i]);
  const units = before.columns.filter(({ number }, i) => !ticked.includes(number) && hasChanged(i));
  if (!units.length || units.length === ticked.length) return;
  throw new Error('temperatures and differences cannot share a column of units here. Untick one kind.');
}
