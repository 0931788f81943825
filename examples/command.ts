// What the recipes share when they run as commands: the flags, the summary and the advice. A program needs none of it.
import { statSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { convert, convertArray, decodeCF, type ScaleLike, type Summary, summarize, type Values } from 'thermocast';

/** Unrounded, a Float32 of 273.15 K would be a frost of −0.000006 °C. */
export const DIGITS = 4;
/** Hardly anything that is measured is colder, and most differences are smaller. */
const FEW_KELVINS = 100;

export const DELTA_FLAGS = { delta: { type: 'boolean' }, 'no-delta': { type: 'boolean' } } as const;
/** Each of these flags overrules an attribute of the file. */
const ATTRIBUTES = {
  from: 'units',
  'scale-factor': 'scale_factor',
  'add-offset': 'add_offset',
  missing: 'missing_value',
};

/** A recipe gives either a variable's stored values at once, or its pieces in °C. */
export type Recipe = { usage: string; isImage?: boolean } & (
  | { readWhole(path: string, name: string): { values: Values; attributes: object } }
  | { readPieces(path: string, name: string | undefined, request: Request): AsyncIterable<Piece> }
);

interface Request {
  attributes: Record<string, unknown>;
  delta: boolean | undefined;
  digits: number;
}

interface Piece {
  start?: number[];
  values: Float32Array | Float64Array;
  isAbsent?: boolean;
}

export type Total = Omit<Summary, 'firstInvalid'>;
export const NOTHING: Total = { count: 0, missing: 0, invalid: 0, min: NaN, max: NaN, mean: NaN };

/** Prints a summary in °C of what the command line names: one for an image, and otherwise one for each piece. */
export async function run(recipe: Recipe): Promise<void> {
  failInOneSentence();
  const { usage, isImage } = recipe;
  // An image often states nothing of its packing.
  const flags = (isImage ? Object.keys(ATTRIBUTES) : ['from']) as (keyof typeof ATTRIBUTES)[];
  const options = { ...Object.fromEntries(flags.map((flag) => [flag, { type: 'string' } as const])), ...DELTA_FLAGS };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const [path, name] = positionals;
  if (!path || !(name || usage.endsWith(']')) || positionals.length > 2)
    throw new Error(`usage: ${usage} ${flags.map((flag) => `[--${flag} X]`).join(' ')} [--delta | --no-delta]`);
  if (!statSync(path, { throwIfNoEntry: false })) throw new Error(`there is no ${path}`);
  const given = flags.filter((flag) => flag in values);
  const attributes = Object.fromEntries(given.map((flag) => [ATTRIBUTES[flag], Reflect.get(values, flag)]));
  const delta = deltaOf(values);

  let total = NOTHING;
  let absent = 0;
  for await (const { start, values, isAbsent } of piecesOf(recipe, path, name, { attributes, delta, digits: DIGITS })) {
    const summary = summaryOf(values, 'C', delta);
    if (!isImage) console.log(JSON.stringify({ start, ...summary }));
    total = merged(total, summary);
    if (isAbsent) absent++;
  }
  if (isImage) console.log(JSON.stringify(total));
  tellOfAbsent(absent);
  if (delta === undefined) advise(total, 'C', 'pass --delta');
}

function piecesOf(
  recipe: Recipe,
  path: string,
  name: string | undefined,
  request: Request,
): AsyncIterable<Piece> | Piece[] {
  if ('readPieces' in recipe) return recipe.readPieces(path, name, request);
  const { attributes: given, ...options } = request;
  const { values, attributes } = recipe.readWhole(path, name as string);
  return [{ values: decodeCF(values, { ...attributes, ...given }, 'C', options) }];
}

/** Undefined if neither flag was passed. */
export function deltaOf(flags: { delta?: boolean | undefined; 'no-delta'?: boolean | undefined }): boolean | undefined {
  if (flags.delta && flags['no-delta']) throw new Error('pass --delta or --no-delta, not both');
  return flags['no-delta'] ? false : flags.delta;
}

/** A Float32 that has been rounded counts as its decimal: 6.85, and not 6.849999904632568. */
export function summaryOf(values: Piece['values'], scale: ScaleLike, delta: boolean | undefined): Summary {
  const asDecimals = () => convertArray(values, scale, scale, { digits: DIGITS, out: new Float64Array(values.length) });
  const summary = summarize(values instanceof Float32Array ? asDecimals() : values, scale, { delta });
  return { ...summary, mean: tidied(summary.mean) };
}

export function merged(total: Total, part: Total): Total {
  const counts = { missing: total.missing + part.missing, invalid: total.invalid + part.invalid };
  const count = total.count + part.count;
  const { min, max, mean } = total.count ? total : part;
  if (!part.count) return { count, ...counts, min, max, mean };
  const newMean = tidied(mean + (part.mean - mean) * (part.count / count));
  return { count, ...counts, min: Math.min(min, part.min), max: Math.max(max, part.max), mean: newMean };
}

/** Without the last digits of a double, which are noise in a mean. */
const tidied = (mean: number): number => Number(mean.toPrecision(15));

/** Says so if values that were taken for temperatures look like differences. */
export function advise({ invalid, max }: Total, scale: ScaleLike, remedy: string): void {
  const advice = `If they are differences, ${remedy}.`;
  if (invalid) console.error(`Below absolute zero, or infinite: ${invalid} of the values. ${advice}`);
  else if (convert(max, scale, 'K') < FEW_KELVINS)
    console.error(`All the values lie under ${FEW_KELVINS} K. ${advice}`);
}

export function tellOfAbsent(count: number): void {
  if (count) console.error(`Absent, and read as stored zeros: ${count} of the chunks. The array has no fill value.`);
}

/** From here on, an error ends the process with its message, in a command's words, and with no stack. */
export function failInOneSentence(): void {
  process.on('uncaughtException', ({ message }) => {
    const inFlags = message
      .replace(/pass delta: true, or delta: false/, 'pass --delta, or --no-delta')
      .replace(/^units must be .*got undefined$/, 'the values have no units: pass --from')
      .replace(/pass attributes\.\w+, or/, 'pass');
    console.error(inFlags.replace(/\s*\n\s*/g, ' '));
    process.exit(1);
  });
}
