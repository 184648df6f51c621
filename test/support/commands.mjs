// The Node half of the commands that browser tests call.
import { existsSync, readFileSync } from 'node:fs';

const chromiumPage = ({ browser, id }) => (browser.name === 'Chromium' ? browser.getPage(id) : undefined);
const devtoolsSessions = new WeakMap();

export const commands = {
  screenshot: ({ browser, id }) =>
    browser.type === 'webdriver'
      ? browser.driver.takeScreenshot()
      : browser.getPage(id).screenshot({ encoding: 'base64', captureBeyondViewport: false }),

  /** A data file from beside the checkout, or false. */
  'outside-data'(_, name) {
    const path = `../shared/data/${name}`;
    return existsSync(path) && JSON.parse(readFileSync(path, 'utf8'));
  },

  /** Sends a DevTools command. False in the engines that have none. */
  async devtools(session, { method, params }) {
    const page = chromiumPage(session);
    if (!page) return false;
    if (!devtoolsSessions.has(page)) devtoolsSessions.set(page, await page.createCDPSession());
    return devtoolsSessions.get(page).send(method, params);
  },
};

export const commandsPlugin = {
  name: 'turntable-commands',
  executeCommand: ({ command, payload, session }) => commands[command]?.(session, payload),
};
