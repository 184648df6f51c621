import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { chromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import { availableEngines } from './scripts/browsers/find.mjs';
import { launchOptions } from './scripts/browsers/launch.mjs';
import { freePort } from './scripts/browsers/services.mjs';
import { WebKitLauncher } from './scripts/browsers/webkit-launcher.mjs';
import { commandsPlugin } from './test/support/commands.mjs';
import { mediaMiddleware } from './test/support/media-server.mjs';

/** Reporting each request to Puppeteer makes the source's many modules several times slower to load. */
const puppeteerLauncher = (options) =>
  chromeLauncher({ puppeteer, launchOptions: { ...options, networkEnabled: false } });

const browsers = [];
for (const engine of await availableEngines()) {
  const options = await launchOptions(engine);
  browsers.push(engine === 'webkit' ? new WebKitLauncher(options) : puppeteerLauncher(options));
}

const mediabunnyForBrowsers = {
  name: 'mediabunny-for-browsers',
  resolveImport: ({ source }) =>
    source === 'mediabunny' ? '/node_modules/mediabunny/dist/bundles/mediabunny.mjs' : undefined,
};

export default {
  files: 'test/**/*.test.js',
  hostname: '127.0.0.1',
  // Runners that start together would all find the usual one free.
  port: await freePort(),
  nodeResolve: { exportConditions: ['production'] },
  plugins: [
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    commandsPlugin,
    mediabunnyForBrowsers,
  ],
  middleware: [mediaMiddleware],
  browsers,
  reporters: [defaultReporter({ reportTestProgress: Boolean(process.stdout.isTTY) })],
  // Focus, the pointer and the sound output belong to one page at a time.
  concurrency: 1,
  concurrentBrowsers: 1,
  browserStartTimeout: 90_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: 300_000,
  testFramework: { config: { timeout: 30_000 } },
};
