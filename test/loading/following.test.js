// `for`, with the page's `<audio>`.
import { expect } from '@open-wc/testing';
import { settle, until } from '../support/clock.js';
import { change, listen, mount, typesOf, warnings } from '../support/dom.js';
import { isWebKit } from '../support/engine.js';
import { textOf, toneUrl } from '../support/player.js';
import { leaveUnpainted, next, useRealMedia } from '../support/real-media.js';

useRealMedia();
leaveUnpainted();

describe('a player for an <audio>', () => {
  const mountBoth = (attributes = '') =>
    mount(
      `<record-player for="own"></record-player><audio id="own" ${attributes} src="${toneUrl(60)}"></audio>`,
    );

  it('follows its speed, its muting, its position and its source', async () => {
    const player = await mountBoth();
    const audio = player.nextSibling;
    await until(() => audio.readyState >= audio.HAVE_FUTURE_DATA);
    audio.currentTime = 30;
    await next(player, 'seeked');
    Object.assign(audio, { playbackRate: 1.35, muted: true });
    await Promise.all([next(player, 'ratechange'), next(player, 'volumechange')]);
    expect([player.currentTime, player.muted, Math.round(player.speed)]).to.eql([30, true, 45]);
    audio.src = '/media/id3v23.mp3';
    await until(() => player.record.artist);
    await settle();
    expect(textOf(player, 'artist')).to.equal('Sine & Søn');
  });

  for (const [what, reload] of Object.entries({
    'a new src': (audio) => (audio.src = toneUrl(30)),
    'load()': (audio) => audio.load(),
  })) {
    it(`takes a seek and play() in the same breath as the page's ${what}`, async () => {
      const player = await mountBoth();
      const audio = player.nextSibling;
      await until(() => player.readyState >= audio.HAVE_FUTURE_DATA);
      const events = listen(player, 'emptied', 'loadstart', 'seeking');
      reload(audio);
      player.currentTime = 4;
      const started = player.play().catch(({ name }) => name);
      await until(() => events.length === 3);
      expect([typesOf(events), audio.currentTime >= 4, audio.paused]).to.eql([
        ['emptied', 'loadstart', 'seeking'],
        true,
        false,
      ]);
      // WebKitGTK can stick after a seek.
      if (!isWebKit) expect(await started).to.equal(undefined);
    });
  }

  it('sets its volume, its speed and its position', async () => {
    const player = await mountBoth();
    const audio = player.nextSibling;
    await until(() => audio.readyState >= audio.HAVE_FUTURE_DATA);
    Object.assign(player, { volume: 0.25, speed: 45, currentTime: 10 });
    await until(() => !audio.seeking);
    expect([audio.volume, audio.playbackRate, audio.currentTime].map((value) => value.toFixed(4))).to.eql([
      '0.2500',
      '1.3500',
      '10.0000',
    ]);
  });

  it('gives it the settings that came before the player was on the page, as from React', async () => {
    const audio = await mount(`<audio id="own" src="${toneUrl(60)}"></audio>`);
    // WebKitGTK can lose a volume that is set while a file is opening, on a bare <audio> too.
    await until(() => audio.readyState >= audio.HAVE_FUTURE_DATA);
    const player = Object.assign(document.createElement('record-player'), {
      for: 'own',
      muted: true,
      volume: 0.2,
    });
    audio.after(player);
    expect([audio.muted, audio.volume.toFixed(4)]).to.eql([true, '0.2000']);
  });

  for (const [what, leave] of Object.entries({
    'is removed': (player) => player.remove(),
    'follows nothing any more': (player) => player.removeAttribute('for'),
  })) {
    it(`gives its loop back when the player ${what}`, async () => {
      const player = await mountBoth();
      const audio = player.nextSibling;
      player.loop = true;
      expect(audio.loop).to.equal(true);
      leave(player);
      await settle();
      expect(audio.loop).to.equal(false);
    });
  }

  it('warns if there is no such element', async () => {
    await mount('<record-player for="nothing"></record-player>');
    await until(() => warnings.length);
    expect(warnings).to.eql([
      '<record-player> ignored for="nothing". Use the id of an <audio>, a <video> or an element like them.',
    ]);
  });

  it('gives back preservesPitch at the usual speed, and when it leaves', async () => {
    // Not loaded, since quick changes of rate can hang WebKitGTK.
    const player = await mountBoth('preload="none"');
    const audio = player.nextSibling;
    const seen = [audio.preservesPitch];
    for (const speed of [45, 33, 78]) {
      await change(player, { speed });
      await settle();
      seen.push(audio.preservesPitch);
    }
    player.remove();
    await settle();
    expect([...seen, audio.preservesPitch, audio.defaultPlaybackRate]).to.eql([
      true,
      false,
      true,
      false,
      true,
      1,
    ]);
  });

  for (const when of ['before', 'after']) {
    it(`reports a <source> that fails ${when} it comes`, async () => {
      const audio = await mount(`<audio id="followed"></audio>`);
      const addSource = () => audio.insertAdjacentHTML('beforeend', '<source src="/media/gone.mp3">');
      if (when === 'before')
        await new Promise((resolve) => (audio.addEventListener('error', resolve, true), addSource()));
      const player = await mount('<record-player for="followed"></record-player>');
      if (when === 'after') addSource();
      expect(await until(() => textOf(player, 'message'))).to.equal('gone.mp3 was not found (404).');
    });
  }
});
