// The little that the benchmark uses of this folder's packages, so that the project type-checks without them.

declare module 'numpy-ts/core' {
  export interface NDArrayCore {
    readonly data: Float64Array;
    dispose(): void;
  }
  export function configureWasm(options: { maxMemory: number }): void;
  export function empty(shape: number[], dtype: string): NDArrayCore;
  export function greater(array: NDArrayCore, limit: number): NDArrayCore;
  export function sum(array: NDArrayCore): number | bigint;
  export function argmin(array: NDArrayCore): number;
  export function argmax(array: NDArrayCore): number;
  export function multiply(array: NDArrayCore, factor: number): NDArrayCore;
  export function add(array: NDArrayCore, term: number): NDArrayCore;
}

declare module '@jax-js/jax' {
  export interface Tensor {
    /** The same tensor, for one more use: every operation consumes its arguments. */
    readonly ref: Tensor;
    mul(factor: Tensor): Tensor;
    add(term: Tensor): Tensor;
    data(): Promise<Float64Array>;
    dataSync(): Float64Array;
    blockUntilReady(): Promise<Tensor>;
    dispose(): void;
  }
  export function jit(body: (x: Tensor) => Tensor): (x: Tensor) => Tensor;
  export const numpy: {
    array(values: Float64Array, options: { dtype: 'float64' }): Tensor;
    full(shape: number[], value: number, options: { dtype: 'float64' }): Tensor;
  };
}
