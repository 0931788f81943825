// The file is never decoded as a whole. It is scanned and copied as code units, so that no byte can change on the way.
import { TableError } from '../errors.js';
import type { Decode } from '../options.js';
import type { Settings } from '../settings.js';
import { asUtf8, decoderFor, encodeEdit, guessCodePage, WESTERN } from './code-pages.js';
import { hexOf } from './file-kinds.js';

/** Code units: bytes, or 16-bit values in UTF-16. They are called codes, since "unit" here means a unit of measure. */
export type Codes = Uint8Array | Uint16Array;

export interface Codec {
  /** Such as utf-16le or windows-1252. */
  readonly name: string;
  /**
   * Whether the encoding was guessed. If so, each piece of text is read as UTF-8 if it is valid as that, and otherwise
   * as `name`.
   */
  readonly guessed: boolean;
  /** The length of the byte-order mark, in codes. */
  readonly bom: number;
  readonly Codes: Uint8ArrayConstructor | Uint16ArrayConstructor;
  /** Whether the bytes of each code must be swapped on the way in and out. */
  readonly swapped: boolean;
  text(codes: Codes, start: number, end: number): string;
  /** Encodes `text`, an edited form of `original`, in the encoding that `original` has. */
  encodeLike(text: string, original: Codes): Codes;
  /** Whether this byte starts a character of two, as in Shift-JIS. */
  isLeadByte(code: number): boolean;
  /** Whether these codes are not UTF-8, and are read as Western only because nothing pointed to another code page. */
  isGuess(codes: Codes): boolean;
}

const UTF32_MARK = /^(fffe0000|0000feff)/;
const BYTE_ORDER_MARK = /^(fffe|feff|efbbbf)/;

export function detectCodec(head: Uint8Array, settings: Settings): Codec {
  const start = hexOf(head.subarray(0, 4));
  if (UTF32_MARK.test(start)) throw new TableError('the input is UTF-32: save it as UTF-8 or UTF-16');
  const mark = BYTE_ORDER_MARK.exec(start)?.[0];
  const { encoding: name, columns, missing, where } = settings;

  const isUtf16 = name ? name.startsWith('utf-16') : mark?.length === 4 || hasWideAscii(head);
  if (isUtf16) {
    const seemsBigEndian = name === 'utf-16be' || (name !== 'utf-16le' && head.indexOf(0) % 2 === 0);
    return utf16(mark ? mark === 'feff' : seemsBigEndian, mark ? 1 : 0);
  }
  const bom = mark === 'efbbbf' ? 3 : 0;
  if (name) return bytewise(name, settings.decoderFor(name) as Decode, false, bom);
  const seeking = [...columns, ...missing, ...where.flatMap(({ column, values }) => [column, ...values])];
  const page = guessCodePage(wholeLines(head.subarray(0, 2 ** 20)), seeking);
  // A runtime may have no decoder for any code page, and then UTF-8 stands in.
  return bytewise(page, decoderFor(page) ?? (decoderFor('utf-8') as Decode), true, bom);
}

/** The bytes up to the last line end, or all if there is none. After that line end, a character may be cut in half. */
export function wholeLines(bytes: Uint8Array): Uint8Array {
  return bytes.subarray(0, bytes.lastIndexOf(10) + 1 || bytes.lastIndexOf(13) + 1 || undefined);
}

/** Whether the input looks like UTF-16 with no byte-order mark, which has a zero byte beside each ASCII character. */
function hasWideAscii(head: Uint8Array): boolean {
  const start = head.subarray(0, 4096);
  return start.filter((byte) => byte === 0).length > start.length / 8;
}

function utf16(bigEndian: boolean, bom: number): Codec {
  return {
    name: bigEndian ? 'utf-16be' : 'utf-16le',
    guessed: false,
    bom,
    Codes: Uint16Array,
    swapped: bigEndian,
    text: (codes, start, end) => shortAscii(codes, start, end) ?? charactersOf(codes.subarray(start, end)),
    encodeLike: (text) => Uint16Array.from({ length: text.length }, (_, i) => text.charCodeAt(i)),
    isLeadByte: () => false,
    isGuess: () => false,
  };
}

const ONE_CHARACTER = /^[^\ufffd]$/;

function bytewise(name: string, decode: Decode, guessed: boolean, bom: number): Codec {
  const isUtf8 = (codes: Codes): boolean => asUtf8(codes as Uint8Array) !== undefined;
  const mayBeUtf8 = guessed || name === 'utf-8';
  const pairs = (lead: number, trail: number): boolean => ONE_CHARACTER.test(decode(Uint8Array.of(lead, trail)));
  const leads: boolean[] = [];
  return {
    name,
    guessed,
    bom,
    Codes: Uint8Array,
    swapped: false,
    text(codes, start, end) {
      const ascii = shortAscii(codes, start, end);
      if (ascii !== undefined) return ascii;
      const bytes = codes.subarray(start, end) as Uint8Array;
      return (mayBeUtf8 ? asUtf8(bytes) : undefined) ?? decode(bytes);
    },
    encodeLike: (text, original) =>
      mayBeUtf8 && isUtf8(original) ? new TextEncoder().encode(text) : encodeEdit(text, original as Uint8Array, decode),
    isLeadByte(code) {
      leads[code] ??= code > 0x80 && name !== 'utf-8' && [0x40, 0x7c, 0xa4].some((trail) => pairs(code, trail));
      return leads[code];
    },
    isGuess: (codes) => guessed && name === WESTERN && !isUtf8(codes),
  };
}

/**
 * The text if it is short and all ASCII, or else undefined. Most cells are, and a loop reads them faster than a decoder
 * starts.
 */
function shortAscii(codes: Codes, start: number, end: number): string | undefined {
  if (end - start > 12) return undefined;
  let text = '';
  for (let i = start; i < end; i++) {
    if (codes[i] > 127) return undefined;
    text += String.fromCharCode(codes[i]);
  }
  return text;
}

/** Unlike a decoder, this keeps a lone surrogate, so that the text can be written back as it was. */
function charactersOf(codes: Codes): string {
  let text = '';
  for (let i = 0; i < codes.length; i += 4096)
    text += String.fromCharCode.apply(null, codes.subarray(i, i + 4096) as unknown as number[]);
  return text;
}

export function bytesOf(codes: Codes): Uint8Array {
  return new Uint8Array(codes.buffer, codes.byteOffset, codes.byteLength);
}

export function codesOf(bytes: Uint8Array, { Codes }: Codec): Codes {
  return new Codes(bytes.buffer as ArrayBuffer, bytes.byteOffset, Math.floor(bytes.length / Codes.BYTES_PER_ELEMENT));
}

/** Swaps each whole pair of bytes, in place. */
export function swapBytes(bytes: Uint8Array): Uint8Array {
  const pairs = new Uint16Array(bytes.buffer, bytes.byteOffset, bytes.length >> 1);
  for (let i = 0; i < pairs.length; i++) pairs[i] = (pairs[i] << 8) | (pairs[i] >> 8);
  return bytes;
}

export function isSame(sought: Codes, codes: Codes, start = 0, end = codes.length): boolean {
  if (sought.length !== end - start) return false;
  for (let i = 0; i < sought.length; i++) if (sought[i] !== codes[start + i]) return false;
  return true;
}
