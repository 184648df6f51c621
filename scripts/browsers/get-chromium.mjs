import { spawnSync } from 'node:child_process';
import { Browser, detectBrowserPlatform, install, resolveBuildId } from '@puppeteer/browsers';
import { DOWNLOAD_DIR, findBrowser, onPath } from './find.mjs';

function installWithApt() {
  if (!onPath('apt-get')) return;
  // `sudo -n` fails instead of asking for a password.
  const [command, ...prefix] = process.getuid?.() === 0 ? ['apt-get'] : ['sudo', '-n', 'apt-get'];
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  spawnSync(command, [...prefix, 'update', '-qq'], options);
  spawnSync(command, [...prefix, 'install', '-y', '-qq', 'chromium'], options);
}

async function download() {
  try {
    const buildId = await resolveBuildId(Browser.CHROME, detectBrowserPlatform(), 'stable');
    await install({ browser: Browser.CHROME, buildId, cacheDir: DOWNLOAD_DIR });
  } catch (error) {
    console.error(`The download failed: ${error.message}`);
  }
}

/** Makes sure of a Chromium, or ends the process with the line that gets one. */
export async function getChromium() {
  for (const attempt of [installWithApt, download]) {
    if (await findBrowser('chromium')) return;
    console.log('No browser found. Getting Chromium...');
    await attempt();
  }
  if (await findBrowser('chromium')) return;
  const lines = { darwin: 'brew install --cask google-chrome', win32: 'winget install Google.Chrome' };
  console.error(
    `Could not get a browser. Run: ${lines[process.platform] ?? 'sudo apt-get install chromium'}`,
  );
  process.exit(1);
}
