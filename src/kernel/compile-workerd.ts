// Stands in for compile.ts under workerd, which refuses to compile bytes but imports a compiled module.
// @ts-expect-error: the build puts this file beside the bundle.
import kernel from './thermocast.wasm';

export function compile(): WebAssembly.Module {
  return kernel;
}
