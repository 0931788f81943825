// Legacy code pages: reading them, guessing which one a file is in, and writing a small edit back.
import type { Decode } from '../options.js';

export const WESTERN = 'windows-1252';
const GUESSES = [
  WESTERN,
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

/** The upper half of DOS's Western page, which old instruments write and TextDecoder lacks. */
const CP850 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0';
const LONGEST_CHARACTER = 4;
const QUESTION_MARK = 63;

/** Made on first use, since Jest's jsdom has no TextDecoder, and importing must not fail there. */
let utf8: InstanceType<typeof TextDecoder> | undefined;

/** The text, or undefined if the bytes are not UTF-8. */
export function asUtf8(bytes: Uint8Array): string | undefined {
  utf8 ??= new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  try {
    return utf8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Undefined for a name that this runtime does not know. */
export function decoderFor(name: string): Decode | undefined {
  if (name === 'cp850')
    return (bytes) => Array.from(bytes, (byte) => CP850[byte - 128] ?? String.fromCharCode(byte)).join('');
  try {
    const decoder = new TextDecoder(name, { ignoreBOM: true });
    // Decodes in streaming mode, since Node 20 otherwise reads windows-1252 as Latin-1, and loses its dashes.
    return (bytes) => decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

const PAST_ASCII = /[^ -~]/;
const DEGREES = /[°º] ?[CFK\u0421]|[℃℉]/i;
const KANA = /[ぁ-ヺ]/;

/**
 * Guesses the code page of text that is not UTF-8. Only names, markers and signs depend on it. So it picks a page in
 * which the text has one of the words in `seeking`, or failing that, a degree sign.
 */
export function guessCodePage(lines: Uint8Array, seeking: readonly string[]): string {
  if (asUtf8(lines) !== undefined) return WESTERN;
  const textIn = (page: string): string => decoderFor(page)?.(lines) ?? '';
  const words = seeking.filter((word) => PAST_ASCII.test(word)).map((word) => word.toLowerCase());
  const hasWord = (text: string): boolean => words.some((word) => text.includes(word));
  const page =
    GUESSES.find((each) => words.length && hasWord(textIn(each).toLowerCase())) ??
    GUESSES.find((each) => DEGREES.test(textIn(each)));
  if (page) return page;
  // Last, it tries Japanese. Western text hardly ever decodes as valid Shift-JIS with kana in it.
  const japanese = textIn('shift_jis');
  return KANA.test(japanese) && !japanese.includes('\ufffd') ? 'shift_jis' : WESTERN;
}

/**
 * Encodes `text`, an edited form of the bytes in `original`, in the same code page. It needs no encoder: each character
 * is ASCII, is found in the original, or is the degree sign.
 */
export function encodeEdit(text: string, original: Uint8Array, decode: Decode): Uint8Array {
  const known = new Map<string, number[]>();
  for (let start = 0, end = 1; end <= original.length && end - start <= LONGEST_CHARACTER; end++) {
    const character = decode(original.subarray(start, end));
    if (!character || character.includes('\ufffd')) continue;
    known.set(character, [...original.subarray(start, end)]);
    start = end;
  }
  const bytesOf = (character: string): number[] => {
    if (character < '\x80') return [character.charCodeAt(0)];
    return known.get(character) ?? search(character, decode) ?? [QUESTION_MARK];
  };
  return Uint8Array.from([...text].flatMap(bytesOf));
}

function search(character: string, decode: Decode): number[] | undefined {
  if (character !== '°') return undefined;
  // It is new only where ℃ or ℉ was rewritten. In the code pages that have those, it is two bytes that start with one
  // of these.
  for (const lead of [0x81, 0xa1, 0xa2])
    for (let trail = 0x40; trail <= 0xff; trail++)
      if (decode(Uint8Array.of(lead, trail)) === character) return [lead, trail];
  return undefined;
}
