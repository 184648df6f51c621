// `for`: with an `<audio>`, with elements that are only like one, and what stays the page's.
import { expect } from '@open-wc/testing';
import '../../src/elements/index.ts';
import { settle, sleep, until } from '../support/clock.js';
import { change, listen, mount, part, typesOf, warnings } from '../support/dom.js';
import { isWebKit } from '../support/engine.js';
import { centreOf } from '../support/geometry.js';
import { clickAt } from '../support/input.js';
import { advances, armAt, leaveUnpainted, radiusAt, textOf, toneUrl } from '../support/player.js';

leaveUnpainted();

/** The least that can be followed. */
class BareMedia extends HTMLElement {
  paused = true;
  duration = 100;
  #time = 0;

  get currentTime() {
    return this.#time;
  }
  set currentTime(seconds) {
    this.#time = seconds;
    this.#fire('timeupdate');
  }
  play() {
    this.paused = false;
    this.#fire('play');
  }
  pause() {
    this.paused = true;
    this.#fire('pause');
  }
  #fire(type) {
    setTimeout(() => this.dispatchEvent(new Event(type)));
  }
}

/** As one that passes its commands to a frame: it answers only when told to, and ignores what seems to change nothing. */
class LateMedia extends BareMedia {
  #commands = [];

  play() {
    if (this.paused) this.#commands.push(() => super.play());
  }
  pause() {
    if (!this.paused) this.#commands.push(() => super.pause());
  }
  async answer() {
    while (this.#commands.length) {
      this.#commands.shift()();
      await settle();
    }
  }
}
customElements.define('late-media', LateMedia);

async function mountPair(markup) {
  const player = await mount(
    `<record-player for="followed" motion="always" style="width: 450px"></record-player>${markup}`,
  );
  return [player, document.getElementById('followed')];
}

describe('a player for an <audio>', () => {
  const mountBoth = () =>
    mount(
      `<record-player for="own" motion="always" style="width: 450px"></record-player><audio id="own" src="${toneUrl(60)}"></audio>`,
    );

  it("follows the page's element", async () => {
    const player = await mountBoth();
    const audio = player.nextSibling;
    await audio.play();
    await advances(player);
    audio.playbackRate = 1.35;
    await until(() => part(player, 'record').velocity > 269);
    audio.muted = true;
    audio.pause();
    audio.currentTime = 30;
    await armAt(player, radiusAt(0.5));
    expect([player.paused, player.muted, Math.round(player.speed)]).to.eql([true, true, 45]);
    audio.src = '/media/second.mp3';
    audio.load();
    await until(() => textOf(player, 'title') === 'Second');
  });

  it('controls it, and leaves it playing when removed', async () => {
    const player = await mountBoth();
    const audio = player.nextSibling;
    await player.play();
    await change(player, { volume: 0.25, speed: 45, currentTime: 10 });
    await advances(audio);
    expect(audio.volume).to.be.closeTo(0.25, 1e-4);
    expect(audio.currentTime).to.be.above(10);
    expect(audio.playbackRate).to.be.closeTo(1.35, 1e-6);
    player.remove();
    await advances(audio);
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
    await sleep(0);
    expect(warnings).to.eql([
      '<record-player> ignored for="nothing". Use the id of an <audio>, a <video> or an element like them.',
    ]);
  });
});

describe('a player with for', () => {
  it('follows and works an element that has only the least, and is defined later', async () => {
    const [player, media] = await mountPair('<bare-media id="followed"></bare-media>');
    const events = listen(player, 'play', 'pause');
    await settle();
    customElements.define('bare-media', BareMedia);
    await until(() => textOf(player, 'time') === '0:00 / 1:40');
    expect(['speed', 'pitch', 'volume', 'mute', 'open'].filter((name) => part(player, name))).to.eql([]);
    await clickAt(centreOf(part(player, 'start')));
    await until(() => !media.paused && part(player, 'record').velocity === 200);
    media.pause();
    media.currentTime = 50;
    await armAt(player, radiusAt(0.5));
    await change(player, { currentTime: 75, volume: 0.5, speed: 45 });
    await armAt(player, radiusAt(0.75));
    expect([media.currentTime, Object.keys(media), player.canScratch]).to.eql([
      75,
      ['paused', 'duration'],
      false,
    ]);
    expect([typesOf(events), warnings]).to.eql([['play', 'pause'], []]);
  });

  it('loses no press of Start on an element that answers late', async () => {
    const [player, media] = await mountPair('<late-media id="followed"></late-media>');
    const events = listen(player, 'play', 'pause');
    const pausedAfter = async (presses) => {
      for (let press = 0; press < presses; press++) part(player, 'start').click();
      await media.answer();
      return [player.paused, media.paused];
    };
    expect([await pausedAfter(2), await pausedAfter(1), await pausedAfter(2)]).to.eql([
      [true, true],
      [false, false],
      [false, false],
    ]);
    expect(typesOf(events)).to.eql(['play', 'pause', 'play', 'pause', 'play']);
  });

  it("goes by the element's word again when it never answers", async () => {
    const [player] = await mountPair('<late-media id="followed"></late-media>');
    part(player, 'start').click();
    await until(() => part(player, 'start').ariaLabel === 'Pause');
    await until(() => part(player, 'start').ariaLabel === 'Play');
  });

  it('plays and seeks an HLS stream through hls-video-element', async function () {
    // WebKitGTK stalls on this stream with hls.js and a bare <video> too: 2 times in 60.
    if (isWebKit) this.skip();
    const [player, video] = await mountPair(
      '<hls-video id="followed" src="/media/stream.m3u8" style="width: 50px"></hls-video>',
    );
    await import('hls-video-element');
    await until(() => player.duration > 5);
    await player.play();
    await advances(player);
    await change(player, { currentTime: 4, volume: 0.5 });
    await until(() => video.nativeEl.currentTime > 4.1);
    player.pause();
    expect([
      video.nativeEl.paused,
      Number(video.nativeEl.volume.toFixed(4)),
      textOf(player, 'title'),
      player.error,
    ]).to.eql([true, 0.5, 'stream', null]);
  });

  it("leaves the page's media session alone", async () => {
    const [player] = await mountPair(`<audio id="followed" src="${toneUrl(60)}"></audio>`);
    const actions = [];
    navigator.mediaSession.metadata = new MediaMetadata({ title: "The page's" });
    navigator.mediaSession.setActionHandler = (action) => actions.push(action);
    try {
      await player.play();
      await advances(player, 0.5);
      player.remove();
      await settle();
      expect([navigator.mediaSession.metadata.title, actions]).to.eql(["The page's", []]);
    } finally {
      delete navigator.mediaSession.setActionHandler;
    }
  });

  it('gives back preservesPitch at the usual speed, and when it leaves', async () => {
    // Not loaded, since quick changes of rate can hang WebKitGTK.
    const [player, audio] = await mountPair(
      `<audio id="followed" preload="none" src="${toneUrl(60)}"></audio>`,
    );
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
      await until(() => textOf(player, 'message') === 'gone.mp3 was not found (404).');
    });
  }
});
