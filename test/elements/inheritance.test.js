import { expect } from '@open-wc/testing';
import '../../src/elements/index.ts';
import { settle, until } from '../support/clock.js';
import { mount, part } from '../support/dom.js';
import { mountInQuirksMode, mountInStandardsMode } from '../support/frame.js';
import { differenceOf, dotPicture, screenshot } from '../support/pixels.js';
import { useFakeEngine } from '../support/use-fake-engine.js';

/** CSS's and SVG's inherited properties, each with a value that would show. */
const PASSED_DOWN = {
  alignment: 'text-align: center; text-align-last: right; text-justify: inter-character',
  'the end of the line': 'text-align: right',
  'the alignment of <center>': 'text-align: -webkit-center; text-align: -moz-center',
  indents: 'text-indent: 40px; hanging-punctuation: first; tab-size: 40',
  'vertical writing': 'writing-mode: vertical-rl; text-orientation: upright; text-combine-upright: all',
  'vertical writing from the left': 'writing-mode: vertical-lr',
  'sideways writing': 'writing-mode: sideways-lr',
  spacing: 'letter-spacing: 6px; word-spacing: 20px; text-spacing-trim: trim-start; text-autospace: normal',
  'white space': 'white-space: pre; text-wrap: balance',
  'breaks in words':
    'word-break: break-all; overflow-wrap: anywhere; line-break: anywhere; hyphens: auto; hyphenate-character: "="; orphans: 9; widows: 9',
  'changed letters': 'text-transform: uppercase; -webkit-text-security: disc; -webkit-rtl-ordering: visual',
  'marks on text':
    'text-shadow: 3px 3px red; text-emphasis: dot red; text-emphasis-position: under left; text-underline-offset: 9px; text-underline-position: under; text-decoration-skip-ink: none',
  'painted text':
    '-webkit-text-stroke: 2px red; -webkit-text-fill-color: red; -webkit-text-size-adjust: 300%; text-rendering: geometricPrecision; -webkit-font-smoothing: none',
  'lists, tables and rubies':
    'list-style: inside square; quotes: "<" ">"; border-collapse: collapse; border-spacing: 9px; caption-side: bottom; empty-cells: hide; ruby-position: under; ruby-align: start',
  controls:
    'accent-color: red; caret-color: red; scrollbar-color: red blue; interpolate-size: allow-keywords',
  fills: 'fill: red; fill-opacity: 0.3; fill-rule: evenodd; clip-rule: evenodd; paint-order: stroke',
  strokes:
    'stroke: red; stroke-width: 5px; stroke-opacity: 0.4; stroke-dasharray: 3 3; stroke-dashoffset: 2; stroke-linecap: square; stroke-linejoin: bevel; stroke-miterlimit: 1',
  'SVG text': 'text-anchor: end; dominant-baseline: hanging; glyph-orientation-vertical: 90deg',
  'SVG rendering':
    'shape-rendering: crispEdges; color-interpolation: linearRGB; color-interpolation-filters: sRGB; marker: url(#marker); image-orientation: none',
};

/** These reach a sleeve's caption, which is the page's text, and nothing else. */
const CAPTION_STYLES = {
  colour: 'color: red',
  direction: 'direction: rtl',
  fonts: 'font: italic small-caps 900 condensed 31px serif',
  'the finer points of fonts':
    'font-size-adjust: 0.9; font-kerning: none; font-feature-settings: "smcp"; font-variation-settings: "wght" 900; font-variant-numeric: oldstyle-nums; font-variant-position: sub; font-synthesis: none; font-optical-sizing: none; math-depth: 2; math-style: compact',
  'no font size': 'font-size: 0',
  'tall lines': 'line-height: 90px',
  'no lines': 'line-height: 0',
};

/** These are meant to get in. */
const LET_IN = { visibility: 'hidden', cursor: 'wait', 'pointer-events': 'none', 'color-scheme': 'dark' };

const PICTURE = dotPicture(80, 30, 15);
const place = (left, top, width) =>
  `style="position: absolute; left: ${left}px; top: ${top}px; width: ${width}px; min-width: 0"`;
const BACKDROP = 'position: fixed; inset: 0; background: white';
const BLOCK = '<div style="width: 40px; height: 20px; background: teal"></div>';

const SCENE = `<div style="${BACKDROP}">
  ${['css', 'frames', 'matrix-filter']
    .map((renderer, column) => {
      const left = 266 * column;
      const turned = `renderer="${renderer}" angle="20"`;
      return `
        <record-player renderer="${renderer}" label="Low tide" artist="Side A" src="/media/tone-6.wav" ${place(left, 0, 260)}></record-player>
        <spin-record paused ${turned} label="Low tide" artist="Side A, 1977" size="7" ${place(left, 330, 150)}></spin-record>
        <spin-record paused ${turned} src="${PICTURE}" ${place(left + 210, 330, 50)}></spin-record>
        <spin-record paused ${turned} cover="${PICTURE}" label="Hi" size="7" ${place(left, 500, 80)}></spin-record>
        <pivot-arm ${turned} ${place(left + 170, 340, 44)}></pivot-arm>
        <pivot-arm ${turned} src="${PICTURE}" ${place(left + 215, 400, 40)}></pivot-arm>
        <pivot-arm ${turned} ${place(left + 215, 460, 40)}>${BLOCK}</pivot-arm>
        <affine-box fit renderer="${renderer}" transform="rotate(30deg)" style="position: absolute; left: ${left + 85}px; top: 530px">${BLOCK}</affine-box>`;
    })
    .join('')}
  <pixel-zoom src="/media/green.png" grid ${place(180, 530, 60)}></pixel-zoom>
  <record-sleeve label="Low tide" artist="Side A" cover="${PICTURE}" ${place(450, 510, 60)}></record-sleeve>
</div>`.replace(/>\s+</g, '><');

