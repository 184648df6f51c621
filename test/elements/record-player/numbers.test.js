import { expect } from '@open-wc/testing';
import { settle } from '../../support/clock.js';
import { part, warnings } from '../../support/dom.js';
import { clock, playing } from '../../support/fake-player.js';
import { tracks } from '../../support/player.js';

describe('a number that a player cannot take', () => {
  const stateOf = ({ track, currentTime, playbackRate, defaultPlaybackRate, volume, pitch, speed, paused }) =>
    [track, currentTime, playbackRate, defaultPlaybackRate, volume, pitch, speed, paused].join();

  for (const name of [
    'currentTime',
    'track',
    'playbackRate',
    'defaultPlaybackRate',
    'volume',
    'pitch',
    'speed',
  ]) {
    it(`as its ${name} warns, and changes nothing`, async () => {
      const player = await playing('volume="0.5" pitch="2" speed="45"', tracks(60, 30));
      const before = stateOf(player);
      for (const bad of [NaN, Infinity, -Infinity]) player[name] = bad;
      expect([stateOf(player), warnings.length]).to.eql([before, 3]);
      expect(warnings[0]).to.include(`ignored ${name}="NaN". Use `);
      const { currentTime } = player;
      await clock.advance(1000);
      expect(player.currentTime).to.be.above(currentTime);
    });
  }

  it('is read from text, as a seek bar gives it', async () => {
    const player = await playing('', tracks(60, 30));
    Object.assign(player, { track: '1', currentTime: '12.5' });
    expect([player.track, player.currentTime, warnings]).to.eql([1, 12.5, []]);
  });
});

describe("a slider's thumb goes back", () => {
  function drag(slider, value) {
    slider.value = value;
    slider.dispatchEvent(new Event('input', { bubbles: true }));
  }

  it('when the page caps the volume as that changes', async () => {
    const player = await playing('volume="0.5"', tracks(60));
    player.addEventListener('volumechange', () => (player.volume = Math.min(player.volume, 0.5)));
    drag(part(player, 'volume'), 0.9);
    await settle();
    expect([player.volume, part(player, 'volume').valueAsNumber]).to.eql([0.5, 0.5]);
  });

  for (const name of ['volume', 'pitch']) {
    it(`when the page puts the ${name} back before that is drawn`, async () => {
      const player = await playing(`${name}="0.5"`, tracks(60));
      drag(part(player, name), 1);
      player[name] = 0.5;
      await settle();
      expect(part(player, name).valueAsNumber).to.equal(0.5);
    });
  }
});
