import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import type { BrowserProviderOption } from 'vitest/node';
import { launchOptions } from './scripts/browsers/chromium.js';
import { systemBrowser } from './scripts/browsers/provider.js';

const common = {
  setupFiles: ['test/support/seed.ts'],
  testTimeout: 120_000,
  hookTimeout: 300_000,
  // A file whose tests all need public data has none where that is absent.
  passWithNoTests: true,
};

/** For `npm test`: see test/support/sweeps.ts. */
const sample = {
  provide: { isSample: true },
  // Files share processes, so that src/ is loaded and warmed up once in each.
  isolate: false,
};

/** The tests that run on both backends and need nothing of Node's. */
const inBrowser = (name: string, provider: BrowserProviderOption) => ({
  optimizeDeps: { include: ['fast-check', '@assemblyscript/loader'] },
  test: {
    ...common,
    name,
    include: ['test/{arrays,scales,text,values}/*.test.ts', 'test/datasets/{property,decoding}.test.ts'],
    exclude: ['test/values/{types,in-apps}.test.ts', 'test/text/intl.test.ts'],
    browser: { enabled: true, headless: true, screenshotFailures: false, provider, instances: [{ browser: name }] },
  },
});

export default defineConfig(({ mode }) => ({
  test: {
    globalSetup: 'test/support/public-data.ts',
    reporters: [mode === 'sample' ? 'minimal' : 'dot'],
    coverage: { provider: 'v8', include: ['src/**/*.ts'], reportsDirectory: 'build/coverage' },
    projects: [
      {
        test: {
          ...common,
          ...(mode === 'sample' ? sample : {}),
          name: 'node',
          include: ['test/**/*.test.ts'],
          exclude: ['test/{runtimes,releases}/**'],
        },
      },
      {
        test: {
          ...common,
          name: 'releases',
          include: ['test/releases/*.test.ts'],
          globalSetup: 'test/releases/build.ts',
        },
      },
      { test: { ...common, name: 'runtimes', include: ['test/runtimes/*.test.ts'] } },
      inBrowser('chromium', playwright({ launchOptions })),
      inBrowser('firefox', systemBrowser),
      inBrowser('webkit', systemBrowser),
    ],
  },
}));
