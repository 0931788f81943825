// The file is never decoded as a whole. It is scanned and copied as code units, so that no byte can change on the way.
import { isUtf8 } from 'node:buffer';
import { show } from '../../checks.js';
import { DataError, UsageError } from '../errors.js';
import { iconv } from './iconv.js';

/** Code units, in which ASCII characters have their ASCII codes. */
export type Units = Uint8Array | Uint16Array;

export interface Encoding {
  /** utf-16le, utf-16be, or any other that iconv-lite knows. */
  readonly name: string;
  /** Then each piece is UTF-8 if it can be, since a file may be plain ASCII for a long way, and `name` if not. */
  readonly guessed: boolean;
  /** The length of the byte-order mark, in units. */
  readonly bom: number;
}

export interface Codec {
  /** For messages. */
  readonly name: string;
  readonly Units: Uint8ArrayConstructor | Uint16ArrayConstructor;
  /** Whether the bytes of each unit must be swapped on the way in and out. */
  readonly swapped: boolean;
  text(units: Units, start: number, end: number): string;
  /** Encodes an edit of `original` the way that was encoded. */
  encodeLike(text: string, original: Units): Units;
  /** Whether this byte starts a character of two, as in Shift-JIS. */
  isLeadByte(unit: number): boolean;
  /** Whether these units are in a code page of which nothing is known. */
  isGuess(units: Units): boolean;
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

  const marked = /^(fffe|feff|efbbbf)/.exec(start)?.[0];
  const name = forced?.toLowerCase().replace(/^utf[-_]?/, 'utf-');
  if (name === undefined ? marked?.length === 4 || hasWideAscii(head) : name.startsWith('utf-16')) {
    const bigEndian = marked
      ? marked === 'feff'
      : name === 'utf-16be' || (name !== 'utf-16le' && head.indexOf(0) % 2 === 0);
    return { name: bigEndian ? 'utf-16be' : 'utf-16le', guessed: false, bom: marked ? 1 : 0 };
  }
  if (name && !(iconv().encodingExists(name) && iconv().encode('"+,\\\r\n', name).toString() === '"+,\\\r\n')) {
    throw new UsageError(
      `--encoding must be utf-8, utf-16le, utf-16be or a code page such as windows-1252, got ${show(forced)}`,
    );
  }
  return { name: name ?? guessCodePage(head), guessed: !name, bom: marked?.length === 6 ? 3 : 0 };
}

/** UTF-16 with no mark shows in the zero byte beside each ASCII character. */
function hasWideAscii(head: Buffer): boolean {
  const start = head.subarray(0, 4096);
  return start.filter((byte) => byte === 0).length > start.length / 8;
}

/** The guess affects names and signs, so the page that shows a degree sign is the one that matters. */
function guessCodePage(head: Buffer): string {
  const lines = head.subarray(0, head.lastIndexOf(10) + 1 || undefined);
  if (isUtf8(lines)) return CODE_PAGES[0];
  const signed = CODE_PAGES.find((page) => /[°º] ?[CFK\u0421]|[℃℉]/i.test(iconv().decode(head, page)));
  if (signed) return signed;
  // Kana start with bytes that Western text hardly has.
  const japanese = iconv().decode(lines, 'shift_jis');
  return /[ぁ-ヺ]/.test(japanese) && !japanese.includes('\ufffd') ? 'shift_jis' : CODE_PAGES[0];
}

export function codecOf({ name, guessed }: Encoding): Codec {
  return name.startsWith('utf-16') ? utf16(name) : bytewise(name, guessed);
}

function utf16(name: string): Codec {
  return {
    name,
    Units: Uint16Array,
    swapped: name === 'utf-16be',
    text: (units, start, end) =>
      shortAscii(units, start, end) ?? bytesOf(units.subarray(start, end)).toString('utf16le'),
    encodeLike: (text) => Uint16Array.from({ length: text.length }, (_, i) => text.charCodeAt(i)),
    isLeadByte: () => false,
    isGuess: () => false,
  };
}

function bytewise(page: string, guessed: boolean): Codec {
  const readsAsUtf8 = (units: Units): boolean => guessed && isUtf8(units);
  const pairs = (lead: number, trail: number): boolean =>
    /^[^\ufffd]$/.test(iconv().decode(Buffer.of(lead, trail), page));
  let leads: boolean[] | undefined;
  return {
    name: guessed ? `utf-8 or ${page}` : page,
    Units: Uint8Array,
    swapped: false,
    text(units, start, end) {
      const ascii = shortAscii(units, start, end);
      if (ascii !== undefined) return ascii;
      const bytes = bytesOf(units.subarray(start, end));
      return readsAsUtf8(bytes) ? bytes.toString() : iconv().decode(bytes, page, { stripBOM: false });
    },
    encodeLike: (text, original) => (readsAsUtf8(original) ? Buffer.from(text) : iconv().encode(text, page)),
    isLeadByte(unit) {
      leads ??= Array.from(
        { length: 256 },
        (_, lead) => lead > 0x80 && page !== 'utf-8' && [0x40, 0x7c, 0xa4].some((trail) => pairs(lead, trail)),
      );
      return leads[unit];
    },
    isGuess: (units) => guessed && page === CODE_PAGES[0] && !isUtf8(units),
  };
}

/** Most cells are a few ASCII characters, which a loop reads faster than a decoder starts. */
function shortAscii(units: Units, start: number, end: number): string | undefined {
  if (end - start > 12) return undefined;
  let text = '';
  for (let i = start; i < end; i++) {
    if (units[i] > 127) return undefined;
    text += String.fromCharCode(units[i]);
  }
  return text;
}

export function bytesOf(units: Units): Buffer {
  return Buffer.from(units.buffer, units.byteOffset, units.byteLength);
}

export function unitsOf(bytes: Buffer, { Units }: Codec): Units {
  return new Units(bytes.buffer as ArrayBuffer, bytes.byteOffset, Math.floor(bytes.length / Units.BYTES_PER_ELEMENT));
}
