import { expect, it, onTestFinished, vi } from 'vitest';

// Jest's jsdom has none of these.
it('can be imported where there are no web streams, and no TextDecoder', async () => {
  onTestFinished(() => vi.unstubAllGlobals());
  for (const name of ['TextDecoder', 'TextEncoder', 'TransformStream', 'DecompressionStream'])
    vi.stubGlobal(name, undefined);
  expect(await import('../../src/tables/index.js')).toHaveProperty('convertTable');
});
