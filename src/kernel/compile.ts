import { KERNEL_HEX } from './binary.generated.js';

/** Compiles the embedded binary. Throws under a strict CSP, or where there is no SIMD. */
export function compile(): WebAssembly.Module {
  // Four bytes a turn: this runs once, in the interpreter, where each turn is dear.
  const length = KERNEL_HEX.length / 2;
  const bytes = new DataView(new ArrayBuffer(length + 3));
  for (let i = 0; i < length; i += 4)
    bytes.setUint32(i, Number(`0x${KERNEL_HEX.slice(2 * i, 2 * i + 8).padEnd(8, '0')}`));
  return new WebAssembly.Module(bytes.buffer.slice(0, length));
}
