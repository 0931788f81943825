import { wrongType, wrongValue } from '../checks.js';
import { jsKernel, newJsKernel } from '../kernel/js.js';
import type { Kernel } from '../kernel/kernel.js';
import { ownerOf, sharedKernel } from '../kernel/memory.js';
import { isNested } from './channel.js';

/** What `backend()` returns: WebAssembly, or JS and the reason for it. */
export type Backend =
  | {
      /** WebAssembly runs here. */
      name: 'wasm';
    }
  | {
      /** WebAssembly cannot run here. */
      name: 'js';
      /** Why not. */
      reason: string;
    };

/** The option that every array function has. */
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

/** For each kind of work, the measured length at which WebAssembly starts to repay the cost of entering it. */
const BREAK_EVEN = { fast: 512, allClose: 200, exact: 96, other: 32 };

/** Under this length, copying an array is quicker than finding out whether it lies in a kernel's memory. */
const SEEK_OWNER_FROM = 256;

export type Work = keyof typeof BREAK_EVEN;

/**
 * Chooses the kernel for a call on `length` values. Pass every array of the call. If several lie in WebAssembly
 * memories, the kernel of the first one's memory is chosen.
 */
export function chooseKernel(
  forced: unknown,
  work: Work,
  length: number,
  first?: unknown,
  second?: unknown,
  third?: unknown,
): Kernel {
  if (forced !== undefined && forced !== 'js' && forced !== 'wasm') {
    (typeof forced === 'string' ? wrongValue : wrongType)('backend', forced, '"js" or "wasm"');
  }
  // This call comes from a getter, in the middle of another call that is using the shared kernel's windows.
  if (isNested()) return newJsKernel();
  if (forced === 'js' || (!forced && length < BREAK_EVEN[work])) return jsKernel();
  const owner = length < SEEK_OWNER_FROM ? undefined : safeOwner(ownerOf(first), ownerOf(second), ownerOf(third));
  // Bun's JS does a multiply and an add faster than the copies into and out of WebAssembly.
  if (!owner && !forced && work === 'fast' && 'Bun' in globalThis) return jsKernel();
  const kernel = owner ?? sharedKernel();
  if (typeof kernel !== 'string') return kernel;
  return forced ? wrongValue('backend', forced, `"js" or left out here (${kernel})`) : jsKernel();
}

type Owner = ReturnType<typeof ownerOf>;

/**
 * The first kernel that owns one of the arrays. Undefined if one of them overlaps a kernel's workspace, which that
 * kernel would overwrite.
 */
function safeOwner(first: Owner, second: Owner, third: Owner): Kernel | undefined {
  return first === null || second === null || third === null ? undefined : (first ?? second ?? third);
}
