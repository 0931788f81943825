import { wrongType, wrongValue } from '../checks.js';
import { jsKernel } from '../kernel/js.js';
import type { Kernel } from '../kernel/kernel.js';
import { ownerOf, sharedKernel } from '../kernel/memory.js';

export type Backend = { name: 'wasm' } | { name: 'js'; reason: string };

export interface BackendOption {
  /** Forces a backend for this call. Left out, the faster one for the input runs. The results are the same. */
  backend?: 'js' | 'wasm' | undefined;
}

/**
 * Whether the WebAssembly kernel runs here, and if not, why. Compiles it if nothing has yet.
 *
 * @example
 * backend(); // { name: 'wasm' }, or { name: 'js', reason: 'this runtime has no WebAssembly' }
 */
export function backend(): Backend {
  const kernel = sharedKernel();
  return typeof kernel === 'string' ? { name: 'js', reason: kernel } : { name: 'wasm' };
}

/** Below this many values, entering WebAssembly costs more than it saves. */
const SHORT = 64;

/** The kernel for a call on `length` values, preferring the one that owns `first`, then `second`. */
export function chooseKernel(forced: unknown, length: number, first: unknown, second?: unknown): Kernel {
  if (forced === 'js' || (forced === undefined && length < SHORT)) return jsKernel();
  if (forced !== undefined && forced !== 'wasm') {
    (typeof forced === 'string' ? wrongValue : wrongType)('backend', forced, '"js" or "wasm"');
  }
  const kernel = ownerOf(first) ?? ownerOf(second) ?? sharedKernel();
  if (typeof kernel !== 'string') return kernel;
  return forced ? wrongValue('backend', forced, `"js" or left out here (${kernel})`) : jsKernel();
}
