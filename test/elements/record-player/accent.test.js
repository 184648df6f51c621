import { expect } from '@open-wc/testing';
import { part } from '../../support/dom.js';
import '../../support/fake-player.js';
import { press } from '../../support/input.js';
import { colourAt, screenshot } from '../../support/pixels.js';
import { mountPlayer, toneUrl } from '../../support/player.js';

const ACCENTS = [
  '',
  '#ffd400',
  '#757575',
  '#777',
  'red',
  'blue',
  '#00a000',
  'white',
  'black',
  'oklch(0.6 0.1 200)',
];

const accentStyle = (accent) => accent && `--player-accent-color: ${accent}`;
const mountWithLink = () =>
  mountPlayer('', `<a href="${toneUrl(60)}">Song</a><a href="lyrics.html">Lyrics</a>`);

function bytesOf(cssColour) {
  const context = document.createElement('canvas').getContext('2d');
  context.fillStyle = cssColour;
  context.fillRect(0, 0, 1, 1);
  return [...context.getImageData(0, 0, 1, 1).data.subarray(0, 3)];
}

function luminanceOf(bytes) {
  const [red, green, blue] = bytes.map((byte) =>
    byte <= 10 ? byte / 3294 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrastOf(...colours) {
  const [darker, lighter] = colours.map(luminanceOf).sort((a, b) => a - b);
  return (lighter + 0.05) / (darker + 0.05);
}

describe("a player's accent", () => {
  it('has text of 4.5 to 1 on it, unless it is told the colour', async () => {
    const player = await mountWithLink();
    for (const scheme of ['light', 'dark']) {
      for (const accent of ACCENTS) {
        player.style.cssText = `color-scheme: ${scheme}; ${accentStyle(accent)}`;
        const { color, backgroundColor } = getComputedStyle(part(player, 'start'));
        const contrast = contrastOf(bytesOf(color), bytesOf(backgroundColor));
        expect(contrast, `${color} on ${backgroundColor}`).to.be.at.least(4.5);
      }
    }
    player.style.cssText = '--player-accent-text-color: lime';
    expect(getComputedStyle(part(player, 'start')).color).to.equal('rgb(0, 255, 0)');
  });

  for (const [plinth, theme] of Object.entries({
    'the light plinth': '',
    'the dark plinth': 'color-scheme: dark',
    "a dark plinth of the page's": '--player-color: #202030; --player-text-color: #eee',
    'a light image':
      'color-scheme: dark; --player-color: linear-gradient(#eee, #fff); --player-text-color: #111',
    'a transparent plinth': '--player-color: transparent; --player-text-color: #111',
  })) {
    it(`reaches 4.5 to 1 in links, messages and focus rings on ${plinth}`, async () => {
      const player = await mountWithLink();
      const link = part(player, 'link');
      player.style.cssText = `width: 300px; ${theme}`;
      await press('Shift');
      link.focus();
      const { right, bottom } = part(player, 'plinth').getBoundingClientRect();
      const behind = colourAt(await screenshot(), { x: right - 10, y: bottom - 10 });
      for (const accent of ACCENTS) {
        player.style.cssText = `${theme}; ${accentStyle(accent)}`;
        const { color, outlineColor } = getComputedStyle(link);
        for (const ink of [color, outlineColor, getComputedStyle(part(player, 'message')).color])
          expect(contrastOf(bytesOf(ink), behind), `${accent} as ${ink} on ${behind}`).to.be.at.least(4.5);
      }
    });
  }

  it('is left as it is where it reads well', async () => {
    const player = await mountWithLink();
    for (const [theme, accent] of [
      ['', '#123a8c'],
      ['color-scheme: dark', '#ffd400'],
      ['--player-color: #5b3a29; --player-text-color: #fdf1d8', '#f2b134'],
    ]) {
      player.style.cssText = `${theme}; ${accentStyle(accent)}`;
      expect(bytesOf(getComputedStyle(part(player, 'link')).color)).to.eql(bytesOf(accent));
    }
  });
});
