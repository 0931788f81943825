/** Every digit that the number needs; or exactly `digits` decimals, rounded as on paper. Never minus zero. */
export function numberText(value: number, digits: number | undefined): string {
  if (digits === undefined) return String(value);
  const size = Math.abs(value);
  const unit = 10 ** digits;
  if (size * unit >= 1e15) return value.toFixed(digits);
  // toFixed alone rounds 1.005 down, because its double lies just under the tie.
  let steps = Math.floor(size * unit);
  if ((steps + 0.5) / unit <= size) steps++;
  return ((value < 0 ? -steps : steps) / unit + 0).toFixed(digits);
}
