// The file is never decoded as a whole. It is scanned and copied as code units, so that no byte can change on the way.
import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { show } from '../../checks.js';
import { DataError, UsageError } from '../errors.js';

/** Code units, in which ASCII characters have their ASCII codes. */
export type Units = Uint8Array | Uint16Array;

export interface Encoding {
  readonly name: string;
  readonly Units: Uint8ArrayConstructor | Uint16ArrayConstructor;
  /** Whether the bytes of each unit must be swapped on the way in and out. */
  readonly swapped: boolean;
  /** The length of the byte-order mark, in units. */
  readonly bom: number;
  /** The text of some units, and how to encode an edit of it the same way. */
  decode(units: Units): [text: string, encode: (text: string) => Units];
}

const CODE_PAGES = [
  'windows-1252',
  'windows-1251',
  'macintosh',
  'cp850',
  'cp866',
  'koi8-r',
  'shift_jis',
  'gbk',
  'euc-kr',
  'euc-jp',
  'big5',
];

export function detectEncoding(head: Buffer, forced: string | undefined): Encoding {
  const start = head.toString('hex', 0, 4);
  if (/^(fffe0000|0000feff)/.test(start)) throw new DataError('the input is UTF-32: save it as UTF-8 or UTF-16');
  if (/^(1f8b|504b0304|d0cf11e0)/.test(start))
    throw new DataError('the input is compressed, or a workbook: unpack it, or save it as CSV');

  const marked = /^(fffe|feff|efbbbf)/.exec(start)?.[0];
  const name = forced?.toLowerCase().replace(/^utf[-_]?/, 'utf-');
  if (name === undefined ? marked?.length === 4 || hasWideAscii(head) : name.startsWith('utf-16')) {
    const bigEndian = marked
      ? marked === 'feff'
      : name === 'utf-16be' || (name !== 'utf-16le' && head.indexOf(0) % 2 === 0);
    return utf16(bigEndian, marked ? 1 : 0);
  }
  if (name && !(iconv.encodingExists(name) && iconv.encode('"+,\\\r\n', name).toString() === '"+,\\\r\n')) {
    throw new UsageError(
      `--encoding must be utf-8, utf-16le, utf-16be or a code page such as windows-1252, got ${show(forced)}`,
    );
  }
  return bytewise(name, name ?? guessCodePage(head), marked?.length === 6 ? 3 : 0);
}

/** UTF-16 with no mark shows in the zero byte beside each ASCII character. */
function hasWideAscii(head: Buffer): boolean {
  const start = head.subarray(0, 4096);
  return start.filter((byte) => byte === 0).length > start.length / 8;
}

/** The guess only affects names and signs, so the page that shows a degree sign is the one that matters. */
function guessCodePage(head: Buffer): string {
  if (isUtf8(head.subarray(0, head.lastIndexOf(10) + 1 || undefined))) return CODE_PAGES[0];
  return CODE_PAGES.find((page) => /[°º] ?[CFK\u0421]|[℃℉]/i.test(iconv.decode(head, page))) ?? CODE_PAGES[0];
}

function utf16(bigEndian: boolean, bom: number): Encoding {
  const encode = (text: string): Units => Uint16Array.from({ length: text.length }, (_, i) => text.charCodeAt(i));
  return {
    name: bigEndian ? 'utf-16be' : 'utf-16le',
    Units: Uint16Array,
    swapped: bigEndian,
    bom,
    decode: (units) => [bytesOf(units).toString('utf16le'), encode],
  };
}

/** Unless `forced`, each piece is UTF-8 if it can be, since a file may be plain ASCII for a long way. */
function bytewise(forced: string | undefined, codePage: string, bom: number): Encoding {
  const toUtf8 = (text: string): Units => Buffer.from(text);
  const toCodePage = (text: string): Units => iconv.encode(text, codePage);
  return {
    name: forced ?? `utf-8 or ${codePage}`,
    Units: Uint8Array,
    swapped: false,
    bom,
    decode(units) {
      const ascii = shortAscii(units);
      if (ascii !== undefined) return [ascii, forced ? toCodePage : toUtf8];
      const bytes = bytesOf(units);
      if (!forced && isUtf8(bytes)) return [bytes.toString(), toUtf8];
      return [iconv.decode(bytes, codePage, { stripBOM: false }), toCodePage];
    },
  };
}

/** Most cells are a few ASCII characters, which a loop reads faster than a decoder starts. */
function shortAscii(units: Units): string | undefined {
  if (units.length > 32) return undefined;
  for (let i = 0; i < units.length; i++) if (units[i] > 127) return undefined;
  return String.fromCharCode.apply(null, units as unknown as number[]);
}

export function bytesOf(units: Units): Buffer {
  return Buffer.from(units.buffer, units.byteOffset, units.byteLength);
}
