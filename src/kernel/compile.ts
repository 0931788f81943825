import { KERNEL_BASE64 } from './binary.generated.js';

/** Compiles the embedded binary. Throws under a strict CSP, or where there is no SIMD. */
export function compile(): WebAssembly.Module {
  const text = atob(KERNEL_BASE64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new WebAssembly.Module(bytes);
}
