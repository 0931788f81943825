/** Three significant digits. */
export const brief = (number: number): string => String(Number(number.toPrecision(3)));

export const MISSED = '✗';

/** A figure, marked ✗ below its floor and ✓ from its aim up. */
export function verdict(value: number, { floor = 0, aim = Infinity }: { floor?: number; aim?: number }): string {
  return `${brief(value)} ${value < floor ? MISSED : value >= aim ? '✓' : ''}`.trim();
}

/** In Markdown, with its columns aligned. The first row is the heading. */
export function table(rows: string[][]): string {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => row[column].length)));
  const line = (cells: string[]): string => `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`;
  return [rows[0], widths.map((width) => '-'.repeat(width)), ...rows.slice(1)].map(line).join('\n');
}
