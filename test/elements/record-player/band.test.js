// A player on a band's own page.
import { expect } from '@open-wc/testing';
import { change, part, warnings } from '../../support/dom.js';
import { clock, comeToRest, isSounding, playing } from '../../support/fake-player.js';
import { centreOf } from '../../support/geometry.js';
import { press } from '../../support/input.js';
import { colourAt, differenceOf, screenshot } from '../../support/pixels.js';
import { mountPlayer, stylusRadius, toneUrl, tracks } from '../../support/player.js';

const SIXTY = `src="${toneUrl(60)}"`;

describe('controlslist', () => {
  const controlsOf = (player) =>
    ['open', 'open-folder', 'speed', 'pitch'].filter((name) => part(player, name));

  it('takes away what it names, and warns of a word that it does not know', async () => {
    const player = await mountPlayer(`${SIXTY} controlslist="noopen NoPitch nodownload nofun"`);
    expect([controlsOf(player), player.shadowRoot.textContent.includes('0%')]).to.eql([['speed'], false]);
    expect(warnings.join()).to.match(/^<record-player> ignored controlslist="nofun"[^<]*$/);
    for (const controlsList of ['nospeed', 'noplaybackrate']) {
      await change(player, { controlsList });
      expect([controlsOf(player), player.getAttribute('controlslist')]).to.eql([
        ['open', 'open-folder', 'pitch'],
        controlsList,
      ]);
    }
  });

  it('with nodrop leaves a dropped file to the page', async () => {
    const player = await mountPlayer(`${SIXTY} controlslist="nodrop"`);
    const dataTransfer = { types: ['Files'], files: [new File([], 'mine.mp3')] };
    const isLeft = (type) =>
      part(player, 'plinth').dispatchEvent(
        Object.assign(new Event(type, { cancelable: true }), { dataTransfer }),
      );
    expect([isLeft('dragover'), isLeft('drop'), player.matches(':state(drop-target)')]).to.eql([
      true,
      true,
      false,
    ]);
    await change(player, { controlsList: '' });
    expect(isLeft('dragover')).to.equal(false);
  });
});

describe("a band's player", () => {
  it('shows no percentage where the page hides the pitch slider', async () => {
    const player = await mountPlayer(`${SIXTY} controlslist="nopitch"`);
    await comeToRest();
    const without = await screenshot();
    player.insertAdjacentHTML('afterend', '<style>record-player::part(pitch) { display: none }</style>');
    await change(player, { controlsList: '' });
    expect(differenceOf(without, await screenshot())).to.equal('');
  });

  it('leaves nothing of a transparent plinth, and all of one that is an image', async () => {
    const player = await mountPlayer(
      `${SIXTY} style="margin: 20px; width: 400px; --player-color: transparent"`,
    );
    const { left, right, top, bottom } = part(player, 'plinth').getBoundingClientRect();
    const seam = { x: left + 5, y: part(player, 'controls').getBoundingClientRect().top + 0.5 };
    const middle = centreOf(player).x;
    const places = [
      { x: left - 1, y: top + 50 },
      { x: left + 20, y: top },
      { x: right - 4, y: bottom - 20 },
      { x: middle, y: bottom + 6 },
      seam,
    ];
    const colours = async () => {
      const image = await screenshot();
      return places.map((place) => colourAt(image, place));
    };
    expect(await colours()).to.eql(places.map(() => [255, 255, 255]));
    player.style.setProperty('--player-color', 'linear-gradient(blue, blue)');
    const [, , body, shadow] = await colours();
    expect([body[0] < 20, shadow[0] < 240]).to.eql([true, true]);
  });

  it("pauses and goes on for Space on the current track's row", async () => {
    const player = await playing('tracklist', tracks(20, 21));
    part(player, 'current-track').focus();
    await press(' ');
    expect([player.paused, player.currentTime > 1.5]).to.eql([true, true]);
    await press(' ');
    await clock.advance(10);
    expect([isSounding(player), player.currentTime > 1.5]).to.eql([true, true]);
  });

  it('gives files its own pressing, but not its image', async () => {
    const player = await mountPlayer('vinyl="split" vinyl-src="/media/green.png" label-size="66"');
    await player.loadRecord(await (await fetch(toneUrl(6))).blob());
    expect(player.record).to.include({ vinyl: 'split', vinylSrc: '', labelSize: 66 });
  });

  it('takes a pressing through loadRecord, and ends outside its label', async () => {
    const player = await mountPlayer('style="width: 450px; --record-color: blue"');
    await player.loadRecord({
      src: toneUrl(60),
      vinyl: 'marble',
      labelSize: '66%',
      color: 'red',
      secondColor: 'url(x)',
    });
    await comeToRest();
    player.currentTime = 59.99;
    await comeToRest();
    const colourOfVinyl = () => getComputedStyle(part(part(player, 'record'), 'disc')).backgroundColor;
    expect(stylusRadius(player)).to.be.closeTo(106.9, 0.4);
    expect([part(player, 'record').vinyl, colourOfVinyl()]).to.eql(['marble', 'rgb(255, 0, 0)']);
    expect(warnings.join()).to.match(/secondColor="url\(x\)". Use a CSS colour/);
    await player.loadRecord({ src: toneUrl(6) });
    await comeToRest();
    expect([part(player, 'record').vinyl, colourOfVinyl()]).to.eql(['solid', 'rgb(0, 0, 255)']);
  });
});
