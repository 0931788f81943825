// Says what a file is when it is no table, so that its bytes are never shown as column names.
import { TableError } from '../errors.js';
import type { FormatOption } from '../options.js';

const UNPACK = 'unpack it first. Only gzip is read directly';
/** This control character does not count as a sign of binary data, since logs often have colour codes. */
const ESCAPE = '\x1b';
const EXPORT = 'export the table as CSV';

/** Each pattern is for the first bytes, in hex. */
const SIGNATURES: [RegExp, string][] = [
  [/^1f8b/, 'gzip inside gzip: unpack it once'],
  [/^fd377a585a00/, `compressed with xz: ${UNPACK}`],
  [/^425a683[1-9](314159|177245)/, `compressed with bzip2: ${UNPACK}`],
  [/^28b52ffd/, `compressed with zstd: ${UNPACK}`],
  [/^04224d18/, `compressed with lz4: ${UNPACK}`],
  [/^1f9d/, `compressed with compress (.Z): ${UNPACK}`],
  [/^(377abcaf271c|526172211a07|.{514}7573746172(00|2020))/, 'an archive (7z, rar or tar): unpack it first'],
  [/^504b0304/, 'a zip archive or a workbook: unpack it, or save it as CSV'],
  [/^d0cf11e0/, 'a workbook: save it as CSV'],
  [/^89504e47/, 'a picture (PNG), not a table'],
  [/^ffd8ff/, 'a picture (JPEG), not a table'],
  [/^474946383[79]61/, 'a picture (GIF), not a table'],
  [/^(49492a00|4d4d002a|52494646.{8}57454250|424d.{8}00000000)/, 'a picture, not a table'],
  [/^255044462d/, `a PDF: ${EXPORT}`],
  [/^5041523115/, `a Parquet file: ${EXPORT}`],
  [/^53514c69746520666f726d6174203300/, `an SQLite database: ${EXPORT}`],
  [/^(4344460[125]|894844460d0a)/, "a NetCDF or HDF5 file: convert it with the library's array functions"],
];

export function hexOf(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

export function checkSignature(head: Uint8Array): void {
  const hex = hexOf(head.subarray(0, 264));
  const kind = SIGNATURES.find(([signature]) => signature.test(hex))?.[1];
  if (kind) throw new TableError(`the input is ${kind}`);
}

const CONTROL_CHARACTERS = /[^\P{Cc}\t-\r\u0080-\u009f]/gu;
const XML_START = /^\s*<\?xml\b/;
const LINE_OF_JSON = /^\s*(\{\s*".*\}|\[\s*[-\d"][^,]*,.*\])\s*$/;
const OPENS_JSON = /^\s*[{[]/;
const JSON_OF_MANY_LINES = /^\s*(\[\s*)?\{\s*"[^"]*"\s*:|^\s*\[\s*\[/;

/** Throws if the input is binary, XML or JSON. `text` is its start. */
export function checkIsTable(text: string, formatOption: FormatOption): void {
  const controls = text.match(CONTROL_CHARACTERS)?.filter((each) => each !== ESCAPE).length ?? 0;
  if (controls > 8 + text.length / 20)
    throw new TableError(`the input is binary, not a table. If it is text, pass ${formatOption('encoding')}`);
  if (XML_START.test(text)) throw new TableError(`the input is XML: ${EXPORT}`);

  // One line of JSON may be metadata above a table. So after such a line, the input is refused only if the next starts
  // as JSON too.
  const [first = '', second = '{'] = text.split(/[\r\n]+/).filter((line) => line.trim());
  const whole = LINE_OF_JSON.test(first);
  if (whole ? OPENS_JSON.test(second) : JSON_OF_MANY_LINES.test(text))
    throw new TableError(`the input is JSON or JSON Lines: ${EXPORT}`);
}
