import { KERNEL_TEXT } from './binary.generated.js';
import { decodeBinary } from './binary-text.js';

/** Compiles the embedded binary. Throws under a strict CSP, or where there is no SIMD. */
export function compile(): WebAssembly.Module {
  return new WebAssembly.Module(decodeBinary(KERNEL_TEXT));
}
