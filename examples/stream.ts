// Converts any amount of raw doubles from K to °C, in constant memory.
// Usage: tsx examples/stream.ts < kelvin.f64 > celsius.f64
import { allocate, convertArray } from 'thermocast';

const values = allocate(2 ** 16);
const bytes = new Uint8Array(values.buffer, 0, values.byteLength);
let filled = 0;

/** Resolves once the bytes are written, so that the array can be used again. */
function flush(): Promise<void> {
  if (filled % 8) throw new Error('the input ends in the middle of a value');
  const chunk = values.subarray(0, filled / 8);
  convertArray(chunk, 'K', 'C', { out: chunk });
  const output = bytes.subarray(0, filled);
  filled = 0;
  return new Promise((resolve, reject) => process.stdout.write(output, (error) => (error ? reject(error) : resolve())));
}

// A stream may break anywhere, even inside a value.
for await (let piece of process.stdin as AsyncIterable<Uint8Array>) {
  while (piece.length) {
    const part = piece.subarray(0, bytes.length - filled);
    bytes.set(part, filled);
    filled += part.length;
    piece = piece.subarray(part.length);
    if (filled === bytes.length) await flush();
  }
}
await flush();
