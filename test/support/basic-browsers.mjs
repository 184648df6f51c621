// Real browsers that get the basic tier, behind one function: load a page, run a script in it, and take a picture.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { transformSync } from '@babel/core';
import { onPath } from '../../scripts/browsers/find.mjs';
import { findOldChromium } from '../../scripts/browsers/old.mjs';
import { startSoundServer } from '../../scripts/browsers/services.mjs';
import { openOldChromium, unlessMissing } from './old-browsers.mjs';
import { decode } from './picture.mjs';
import { HANG_MS } from './until.mjs';

/** Drives a page from `openPage` or `openOldChromium`. `work` returns the result, or a promise of it. */
export const driverOf = (page) => ({
  async visit(url, work) {
    await page.goto(url);
    const result = await page.evaluate(work);
    // Nothing else tells when a picture that was put in has been painted.
    await page.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
    );
    return { result, picture: decode(await page.screenshot()) };
  },
  close: () => page.close(),
});

/** Qt WebKit has promises, but little of the newer syntax. */
export const toEs5 = (code) =>
  transformSync(code, {
    presets: [['@babel/preset-env', { targets: { ie: '11' }, modules: false }]],
    sourceType: 'script',
  }).code;

/** It can only be run once for each page. It takes its picture when the status is set. */
async function visitInQt(url, work) {
  await startSoundServer();
  const script = `Promise.resolve().then(${work})
    .then(function (result) { console.log('RESULT ' + JSON.stringify([result])); }, function (error) { console.log(String(error)); })
    .then(function () { setTimeout(function () { window.status = 'done'; }, 200); })`;
  const { stdout, stderr } = await promisify(execFile)(
    'wkhtmltoimage',
    [
      '--width',
      '1000',
      '--height',
      '850',
      '--format',
      'png',
      '--enable-local-file-access',
      '--debug-javascript',
      '--window-status',
      'done',
      '--no-stop-slow-scripts',
      '--run-script',
      toEs5(script),
      url,
      '-',
    ],
    {
      encoding: 'buffer',
      maxBuffer: Infinity,
      timeout: 2 * HANG_MS,
      env: { ...process.env, QT_QPA_PLATFORM: 'offscreen' },
    },
  );
  const [, result] = /RESULT (.*)/.exec(stderr) ?? [];
  if (!result) throw new Error(`The page gave no result: ${stderr}`);
  return { result: JSON.parse(result)[0], picture: decode(stdout) };
}

export const BASIC_BROWSERS = {
  'Chromium 80': {
    options: unlessMissing(findOldChromium(80), 'Chromium 80'),
    open: async () => driverOf(await openOldChromium(80)),
  },
  'Qt WebKit': {
    options: unlessMissing(onPath('wkhtmltoimage'), 'wkhtmltoimage'),
    open: () => ({ visit: visitInQt, close() {} }),
  },
};
