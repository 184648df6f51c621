import assert from 'node:assert/strict';
import { it } from 'node:test';
import { LIBRARY, page, show } from '../../support/examples.mjs';
import { until } from '../../support/site.mjs';

const links = (count) =>
  Array.from({ length: count }, (_, index) => `<a href="${index}.mp3" style="display: block">Song</a>`).join(
    '',
  );

const ELEMENTS = `
  <spin-record></spin-record><pivot-arm></pivot-arm><pixel-zoom></pixel-zoom><pivot-dial></pivot-dial>
  <pivot-dial><option value="0">Off</option><b>Own</b></pivot-dial><spin-record><b>Own</b></spin-record>
  <pivot-dial hidden></pivot-dial><pivot-dial class="small"></pivot-dial>
  <spin-photos src="a-{1..3}.jpg"><img src="a-1.jpg" width="3000" height="1000"></spin-photos>
  <spin-photos src="a-{1..3}.jpg" style="width: 90px; aspect-ratio: 1"></spin-photos>
  <spin-wheel>${'<option>A</option>'.repeat(40)}</spin-wheel>
  <record-sleeve label="A">${links(1)}</record-sleeve>
  <record-deck></record-deck>
  <record-player>${links(1)}</record-player>
  <record-player tracklist></record-player>
  <record-player tracklist src="a.mp3"></record-player>
  ${[1, 2, 3, 6, 7, 40].map((count) => `<record-player tracklist>${links(count)}</record-player>`).join('')}
  <p>After</p>`;

const measure = () =>
  page.evaluate(() =>
    [...document.body.children].flatMap((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return [x, y, width, height];
    }),
  );

for (const css of ['', 'html { font-size: 20px }']) {
  it(`placeholders.css keeps the page from shifting when the script arrives, with "${css}"`, async () => {
    const markup = `<link rel="stylesheet" href="/dist/placeholders.css"><style>.small { width: 70px } ${css}</style>
      <body style="line-height: 1.5">${ELEMENTS}`;
    await show(markup);
    const withoutScript = await measure();
    await show(LIBRARY + markup);
    await until(page, () => document.querySelector('spin-photos:empty').shadowRoot.querySelector('.drawn'));
    const shifts = (await measure()).flatMap((value, index) =>
      Math.abs(value - withoutScript[index]) > 1
        ? `element ${index >> 2}: ${withoutScript[index]} became ${value}`
        : [],
    );
    assert.deepEqual(shifts, []);
  });
}
