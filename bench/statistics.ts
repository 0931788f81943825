export function geometricMean(numbers: number[]): number {
  return Math.exp(numbers.reduce((sum, x) => sum + Math.log(x), 0) / numbers.length);
}

/** Three significant digits. */
export function brief(number: number): string {
  return String(Number(number.toPrecision(3)));
}
