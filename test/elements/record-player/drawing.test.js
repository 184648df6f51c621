// The disc, the arm and the strobe keep with the music.
import { expect } from '@open-wc/testing';
import { change, part, setTabHidden, useMotionPreference } from '../../support/dom.js';
import { clock, comeToRest, isSounding, playing } from '../../support/fake-player.js';
import { drawnAngle, expectAngle } from '../../support/geometry.js';
import { colourAt, screenshot } from '../../support/pixels.js';
import { groove, mountPlayer, radiusAt, stylusRadius, toneUrl, tracks } from '../../support/player.js';

const SIXTY = `src="${toneUrl(60)}"`;

/** Now and for the next second, between the engine's reports too. `start` is where the track begins on the side. */
async function expectToKeepWith(player, { length, start = 0 }) {
  for (let reading = 0; reading < 8; reading++) {
    const position = start + player.currentTime;
    expectAngle(drawnAngle(part(player, 'record')), position * 200, 0.5);
    // The arm tracks in steps of a pixel.
    expect(stylusRadius(player)).to.be.closeTo(radiusAt(position / length), 1);
    await clock.advance(130);
  }
}

describe("a player's disc and arm", () => {
  const preferReducedMotion = useMotionPreference();

  for (const [size, start, end] of [
    [12, 146.3, 57.6],
    [7, 84.15, 53],
  ]) {
    it(`go where a seek says, on a ${size} inch record`, async () => {
      const player = await mountPlayer(`${SIXTY} size="${size}" rpm="45"`);
      for (const seconds of [15, 50.5]) {
        player.currentTime = seconds;
        await comeToRest();
        expect(stylusRadius(player)).to.be.closeTo(start + ((end - start) * seconds) / 60, 0.3);
        expectAngle(drawnAngle(part(player, 'record')), seconds * 270, 0.5);
      }
    });
  }

  it('keep with the music after a seek in a hidden tab, and after a loop', async () => {
    const player = await playing(`${SIXTY} loop`);
    setTabHidden(true);
    player.currentTime = 30.9;
    await clock.advance(1500);
    setTabHidden(false);
    await clock.advance(0);
    await expectToKeepWith(player, { length: 60 });
    player.currentTime = 59.5;
    await clock.advance(3000);
    expect(player.currentTime).to.be.closeTo(2.5, 0.01);
    await expectToKeepWith(player, { length: 60 });
  });

  it('go on through an album as through one long track', async () => {
    const player = await playing('', tracks(20, 120, 60));
    player.track = 2;
    await comeToRest();
    await expectToKeepWith(player, { length: 200, start: 140 });
  });

  for (const seconds of [20, 150, 240]) {
    it(`are drawn once a second on a track of ${seconds} s, with the stylus on its groove between`, async () => {
      const player = await playing(`src="${toneUrl(seconds)}"`);
      const aims = new Set();
      for (let reading = 0; reading < 40; reading++) {
        await clock.advance(50);
        expect(stylusRadius(player)).to.be.closeTo(radiusAt(player.currentTime / seconds), 1);
        aims.add(part(player, 'arm').angle);
      }
      expect(aims.size).to.be.within(2, 3);
    });
  }

  it('ask for no animation frames while it plays', async () => {
    const player = await playing(SIXTY);
    let requests = 0;
    window.requestAnimationFrame = () => requests++;
    await clock.advance(3000);
    expect([requests, part(player, 'record').velocity]).to.eql([0, 200]);
  });

  it('hold the disc still under reduced motion, while it plays', async () => {
    await preferReducedMotion(true);
    const player = await playing(SIXTY);
    expect([drawnAngle(part(player, 'record')), isSounding(player)]).to.eql([0, true]);
  });

  it('have a gap drawn between tracks', async () => {
    const player = await mountPlayer('', tracks(60, 30, 30));
    const image = await screenshot();
    const brightness = (radius) =>
      [125, 130, 135, 140].reduce(
        (sum, degrees) => sum + colourAt(image, groove(player, radius, degrees))[0],
        0,
      );
    for (const gap of [radiusAt(0.5), radiusAt(0.75)])
      expect(brightness(gap)).to.be.below(0.7 * Math.min(brightness(gap - 5), brightness(gap + 5)));
  });
});

describe('the strobe', () => {
  const rowsOf = (player) => [...part(player, 'platter').children];

  /** Degrees a second. */
  function driftOf(row) {
    const effect = row.getAnimations()[0]?.effect;
    if (!effect) return 0;
    const [from, to] = effect
      .getKeyframes()
      .map(({ transform }) => parseFloat(transform.slice('rotate('.length)));
    return (1000 * (to - from)) / effect.getTiming().duration;
  }

  it('has a row that stands at each of its pitches, while the others drift towards where they are out', async () => {
    const player = await playing(SIXTY);
    for (const [pitch, expected] of [
      [3.3, [13.2, 6.6, 0, -5.4]],
      [-3.3, [0, -6.6, -13.2, -18.6]],
      [6, [18.6, 12, 5.4, 0]],
    ]) {
      player.pitch = pitch;
      await clock.advance(500);
      rowsOf(player).forEach((row, index) => expect(driftOf(row)).to.be.closeTo(expected[index], 0.05));
    }
  });

  it('runs nothing at pitch 0, or when the deck has stopped', async () => {
    const player = await playing(`${SIXTY} pitch="2"`);
    const isStill = () => rowsOf(player).every((row) => row.getAnimations().length === 0);
    await change(player, { pitch: 0 });
    const dashed = rowsOf(player).map((row) => getComputedStyle(row).strokeDasharray !== 'none');
    expect([isStill(), dashed]).to.eql([true, [false, true, false, false]]);
    await change(player, { pitch: 2 });
    expect(isStill()).to.equal(false);
    player.pause();
    await comeToRest();
    expect(isStill()).to.equal(true);
  });
});
