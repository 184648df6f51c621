import { expect } from '@open-wc/testing';
import { mp3, WAYS } from '../support/albums.js';
import { sleep, until } from '../support/clock.js';
import { mount, otherOrigin } from '../support/dom.js';
import { isFirefox, isWebKit } from '../support/engine.js';
import { id3, shelve } from '../support/made-files.mjs';
import { fixtureFile, mountPlayer, requestLog, textOf, toneUrl } from '../support/player.js';
import { leaveUnpainted, mediaOf, next, useRealMedia } from '../support/real-media.js';

useRealMedia();
leaveUnpainted();

/** A file that has to be converted is otherwise fetched only at Play. */
const LOAD_ALL = 'preload="auto"';
const TITLE = 'Été 夜 <i>"1"</i>';

/** Whether the browser's own element has taken it. */
const isReady = (player) => mediaOf(player).readyState > 0 && player.duration > 0;

/** A browser drops a seek outside `seekable`. In Firefox that is empty until a file with no index has arrived. */
const canSeekTo = ({ seekable }, seconds) => seekable.length > 0 && seekable.end(0) >= seconds;

async function expectToSeek(player, seconds) {
  await until(() => isReady(player) && !player.seeking && canSeekTo(player, seconds));
  player.currentTime = seconds;
  await next(player, 'seeked');
  expect(player.currentTime).to.be.closeTo(seconds, 0.1);
}

/** Notes whether the time ever shows as live. */
function watchForLive(player) {
  const seen = { live: false };
  const look = () => (seen.live ||= textOf(player, 'time') === 'Live');
  new MutationObserver(look).observe(player.shadowRoot, {
    subtree: true,
    childList: true,
    characterData: true,
  });
  return seen;
}

for (const [way, put] of Object.entries(WAYS)) {
  describe(`a file, ${way},`, () => {
    for (const [lang, encoding, claimed, label, artist] of [
      ['en', 'windows-1252', 0, 'Été à Málaga', 'Señor Köln'],
      ['en', 'windows-1252', 0, 'Don’t Stop – Live', 'Œuvre'],
      ['en', 'utf-8', 0, 'Café Nº 5 夜', 'Señor Köln'],
      ['en', 'utf-16le', 1, 'Low Tide', 'Harbour Band'],
      ['ru', 'windows-1251', 0, 'Тихая гавань', 'Ночной оркестр'],
      ['ja', 'shift_jis', 0, '夜の港のうた', 'みなと楽団'],
    ]) {
      it(`shows "${label}" from ${encoding}`, async () => {
        const file = await mp3({ TIT2: label, TPE1: artist }, { encoding, claimed, version: 3 });
        const player = await put({ 'song.mp3': file }, `lang="${lang}"`);
        await until(() => textOf(player, 'artist'));
        expect([textOf(player, 'title'), textOf(player, 'artist')]).to.eql([label, artist]);
      });
    }

    for (const [fixture, title] of [
      ['album.mka', 'Second'],
      ['levels.mka', 'Second'],
      ['from-ogg.webm', TITLE],
      ['tagged.oga', TITLE],
    ]) {
      it(`shows the song's title and artist from ${fixture}`, async () => {
        const player = await put({ [fixture]: await fixtureFile(fixture) });
        await until(() => player.record.artist === 'Sine & Søn');
        expect(player.record.label).to.equal(title);
      });
    }

    for (const name of ['song.aiff', 'download']) {
      it(`opens as AIFF under the name "${name}", with its tags`, async () => {
        const player = await put({ [name]: await fixtureFile('tagged.aiff') }, LOAD_ALL);
        await until(() => isReady(player) && textOf(player, 'artist'));
        expect([textOf(player, 'title'), player.duration, player.error]).to.eql([TITLE, 2, null]);
      });
    }

    it('opens as FLAC behind an ID3 tag, with its own tags first', async () => {
      const player = await put(
        {
          'song.flac': new Blob([id3({ TIT2: 'Old title' }), await fixtureFile('tagged.flac')]),
        },
        LOAD_ALL,
      );
      await until(() => isReady(player) && textOf(player, 'artist'));
      expect([textOf(player, 'title'), player.duration, player.error]).to.eql([TITLE, 2, null]);
    });

    for (const name of ['memo.webm', 'memo']) {
      it(`is never live, and seeks, as a recording named "${name}"`, async function () {
        // A bare <audio> there gives it the wrong length.
        if (isWebKit) this.skip();
        const player = await put({ [name]: await fixtureFile('recording.webm') }, LOAD_ALL);
        const seen = watchForLive(player);
        await until(() => Math.abs(player.duration - 6) < 0.1);
        await expectToSeek(player, 4);
        expect(seen.live).to.equal(false);
      });
    }

    it('opens as Apple Lossless, or is named as that', async () => {
      const player = await put({ 'song.m4a': await fixtureFile('alac.m4a') });
      if (player.error)
        expect(player.error).to.include({
          cause: 'unplayable',
          message: 'song.m4a is Apple Lossless, which this browser cannot play.',
        });
      else expect(await until(() => player.duration)).to.be.closeTo(1, 0.15);
    });

    it('is named by its codec, where that is one of the rarer ones', async () => {
      const player = await put({ 'song.ape': `MAC ${'\0'.repeat(200)}` });
      expect(player.error.message).to.equal('song.ape is Monkey’s Audio, which this browser cannot play.');
    });
  });
}

