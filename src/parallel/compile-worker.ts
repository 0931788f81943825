// Stands in for kernel/compile.ts in a worker, which is sent the compiled kernel, and so carries no copy of it.
let given: WebAssembly.Module | undefined;

export function provide(module: WebAssembly.Module | undefined): void {
  given = module;
}

export function compile(): WebAssembly.Module {
  if (!given) throw new Error("WebAssembly does not run on the pool's first thread");
  return given;
}
