// The JS kernel. Its loops read only Float64Arrays, since an engine slows down a loop that has seen several array
// types.
import { CHUNK, type Kernel } from './kernel.js';
import { WINDOWS_BYTES, windowsIn } from './windows.js';

let kernel: Kernel | undefined;

export function jsKernel(): Kernel {
  kernel ??= newJsKernel();
  return kernel;
}

/** A JS kernel with windows of its own. */
export function newJsKernel(): Kernel {
  return {
    name: 'js',
    wasm: undefined,
    longest: CHUNK,
    reaches: () => true,
    handles: (type) => type === Float64Array,
    window: windowsIn(new ArrayBuffer(WINDOWS_BYTES), 0),
  };
}
