import { defineBrowserProvider } from '@vitest/browser';
import { type Browser, type BrowserName, launch } from './launch.js';

/** Lets vitest run a suite in the system's Firefox or WebKit. It only opens the page, so a test cannot click or type. */
export const systemBrowser = defineBrowserProvider({
  name: 'system',
  providerFactory(project) {
    let browser: Browser | undefined;
    return {
      name: 'system',
      supportsParallelism: false,
      getCommandsContext: () => ({}),
      async openPage(_, url) {
        browser = await launch(project.config.browser.name as BrowserName, url);
      },
      close: () => browser?.close(),
    };
  },
});
