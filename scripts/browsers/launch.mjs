import puppeteer from 'puppeteer-core';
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
      capabilities: {
        browserName: 'MiniBrowser',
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
    return { browser: 'firefox', executablePath, extraPrefsFirefox };
  }
  return {
    executablePath,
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
