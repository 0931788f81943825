/** Every digit that the number needs; or exactly `digits` decimals, rounded as on paper. Never minus zero. */
export function numberText(value: number, digits: number | undefined): string {
  if (!Number.isFinite(value)) return String(value);
  // `String` would give the same text as `JSON.stringify`, but V8 caches its results, which makes the heap grow on a
  // long run.
  if (digits === undefined) return shortText(value) ?? JSON.stringify(value);
  const size = Math.abs(value);
  const unit = 10 ** digits;
  if (size * unit >= 1e15) return value.toFixed(digits);
  // toFixed alone rounds 1.005 down, because its double lies just under the tie.
  let steps = Math.floor(size * unit);
  if ((steps + 0.5) / unit <= size) steps++;
  return ((value < 0 ? -steps : steps) / unit + 0).toFixed(digits);
}

const FRACTIONS: string[] = new Array(1000);

/**
 * The text of a number with up to three decimals, or else undefined. Most results qualify, and printing them from two
 * integers is far quicker.
 */
function shortText(value: number): string | undefined {
  const thousandths = Math.round(value * 1000);
  if (thousandths / 1000 !== value || !(Math.abs(thousandths) < 1e9)) return undefined;
  const size = Math.abs(thousandths) | 0;
  const part = size % 1000;
  FRACTIONS[part] ??= String(part / 1000).slice(1);
  return (value < 0 ? '-' : '') + ((size / 1000) | 0) + FRACTIONS[part];
}
