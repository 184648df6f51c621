// Draws the basic tier's artwork into the GIFs for browsers without SVG. Run it after a build, with ImageMagick.
import { execFileSync } from 'node:child_process';
import { ARM_BOX, ARM_WIDTH, RECORD_WIDTH } from '../dist/esm/artwork/shapes.js';
import { tonearmUrl } from '../dist/esm/fallback/drawings/arm-artwork.js';
import { discUrl, labelUrl } from '../dist/esm/fallback/drawings/record-artwork.js';
import { RECORD_DIAMETERS } from '../dist/esm/math/record-sizes.js';
import { launchChromium } from './browsers/launch.mjs';

const LONG_PLAY = RECORD_DIAMETERS[12];
const LABEL = labelUrl(LONG_PLAY, { title: '', artist: '', paper: '#c9402a', ink: '#fdf1d8' });
const PICTURES = {
  record: {
    width: RECORD_WIDTH,
    height: RECORD_WIDTH,
    background: `url("${LABEL}") center / ${(100 * LONG_PLAY.paper) / LONG_PLAY.disc}% no-repeat, url("${discUrl(LONG_PLAY, '#111113')}")`,
  },
  arm: {
    width: ARM_WIDTH,
    height: (ARM_WIDTH * ARM_BOX.height) / ARM_BOX.width,
    background: `url("${tonearmUrl({ tube: '#b7bbc2', base: '#202125', cartridge: '#e2552f' })}")`,
  },
};

const browser = await launchChromium();
const page = await browser.newPage();
for (const [name, { width, height, background }] of Object.entries(PICTURES)) {
  await page.setViewport({ width, height });
  await page.setContent(`<!doctype html><style>html { height: 100%; background: ${background} }</style>`);
  const input = await page.screenshot({ omitBackground: true });
  // IE8's filter turns half-transparent pixels black, and a GIF has none.
  const options = ['-channel', 'A', '-threshold', '50%', '+channel', '+dither', '-colors', '64', '-strip'];
  execFileSync('convert', ['png:-', ...options, `src/fallback/drawings/turntable-${name}.gif`], { input });
}
await browser.close();
