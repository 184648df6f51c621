import { defaultReporter } from '@web/test-runner';
import { chromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import { availableEngines } from './scripts/browsers/find.mjs';
import { launchOptions, newPage } from './scripts/browsers/launch.mjs';
import { freePort } from './scripts/browsers/services.mjs';
import { WebKitLauncher } from './scripts/browsers/webkit-launcher.mjs';
import { bundlePlugin } from './scripts/test/bundle-plugin.mjs';
import { stopWhenFrozen } from './scripts/test/stop-when-frozen.mjs';
import { commandsPlugin } from './test/support/commands.mjs';
import { mediaMiddleware } from './test/support/media-server.mjs';
import { HANG_MS } from './test/support/until.mjs';

/** Reporting each request to Puppeteer makes a page several times slower to load. */
const puppeteerLauncher = (options) =>
  chromeLauncher({
    puppeteer,
    launchOptions: { ...options, networkEnabled: false },
    createPage: ({ context }) => newPage(context),
  });

const browsers = [];
for (const engine of await availableEngines()) {
  const options = await launchOptions(engine);
  browsers.push(engine === 'webkit' ? new WebKitLauncher(options) : puppeteerLauncher(options));
}

export default {
  files: 'test/**/*.test.js',
  hostname: '127.0.0.1',
  // Runners that start together would all find the usual one free.
  port: await freePort(),
  plugins: [bundlePlugin(), commandsPlugin],
  middleware: [mediaMiddleware],
  browsers,
  reporters: [defaultReporter(), stopWhenFrozen()],
  // The focus and the pointer belong to one page of a browser at a time.
  concurrency: 1,
  concurrentBrowsers: 3,
  // These only end what hangs.
  browserStartTimeout: 3 * HANG_MS,
  testsStartTimeout: 3 * HANG_MS,
  testsFinishTimeout: 15 * HANG_MS,
  testFramework: { config: { timeout: 5 * HANG_MS } },
};
