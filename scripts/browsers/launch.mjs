import puppeteer from 'puppeteer-core';
import { HANG_MS } from '../../test/support/until.mjs';
import { findBrowser } from './find.mjs';
import { startSoundServer, startWebKitDriver } from './services.mjs';

/** Options for Puppeteer (Chromium and Firefox) or WebdriverIO (WebKit), with their services running. */
export async function launchOptions(engine) {
  await startSoundServer();
  if (engine === 'webkit') {
    return {
      hostname: '127.0.0.1',
      port: await startWebKitDriver(),
      logLevel: 'silent',
      // A command that failed is not sent again.
      connectionRetryCount: 0,
      capabilities: {
        browserName: 'MiniBrowser',
        timeouts: { script: 2 * HANG_MS },
        'wdio:enforceWebDriverClassic': true,
        'webkitgtk:browserOptions': {
          args: ['--automation', '--autoplay-policy=allow', '--geometry=1000x900'],
        },
      },
    };
  }
  const executablePath = await findBrowser(engine);
  if (engine === 'firefox') {
    const extraPrefsFirefox = { 'media.autoplay.default': 0, 'focusmanager.testmode': true };
    return { browser: 'firefox', executablePath, extraPrefsFirefox, timeout: 2 * HANG_MS };
  }
  return {
    executablePath,
    timeout: 2 * HANG_MS,
    ignoreDefaultArgs: ['--hide-scrollbars', ...(process.env.TEST_SOUND_SERVER ? ['--mute-audio'] : [])],
    args: [
      '--autoplay-policy=no-user-gesture-required',
      '--disable-background-networking',
      '--disable-component-update',
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  };
}

export const launchChromium = async (options = {}) =>
  puppeteer.launch({ ...(await launchOptions('chromium')), ...options });

/** A page of Puppeteer's, with time to load on a slow machine. */
export async function newPage(browser) {
  const page = await browser.newPage();
  page.setDefaultTimeout(2 * HANG_MS);
  return page;
}
