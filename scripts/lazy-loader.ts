import { build, type Plugin } from 'rolldown';

const LOADER = /@assemblyscript[\\/]loader[\\/]index\.js$/;

/**
 * Bundles @assemblyscript/loader so that its top level runs on first use. Left as it is, importing it builds
 * a UTF-16 TextDecoder and assigns to Object.hasOwn: that defeats tree-shaking, and throws under Jest's jsdom.
 */
export const lazyLoader: Plugin = {
  name: 'lazy-loader',
  async load(id) {
    if (!LOADER.test(id)) return null;
    const { output } = await build({
      input: 'entry',
      plugins: [
        {
          name: 'entry',
          resolveId: (source) => source,
          load: (source) =>
            source === 'entry' ? `export { instantiateSync as default } from ${JSON.stringify(id)}` : null,
        },
      ],
      write: false,
      output: { format: 'iife', name: 'instantiate' },
    });
    // The kernel passes no strings, so the decoder is never used. The loader's polyfill lands on a stand-in.
    return `export function instantiateSync(source, imports) {
      const TextDecoder = class {};
      const own = { hasOwn: Object.hasOwn };
      ${output[0].code.replaceAll('Object.hasOwn ', 'own.hasOwn ')}
      return instantiate(source, imports);
    }`;
  },
};
