// The buttons, the keys and the panel.
import { expect } from '@open-wc/testing';
import { settle, until } from '../../support/clock.js';
import { change, mount, part, warnings } from '../../support/dom.js';
import { clock, isSounding, playing } from '../../support/fake-player.js';
import { centreOf } from '../../support/geometry.js';
import { clickAt, press } from '../../support/input.js';
import { mountPlayer, textOf, toneUrl, tracks } from '../../support/player.js';

const click = (player, name) => clickAt(centreOf(part(player, name)));

describe("a player's buttons", () => {
  it('start and stop it, and the time follows', async () => {
    const player = await mountPlayer(`src="${toneUrl(60)}"`);
    const seen = () => [isSounding(player), part(player, 'start').ariaLabel, textOf(player, 'time')];
    await click(player, 'start');
    await clock.advance(3500);
    expect(seen()).to.eql([true, 'Pause', '0:03 / 1:00']);
    await click(player, 'start');
    await clock.advance(3500);
    expect(seen()).to.eql([false, 'Play', '0:03 / 1:00']);
  });

  it('go to the next track, and back to its start or to the one before', async () => {
    const player = await playing('label="Album"', tracks(20, 30, 40));
    const { mediaSession } = navigator;
    const seen = () => [textOf(player, 'title'), mediaSession.metadata.title, player.currentTime];
    await click(player, 'next');
    expect([...seen(), mediaSession.metadata.album]).to.eql(['Track 2', 'Track 2', 0, 'Album']);
    await clock.advance(5000);
    await click(player, 'previous');
    expect(seen()).to.eql(['Track 2', 'Track 2', 0]);
    await click(player, 'previous');
    expect([...seen(), isSounding(player)]).to.eql(['Track 1', 'Track 1', 0, true]);
  });

  it('go round from the last track under loop', async () => {
    const player = await playing('', tracks(20, 30));
    const next = part(player, 'next');
    await click(player, 'next');
    expect([player.track, next.ariaDisabled]).to.eql([1, 'true']);
    await change(player, { loop: true });
    expect(next.ariaDisabled).to.not.equal('true');
    await click(player, 'next');
    expect([player.track, isSounding(player)]).to.eql([0, true]);
  });

  it('stop the others of its group', async () => {
    const first = await playing(`src="${toneUrl(60)}" group="a"`);
    const second = await mountPlayer(`src="${toneUrl(60)}" group="a"`);
    part(second, 'start').click();
    await clock.advance(0);
    expect([first, second].map(isSounding)).to.eql([false, true]);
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

  it('K and M go by their place on a Russian keyboard, and by their letter on a Latin one', async () => {
    const player = await mountPlayer(`src="${toneUrl(60)}"`);
    for (const [key, code, expected] of [
      ['л', 'KeyK', [false, false]],
      ['Ь', 'KeyM', [false, true]],
      ['t', 'KeyK', [false, true]],
      ['ç', 'KeyM', [false, true]],
      ['m', 'Semicolon', [false, false]],
    ]) {
      part(player, 'arm').dispatchEvent(new KeyboardEvent('keydown', { key, code, bubbles: true }));
      expect([player.paused, player.muted], key).to.eql(expected);
    }
  });

  it('the disc tells the time', async () => {
    const player = await mountPlayer(`src="${toneUrl(600)}"`);
    const disc = part(player, 'record');
    player.currentTime = 95;
    disc.focus();
    await settle();
    expect([disc.role, disc.ariaValueNow, disc.ariaValueMax, disc.ariaValueText]).to.eql([
      'slider',
      '95',
      '600',
      '1:35 of 10:00',
    ]);
  });

  it('the arm is the seek slider, and the pitch slider takes keys', async () => {
    const player = await mountPlayer(`src="${toneUrl(600)}"`);
    const arm = part(player, 'arm');
    arm.focus();
    for (const key of ['PageUp', 'PageUp', 'ArrowLeft']) await press(key);
    expect([arm.role, arm.ariaLabel, arm.ariaValueNow, arm.ariaValueMax, arm.ariaValueText]).to.eql([
      'slider',
      'Seek',
      '95',
      '600',
      '1:35 of 10:00',
    ]);
    part(player, 'pitch').focus();
    await press('End');
    expect(player.playbackRate).to.equal(1.08);
  });
});

describe("a player's panel", () => {
  it('keeps every control inside, apart and big enough at 280 px', async () => {
    const player = await mountPlayer(`label="${'Long '.repeat(40)}"`, tracks(6, 6));
    player.style.width = '280px';
    const boxes = [...part(player, 'controls').querySelectorAll('button, [type=range]')].map((control) =>
      control.getBoundingClientRect(),
    );
    for (const [index, box] of boxes.entries()) {
      expect([box.left >= 0, box.right <= 280, box.width >= 24, box.height >= 24]).to.eql([
        true,
        true,
        true,
        true,
      ]);
      if (index > 1) expect(box.left).to.be.at.least(boxes[index - 1].right);
    }
  });

  it('is not squeezed below 280 px by a flex row', async () => {
    const row = await mount(
      '<div style="display: flex; width: 500px"><record-player></record-player><p style="flex: 0 0 400px"></p></div>',
    );
    expect(row.firstChild.offsetWidth).to.equal(280);
  });

  it('can be translated', async () => {
    const player = await mount('<record-player src="/media/gone.mp3"></record-player>');
    await change(player, { strings: { play: 'Abspielen', missing: '{name} fehlt.' } });
    await until(() => textOf(player, 'message') === 'gone.mp3 fehlt.');
    expect(part(player, 'start').ariaLabel).to.equal('Abspielen');
  });
});

describe('a setting that is pushed past its limit', () => {
  it('stays where it was', async () => {
    const player = await mountPlayer(`src="${toneUrl(60)}" volume="0.05" pitch="7.5" speed="45"`);
    player.volume -= 0.1;
    player.pitch += 1;
    player.speed -= 45;
    expect([player.volume, player.playerCore.engine.volume, player.pitch, player.speed]).to.eql([
      0.05, 0.05, 7.5, 45,
    ]);
    expect(warnings).to.have.length(3);
  });
});
