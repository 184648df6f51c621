// Real old browsers for the tests. Run this file to get the two Chromiums, which are built for Linux on x86-64.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';
import { npm } from '../npm.mjs';

/** Each has a browser of 50 MB inside, so neither is a dependency. */
const PACKAGES = { 109: '@sparticuz/chromium@109.0.6', 80: 'chrome-aws-lambda@2.1.1' };
const FOLDER = resolve('.cache/old-browsers');

const executableOf = (version) => join(FOLDER, `chromium-${version}`);

export const findOldChromium = (version) => [executableOf(version)].find(existsSync);

async function getOldChromium(version) {
  mkdirSync(FOLDER, { recursive: true });
  const cwd = mkdtempSync(join(FOLDER, 'download-'));
  try {
    await npm(`pack ${PACKAGES[version]}`, { cwd });
    const [tarball] = readdirSync(cwd);
    const packed = execFileSync('tar', ['-xzOf', tarball, 'package/bin/chromium.br'], {
      cwd,
      maxBuffer: Infinity,
    });
    // Moved into place whole, so that a run that is cut short leaves no half of it.
    writeFileSync(join(cwd, 'chromium'), brotliDecompressSync(packed), { mode: 0o755 });
    renameSync(join(cwd, 'chromium'), executableOf(version));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const version of Object.keys(PACKAGES)) if (!findOldChromium(version)) await getOldChromium(version);
}
