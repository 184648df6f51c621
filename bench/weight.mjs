// What a page fetches before anyone presses Play, beside other players.
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { launchChromium } from '../scripts/browsers/launch.mjs';
import { verdict, withPage } from './harness.mjs';

const SONG = '/media/id3v23.mp3';
const SETTLE_MS = 2000;

const script = (path) => `<script src="${path}"></script>`;
const styles = (path) => `<link rel="stylesheet" href="${path}">`;
const ours = (file, attributes = '') =>
  `${script(`/dist/${file}`)}<record-player src="${SONG}" ${attributes}></record-player>`;

const LOADER = script('/dist/turntable.js');

const PAGES = {
  ours: ours('turntable-player.min.js'),
  'ours, preload="none"': ours('turntable-player.min.js', 'preload="none"'),
  'ours with every element': ours('turntable-elements.min.js'),
  'ours with every element, preload="none"': ours('turntable-elements.min.js', 'preload="none"'),
  'ours through turntable.js': ours('turntable.js'),
  'ours through turntable.js, preload="none"': ours('turntable.js', 'preload="none"'),
  'a record and an arm': `${LOADER}<spin-record rpm="45"></spin-record><pivot-arm angle="30"></pivot-arm>`,
  'a record': `${LOADER}<spin-record></spin-record>`,
  'a knob': `${LOADER}<pivot-arm interactive drag="linear" value-min="0" value-max="10"></pivot-arm>`,
  'a wheel': `${LOADER}<spin-wheel><option>A</option></spin-wheel>`,
  photos: `${LOADER}<spin-photos></spin-photos>`,
  'a dial': `${LOADER}<pivot-dial value="0.5"></pivot-dial>`,
  'none of our tags': LOADER,
  Plyr: `${styles('/node_modules/plyr/dist/plyr.css')}${script('/node_modules/plyr/dist/plyr.min.js')}<audio src="${SONG}"></audio>
    <script>new Plyr('audio', { iconUrl: '/node_modules/plyr/dist/plyr.svg' })</script>`,
  APlayer: `${styles('/node_modules/aplayer/dist/APlayer.min.css')}${script('/node_modules/aplayer/dist/APlayer.min.js')}<div></div>
    <script>new APlayer({ container: document.querySelector('div'), audio: { url: '${SONG}' } })</script>`,
  audio: `<audio controls src="${SONG}"></audio>`,
};

const weigh = (markup, browser) =>
  withPage(async (page) => {
    const responses = [];
    await page.setCacheEnabled(false);
    page.on('response', (response) => responses.push(response));
    await page.evaluate(
      (srcdoc) =>
        void document.body.append(
          Object.assign(document.createElement('iframe'), { srcdoc, width: 700, height: 700 }),
        ),
      markup,
    );
    await sleep(SETTLE_MS);
    const files = responses.filter((response) => /\.(js|css|svg)(\?|$)/.test(response.url()));
    const sizes = await Promise.all(
      files.map(async (file) => gzipSync(await file.buffer(), { level: 9 }).length),
    );
    return {
      bytes: sizes.reduce((sum, size) => sum + size, 0),
      files: files.length,
      audioRequests: responses.filter((response) => response.url().endsWith(SONG)).length,
      artist: await page
        .frames()[1]
        .evaluate(() => document.querySelector('record-player')?.record.artist ?? ''),
    };
  }, browser);

export async function pageWeight() {
  const results = {};
  // The usual browser does not tell of responses.
  const browser = await launchChromium();
  for (const [name, markup] of Object.entries(PAGES)) results[name] = await weigh(markup, browser);
  await browser.close();
  console.table(results);
  if (!results.ours.artist) throw new Error('The tags were not shown.');
  verdict('requests for audio under preload="none"', results['ours, preload="none"'].audioRequests, '<=', 0);
}
