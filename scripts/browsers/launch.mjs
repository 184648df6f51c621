import { existsSync } from 'node:fs';
import { getPriority } from 'node:os';
import { fileURLToPath } from 'node:url';
import puppeteer from 'puppeteer-core';
import { findBrowser } from './find.mjs';
import { startSoundServer, startWebKitDriver } from './services.mjs';

/** Puppeteer's options for running this program at our own priority. */
export function programAt(path) {
  if (getPriority() <= 0 || !existsSync('/proc/self/autogroup')) return { executablePath: path };
  return {
    executablePath: fileURLToPath(new URL('give-way.sh', import.meta.url)),
    env: { ...process.env, BROWSER_THAT_GIVES_WAY: path },
  };
}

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
  const program = programAt(await findBrowser(engine));
  if (engine === 'firefox') {
    const extraPrefsFirefox = { 'media.autoplay.default': 0, 'focusmanager.testmode': true };
    return { browser: 'firefox', ...program, extraPrefsFirefox };
  }
  return {
    ...program,
    ignoreDefaultArgs: ['--hide-scrollbars', ...(process.env.TEST_SOUND_SERVER ? ['--mute-audio'] : [])],
    args: [
      '--autoplay-policy=no-user-gesture-required',
      '--disable-background-networking',
      '--disable-component-update',
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  };
}

export const launchChromium = async () => puppeteer.launch(await launchOptions('chromium'));
