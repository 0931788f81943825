// jax-js on WebAssembly, in doubles, with both steps fused by `jit`. In a browser its asynchronous calls use every core.
import type { Tensor } from '@jax-js/jax';
import { type Contender, withOutcome } from '../jobs/job.js';

async function load() {
  const { jit, numpy } = await import('@jax-js/jax');
  // A bare number would be rounded to a Float32.
  const double = (x: number): Tensor => numpy.full([], x, { dtype: 'float64' });
  return {
    copyIn: (values: Float64Array): Tensor => numpy.array(values, { dtype: 'float64' }),
    convert: jit((x) => x.mul(double(1.8)).add(double(32))),
  };
}

export const JAX_JS: Record<string, Contender> = {
  async 'new array, jax-js'(values) {
    const { copyIn, convert } = await load();
    return () => convert(copyIn(values)).dataSync();
  },
  async 'new array, jax-js, async'(values) {
    const { copyIn, convert } = await load();
    return () => convert(copyIn(values)).data();
  },
  async 'own memory, jax-js'(values) {
    const { copyIn, convert } = await load();
    const input = copyIn(values);
    let result: Tensor | undefined;
    return withOutcome(
      () => {
        result?.dispose();
        result = convert(input.ref);
        return result.blockUntilReady();
      },
      () => result?.ref.data(),
    );
  },
};
