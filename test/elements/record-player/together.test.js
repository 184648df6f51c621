// Groups, and the keys that work anywhere in a player.
import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { until } from '../../support/clock.js';
import { change, part } from '../../support/dom.js';
import { press } from '../../support/input.js';
import { mountPlayer, toneUrl } from '../../support/player.js';

describe('players in a group', () => {
  it('play one at a time, and leave the others alone', async () => {
    const players = [];
    for (const group of ['a', 'a', 'b', ''])
      players.push(await mountPlayer(`src="${toneUrl(60)}" group="${group}"`));
    const pausedOnes = () => players.map(({ paused }) => paused);
    for (const player of players) await player.play();
    expect(pausedOnes()).to.eql([true, false, false, false]);
    await players[0].play();
    expect(pausedOnes()).to.eql([false, true, false, false]);
    await change(players[3], { group: 'b' });
    expect(pausedOnes()).to.eql([false, true, true, false]);
  });
});

describe('with the focus in a player', () => {
  it('Space and K play and pause, and M mutes', async () => {
    const player = await mountPlayer(`src="${toneUrl(60)}"`);
    for (const [name, key, expected] of [
      ['arm', ' ', [false, false]],
      ['volume', 'k', [true, false]],
      ['record', 'm', [true, true]],
      // Space is the button's own.
      ['mute', ' ', [true, false]],
      ['start', ' ', [false, false]],
      ['open', 'K', [true, false]],
    ]) {
      part(player, name).focus();
      await press(key);
      expect([player.paused, player.muted, scrollY], `${key} on ${name}`).to.eql([...expected, 0]);
    }
    part(player, 'arm').dispatchEvent(
      new KeyboardEvent('keydown', { key: 'k', ctrlKey: true, bubbles: true }),
    );
    expect(player.paused).to.equal(true);
  });

  it('the disc tells the time', async () => {
    const player = await mountPlayer(`src="${toneUrl(600)}"`);
    const disc = part(player, 'record');
    player.currentTime = 95;
    disc.focus();
    await until(() => disc.ariaValueText === '1:35 of 10:00');
    expect([disc.role, disc.ariaValueNow, disc.ariaValueMax]).to.eql(['slider', '95', '600']);
  });
});

describe('preserves-pitch', () => {
  it('is off unless asked for, and then the platter starts and stops at once', async () => {
    const player = await mountPlayer(`src="${toneUrl(60)}" speed="45"`);
    const audio = player.shadowRoot.querySelector('audio');
    expect([player.preservesPitch, audio.preservesPitch]).to.eql([false, false]);
    player.preservesPitch = true;
    await player.play();
    expect([audio.preservesPitch, audio.playbackRate.toFixed(2)]).to.eql([true, '1.35']);
    await until(() => player.currentTime > 0.2);
    player.pause();
    expect(audio.paused).to.equal(true);
  });
});