/** Painted afresh, since browsers smooth an edge differently when they repaint only a part of it. */
async function repainted(scene) {
  scene.style.opacity = 0;
  // The frame stack copies a label only when the record is drawn again.
  for (const record of scene.querySelectorAll('spin-record')) record.requestUpdate();
  await settle();
  scene.style.opacity = '';
  return screenshot();
}

async function drawn(scene) {
  const all = (selector) => [...scene.querySelectorAll(selector)];
  await until(
    () =>
      all('record-player').every(({ duration }) => duration) &&
      all(`[src^=data], [cover]`).every(({ shadowRoot }) => shadowRoot.querySelector('img')) &&
      [
        ...all('spin-record[renderer=frames]'),
        part(scene.querySelector('record-player[renderer=frames]'), 'record'),
      ].every(({ shadowRoot }) => shadowRoot.querySelector('canvas')),
  );
  await settle();
  return scene;
}

describe('what a page passes down', () => {
  useFakeEngine();

  // WebKitGTK's scrollbar fades out slowly after a tall page, into the next test's screenshots.
  beforeEach(() => void (document.documentElement.style.scrollbarWidth = 'none'));
  after(() => document.documentElement.removeAttribute('style'));

  for (const [name, styles, captions] of [
    ['moves and distorts nothing', PASSED_DOWN, 'visible'],
    ["reaches only a sleeve's caption", CAPTION_STYLES, 'hidden'],
  ]) {
    it(name, async () => {
      const scene = await drawn(await mount(SCENE));
      for (const name of ['title', 'artist'])
        part(scene.querySelector('record-sleeve'), name).style.visibility = captions;
      const neutral = await repainted(scene);
      const differences = {};
      for (const [group, style] of Object.entries(styles)) {
        scene.style.cssText = `${BACKDROP}; ${style}`;
        const difference = differenceOf(neutral, await repainted(scene));
        if (difference) differences[group] = difference;
      }
      expect(differences).to.eql({});
    });
  }

  it('makes no difference in quirks mode', async () => {
    const scene = await drawn(await mountInStandardsMode(SCENE));
    const neutral = await repainted(scene);
    scene.remove();
    const quirky = await drawn(await mountInQuirksMode(`<center>${SCENE}</center>`, 'div'));
    expect(differenceOf(neutral, await repainted(quirky))).to.equal('');
  });

  it('still hides, disables and darkens the artwork', async () => {
    const style = Object.entries(LET_IN).map((declaration) => declaration.join(':'));
    const page = await mount(
      `<div style="${style.join(';')}"><spin-record></spin-record><record-player></record-player></div>`,
    );
    for (const inner of [part(page.firstChild, 'label'), part(page.lastChild, 'title')]) {
      for (const [name, value] of Object.entries(LET_IN))
        expect(getComputedStyle(inner).getPropertyValue(name), name).to.equal(value);
    }
  });

  it('hides everything with visibility, under every renderer', async () => {
    const blank = await screenshot();
    const scene = await drawn(await mount(SCENE));
    scene.style.visibility = 'hidden';
    expect(differenceOf(blank, await screenshot())).to.equal('');
  });

  it("keeps the page's language, for the choice of glyphs", async () => {
    const page = await mount('<p lang="ja"><spin-record label="直"></spin-record></p>');
    const { webkitLocale } = getComputedStyle(page.firstChild.shadowRoot.querySelector('text'));
    expect(webkitLocale).to.equal(getComputedStyle(page).webkitLocale);
  });

  for (const tag of ['spin-record', 'pivot-arm', 'affine-box']) {
    it(`reaches what is slotted into ${tag}`, async () => {
      const style = `${Object.values({ ...CAPTION_STYLES, ...PASSED_DOWN }).join(';')}; --paper: ivory`;
      const page = await mount('<div><b></b></div>');
      page.style.cssText = style;
      page.insertAdjacentHTML('beforeend', `<${tag}><b></b></${tag}>`);
      await settle();
      const [outside, inside] = [...page.querySelectorAll('b')].map((each) => getComputedStyle(each));
      const changed = [...page.style].filter(
        (name) => inside.getPropertyValue(name) !== outside.getPropertyValue(name),
      );
      expect(changed).to.eql([]);
    });
  }

  it('can still be set on a part', async () => {
    const record = await mount(
      '<style>spin-record::part(label) { font-family: serif; letter-spacing: 1px }</style><spin-record label="Hi"></spin-record>',
      'spin-record',
    );
    const { fontFamily, letterSpacing } = getComputedStyle(record.shadowRoot.querySelector('text'));
    expect([fontFamily, letterSpacing]).to.eql(['serif', '1px']);
  });
});

describe("the player's text", () => {
  useFakeEngine();
  const root = document.documentElement;
  afterEach(() => root.removeAttribute('style'));

  for (const [rootSize, expected] of [
    ['100%', '14px'],
    ['200%', '28px'],
    ['62.5%', '14px'],
  ]) {
    it(`is ${expected} where the page's is ${rootSize}, and fits its controls`, async () => {
      root.style.fontSize = rootSize;
      const player = await mount(
        '<record-player style="width: 280px"><a href="/media/tone-6.wav">One</a><a href="/media/tone-3.wav">Two</a></record-player>',
      );
      const panel = part(player, 'controls');
      expect(getComputedStyle(part(player, 'time')).fontSize).to.equal(expected);
      for (const box of [panel, part(player, 'title'), ...panel.querySelectorAll('button')])
        expect(box.scrollWidth, box.part.value).to.equal(box.clientWidth);
      expect(panel.scrollHeight).to.equal(panel.clientHeight);
    });
  }
});
