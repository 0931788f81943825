import { build, type Plugin } from 'esbuild';

/**
 * Bundles @assemblyscript/loader so that its top level runs on first use. Left as it is, importing it builds
 * a UTF-16 TextDecoder and assigns to Object.hasOwn: that defeats tree-shaking, and throws under Jest's jsdom.
 */
export const lazyLoader: Plugin = {
  name: 'lazy-loader',
  setup(bundle) {
    bundle.onLoad({ filter: /@assemblyscript[\\/]loader[\\/]index\.js$/ }, async ({ path }) => {
      const { outputFiles } = await build({
        stdin: {
          contents: `import { instantiateSync } from ${JSON.stringify(path)}; load = instantiateSync;`,
          resolveDir: '.',
        },
        bundle: true,
        write: false,
        format: 'iife',
      });
      // The kernel passes no strings, so the decoder is never used.
      const contents = `export function instantiateSync(source, imports) {
        const TextDecoder = class {};
        let load;
        ${outputFiles[0].text}
        return load(source, imports);
      }`;
      return { contents };
    });
  },
};
