import puppeteer from 'puppeteer-core';
import { Key, remote } from 'webdriverio';
import { launchOptions, newPage } from '../../scripts/browsers/launch.mjs';

const pointer = (driver, action) =>
  driver.performActions([{ type: 'pointer', id: 'mouse', actions: [action] }]);

function webdriverPage(driver) {
  return {
    goto: (url) => driver.navigateTo(url),
    async evaluate(work, ...args) {
      const script = `const done = arguments[arguments.length - 1];
        Promise.resolve([...arguments].slice(0, -1)).then((args) => (${work})(...args))
          .then((value) => done({ value }), (error) => done({ failure: String(error) }));`;
      const { value, failure } = await driver.executeAsyncScript(script, args);
      if (failure) throw new Error(failure);
      return value;
    },
    screenshot: () => driver.takeScreenshot(),
    press: (key) => driver.keys(Key[key]),
    mouse: {
      move: (x, y) =>
        pointer(driver, { type: 'pointerMove', duration: 0, x: Math.round(x), y: Math.round(y) }),
      down: () => pointer(driver, { type: 'pointerDown', button: 0 }),
      up: () => pointer(driver, { type: 'pointerUp', button: 0 }),
    },
    close: () => driver.deleteSession(),
  };
}

/** Puppeteer spares hidden tabs what a visitor's browser does to them. */
const throttlingHiddenTabs = (options) => ({
  ...options,
  ignoreDefaultArgs: [
    ...(options.ignoreDefaultArgs ?? []),
    '--disable-background-timer-throttling',
    '--disable-backgrounding-occluded-windows',
    '--disable-renderer-backgrounding',
  ],
  extraPrefsFirefox: {
    ...options.extraPrefsFirefox,
    'dom.min_background_timeout_value': 1000,
    'dom.min_background_timeout_value_without_budget_throttling': 1000,
    'dom.timeout.enable_budget_timer_throttling': true,
  },
});

/** One page in any engine, for tests that load whole HTML files. Screenshots are base64 PNGs. */
export async function openPage(engine, puppeteerOptions = {}) {
  const options = await launchOptions(engine);
  if (engine === 'webkit') return webdriverPage(await remote(options));
  const defaultViewport = { width: 1000, height: 850 };
  const browser = await puppeteer.launch({
    ...throttlingHiddenTabs(options),
    defaultViewport,
    ...puppeteerOptions,
  });
  const page = await newPage(browser);
  return {
    goto: (url) => page.goto(url),
    evaluate: (work, ...args) => page.evaluate(work, ...args),
    screenshot: () => page.screenshot({ encoding: 'base64' }),
    press: (key) => page.keyboard.press(key),
    mouse: page.mouse,
    /** Puts another tab in front of it. Resolves to what takes that away. */
    async hide() {
      const cover = await browser.newPage();
      await cover.bringToFront();
      return () => cover.close().then(() => page.bringToFront());
    },
    close: () => browser.close(),
  };
}
