// The generated weather files, and the check of what a tool makes of them.
import { closeSync, fsyncSync, openSync, readFileSync, writeSync } from 'node:fs';
import { readings } from '../../src/benchmark/inputs.js';
import { usual } from '../inputs.js';

export interface Kind {
  name: string;
  /** From °C to °F, unless this is set. */
  toCelsius?: boolean;
  /** One line, from its six cells. The third and fourth are temperatures. */
  line(cells: string[]): string;
  /** The text of a temperature, which is the file's `index`th. */
  cell?(reading: number, index: number): string;
  encoding?: BufferEncoding;
  /** Whether the other tools run too. */
  peers?: boolean;
}

const commas = (cells: string[]): string => `${cells.join(',')}\n`;
const WIDTHS = [10, 14, 9, 9, 5, 8];

export const KINDS: Kind[] = [
  { name: '°C to °F', line: commas, peers: true },
  // From °F, most results have 16 or 17 digits.
  { name: '°F to °C', toCelsius: true, line: commas, peers: true },
  { name: 'quoted, CRLF', line: (cells) => `"${cells.join('","')}"\r\n` },
  { name: 'decimal commas', line: (cells) => `${cells.join(';').replaceAll('.', ',')}\n` },
  { name: 'flags', line: commas, cell: (x, i) => `${x}${'sV*'[i % 3]}` },
  {
    name: 'space-aligned',
    line: (cells) => `${cells.map((cell, i) => cell.padStart(WIDTHS[i])).join('')}\n`,
  },
  {
    name: 'all distinct',
    line: commas,
    cell: (x, i) => (x + ((i * 7919) % 99_991) / 1e7).toFixed(7),
  },
  { name: 'UTF-16', line: commas, encoding: 'utf16le' },
];

const TILE = 15_000;
const DATES = Array.from({ length: TILE }, (_, i) => new Date(i * 864e5).toISOString().slice(0, 10));
const [CELSIUS, FAHRENHEIT] = [readings(2 * TILE), readings(2 * TILE, [-130, 140])];

function temperature({ toCelsius, cell = String }: Kind, index: number): string {
  return cell((toCelsius ? FAHRENHEIT : CELSIUS)[index % (2 * TILE)], index);
}

/** Writes at least `bytes`, and returns the number of rows. */
export function generate(kind: Kind, path: string, bytes: number): number {
  const file = openSync(path, 'w');
  const header = kind.line(['date', 'precipitation', 'temp_max', 'temp_min', 'wind', 'weather']);
  let written = writeSync(file, `${kind.encoding ? '\ufeff' : ''}${header}`, null, kind.encoding);
  let rows = 0;
  for (let tile = ''; written < bytes; rows += TILE) {
    if (!tile || kind.cell) {
      const lines = DATES.map((date, i) => {
        const [high, low] = [0, 1].map((column) => temperature(kind, 2 * (rows + i) + column));
        return kind.line([date, `${(i % 300) / 10}`, high, low, `${(i % 90) / 10}`, i % 3 ? 'rain' : 'sun']);
      });
      tile = lines.join('');
    }
    written += writeSync(file, tile, null, kind.encoding);
  }
  // Or the system would be writing it back during the first rounds.
  fsyncSync(file);
  closeSync(file);
  return rows;
}

/** Throws unless the output has every row, and the right numbers in one row of every 17. */
export function check(kind: Kind, path: string, rows: number): void {
  const bytes = readFileSync(path);
  const width = kind.encoding ? 2 : 1;
  let row = 0;
  for (let start = bytes.indexOf(10) + width; start < bytes.length; row++) {
    const end = bytes.indexOf(10, start) + width;
    if (end <= start) break;
    if (row % 17 === 0) {
      const line = bytes.toString(kind.encoding, start, end);
      const cells = (line.includes(';') ? line.replaceAll(',', '.') : line)
        .trim()
        .split(/[",; ]+/)
        .filter(Boolean);
      for (const column of [0, 1]) {
        const before = Number.parseFloat(temperature(kind, 2 * row + column));
        const expected = kind.toCelsius ? (before - 32) / 1.8 : usual(before);
        if (!(Math.abs(Number.parseFloat(cells[2 + column]) - expected) < 1e-9)) throw new Error(`wrong row: ${line}`);
      }
    }
    start = end;
  }
  if (row !== rows) throw new Error(`${row} rows came out of ${rows}`);
}
