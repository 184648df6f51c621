import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { getInstalledBrowsers } from '@puppeteer/browsers';

export const DOWNLOAD_DIR = resolve('.cache/browsers');

const onMac = (app) => ['/', homedir()].map((root) => join(root, 'Applications', app));
const onWindows = (path) =>
  ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA']
    .filter((name) => process.env[name])
    .map((name) => join(process.env[name], path));

export const ENGINES = {
  chromium: {
    setting: 'CHROME_PATH',
    commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'],
    places: [
      ...onMac('Google Chrome.app/Contents/MacOS/Google Chrome'),
      ...onMac('Chromium.app/Contents/MacOS/Chromium'),
      ...onMac('Microsoft Edge.app/Contents/MacOS/Microsoft Edge'),
      ...onWindows('Google/Chrome/Application/chrome.exe'),
      ...onWindows('Microsoft/Edge/Application/msedge.exe'),
    ],
  },
  firefox: {
    setting: 'FIREFOX_PATH',
    commands: ['firefox-esr', 'firefox'],
    places: [...onMac('Firefox.app/Contents/MacOS/firefox'), ...onWindows('Mozilla Firefox/firefox.exe')],
  },
  webkit: { setting: 'WEBKIT_DRIVER_PATH', commands: ['WebKitWebDriver'], places: [] },
};

export const onPath = (command) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, process.platform === 'win32' ? `${command}.exe` : command))
    .find(existsSync);

/** The executable of an engine, or undefined. */
export async function findBrowser(engine) {
  const { setting, commands, places } = ENGINES[engine];
  const chosen = process.env[setting];
  if (chosen && !existsSync(chosen)) throw new Error(`${setting} names ${chosen}, which does not exist.`);
  if (engine === 'webkit' && !onPath('Xvfb') && !process.env.DISPLAY) return undefined;
  const downloaded = engine === 'chromium' ? await getInstalledBrowsers({ cacheDir: DOWNLOAD_DIR }) : [];
  return (
    chosen || (commands.map(onPath).find(Boolean) ?? places.find(existsSync) ?? downloaded[0]?.executablePath)
  );
}

/** The engines that the ENGINES setting asks for; all of them without it. */
export function wantedEngines() {
  const wanted = process.env.ENGINES?.split(',').map((name) => name.trim()) ?? Object.keys(ENGINES);
  const unknown = wanted.find((name) => !ENGINES[name]);
  if (unknown) throw new Error(`ENGINES names "${unknown}". Use ${Object.keys(ENGINES).join(', ')}.`);
  return wanted;
}

export async function availableEngines() {
  const wanted = wantedEngines();
  const paths = await Promise.all(wanted.map(findBrowser));
  return wanted.filter((_, index) => paths[index]);
}
