// Encodes a WebAssembly binary as printable ASCII, to embed in the bundle. It is made to gzip well: base64 would hide
// repeated bytes, and hex is 600 bytes larger. The common bytes, 253 to 255 and 0 to 79, take one character, and the
// others two.
const RANGE = 83;
const FIRST = 40;
const SHIFT = 3;

export function encodeBinary(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => {
    const code = (byte + SHIFT) % 256;
    const prefix = code < RANGE ? [] : [FIRST + RANGE - 1 + Math.floor(code / RANGE)];
    return String.fromCharCode(...prefix, FIRST + (code % RANGE));
  }).join('');
}

export function decodeBinary(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i) - FIRST;
    bytes[length++] = (code < RANGE ? code : (code - RANGE + 1) * RANGE + text.charCodeAt(++i) - FIRST) - SHIFT;
  }
  return bytes.subarray(0, length);
}