describe('a player', () => {
  it('takes its language from outside a shadow root', async () => {
    const folder = await shelve({
      'a.mp3': await mp3({ TIT2: 'Тихая гавань', TPE1: 'Plain' }, { encoding: 'windows-1251' }),
    });
    const root = (await mount('<div lang="ru"><div></div></div>', '[lang] div')).attachShadow({
      mode: 'open',
    });
    root.innerHTML = `<record-player src="${folder}a.mp3"></record-player>`;
    await until(() => root.firstChild.record?.artist);
    expect(root.firstChild.record.label).to.equal('Тихая гавань');
  });

  it('asks for no AIFF under preload="none" until it is played, and then keeps a seek', async () => {
    const [query, requests] = requestLog();
    const player = await mount(
      `<record-player preload="none" src="/media/tagged.aiff?${query}"></record-player>`,
    );
    await sleep(300);
    expect(await requests()).to.eql([]);
    player.currentTime = 1;
    void player.play();
    await until(() => player.currentTime > 1.1);
    expect(player.played.start(player.played.length - 1)).to.be.closeTo(1, 0.05);
  });

  for (const [place, urlOf] of Object.entries({
    'an object URL': async () => URL.createObjectURL(await fixtureFile('recording.webm')),
    'a host without CORS': () => otherOrigin('/media/recording.webm'),
  })) {
    it(`finds the length of a recording at ${place}`, async function () {
      // A bare <audio> there gives it the wrong length.
      if (isWebKit) this.skip();
      const player = await mountPlayer(LOAD_ALL);
      const seen = watchForLive(player);
      player.src = await urlOf();
      await until(() => Math.abs(player.duration - 6) < 0.1);
      await expectToSeek(player, 4);
      expect(seen.live).to.equal(false);
    });
  }

  it('learns lengths that WebKitGTK gives only after their events, and keeps a seek until then', async function () {
    if (!isWebKit) this.skip();
    const { prototype } = HTMLMediaElement;
    const real = Object.getOwnPropertyDescriptor(prototype, 'duration');
    const knownAt = new WeakMap();
    // As it does now and then, though for less time.
    Object.defineProperty(prototype, 'duration', {
      ...real,
      get() {
        const duration = real.get.call(this);
        if (duration && !knownAt.has(this)) knownAt.set(this, Date.now());
        return Date.now() - knownAt.get(this) < 300 ? 0 : duration;
      },
    });
    try {
      const player = await mount('<record-player></record-player>');
      player.innerHTML = `<a href="${toneUrl(6)}?delay=500">A</a><a href="${toneUrl(7)}">B</a>`;
      await until(() => player.record);
      player.currentTime = 3;
      await until(() => player.record.tracks.every(({ duration }) => duration));
      expect(player.record.tracks.map(({ duration }) => Math.round(duration))).to.eql([6, 7]);
      await until(() => mediaOf(player).currentTime > 0);
      expect(mediaOf(player).currentTime).to.be.closeTo(3, 0.1);
    } finally {
      Object.defineProperty(prototype, 'duration', real);
    }
  });

  for (const [what, markup] of Object.entries({
    'of its own': '<record-player src="/media/side.flac" engine="media"></record-player>',
    'that it follows':
      '<record-player for="flac"></record-player><audio id="flac" src="/media/side.flac"></audio>',
  })) {
    it(`steps to the end of a FLAC file in an element ${what}, past the frame that Chromium cannot seek to`, async function () {
      if (isWebKit || isFirefox) this.skip();
      const player = await mount(markup);
      await until(() => player.duration && canSeekTo(player, 11.9));
      for (const secondsLeft of [0.24, 0.2, 0.16, 0.14]) {
        player.currentTime = 12 - secondsLeft;
        await until(() => !player.seeking);
        expect([player.error, player.duration, player.ended]).to.eql([null, 12, false]);
        expect(player.currentTime).to.be.closeTo(12 - secondsLeft, 0.001);
      }
      await Promise.all([player.play(), next(player, 'ended')]);
      expect([player.error, player.currentTime]).to.eql([null, 12]);
    });
  }

  it('does not call a file live whose length the browser keeps guessing anew', async () => {
    const player = await mountPlayer(`src="${toneUrl(6)}"`);
    const seen = watchForLive(player);
    const audio = player.shadowRoot.querySelector('audio');
    // As Firefox does with an MP3 of variable bitrate and no header, as the last of it arrives.
    for (const duration of [7, 8, 9]) {
      const faked = { duration, networkState: 2, buffered: { length: 1, end: () => duration } };
      for (const [name, value] of Object.entries(faked))
        Object.defineProperty(audio, name, { value, configurable: true });
      audio.dispatchEvent(new Event('durationchange'));
      await until(
        () =>
          textOf(player, 'time') === `0:00 / 0:0${duration}` && player.record.tracks[0].duration === duration,
      );
    }
    expect(seen.live).to.equal(false);
  });
});
