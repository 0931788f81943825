// Stands in for load.ts in thermocast/js.
export function loadKernel(): never {
  throw new Error('this is thermocast/js, the build without the kernel');
}
