// Files that a browser gets wrong, and what must not be lost or fetched for them.
import { expect } from '@open-wc/testing';
import { BETWEEN_LOOKS_MS } from '../../src/player/features/rejoin.ts';
import { wavOf, WAYS } from '../support/albums.js';
import { settle, sleep, until } from '../support/clock.js';
import { listen, mount } from '../support/dom.js';
import { asFiles, float64Wav, shelve } from '../support/made-files.mjs';
import { fixtureFile, mountPlayer, requestLog, textOf, toneUrl } from '../support/player.js';
import { advances, leaveUnpainted, mediaOf, playing, useRealMedia } from '../support/real-media.js';
import { useStandIns } from '../support/stand-ins.mjs';

useRealMedia();
leaveUnpainted();

const AT_ONCE = 'spin-up="0s" spin-down="0s"';

/** About two seconds of six. */
async function cutShort(ending) {
  const file = ending === 'wav' ? await wavOf(6) : await fixtureFile(`hiss.${ending}`);
  return file.slice(0, file.size / 3);
}

const incomplete = (name) => `${name} is incomplete. The rest of it is missing.`;

describe('a file that was cut short', () => {
  for (const engine of ['media', 'worklet']) {
    for (const ending of ['mp3', 'flac', 'wav']) {
      const name = `cut.${ending}`;

      it(`plays what ${name} has on ${engine}, says so, and can start over`, async () => {
        const player = await WAYS['by URL'](
          { [name]: await cutShort(ending) },
          `engine="${engine}" ${AT_ONCE}`,
        );
        const [ends, times] = [listen(player, 'ended'), []];
        player.addEventListener('timeupdate', () => times.push(player.currentTime));
        await until(() => player.playerCore.playback.track.source.tags);
        await player.play();
        await until(() => player.error);
        await settle();
        expect([player.error.cause, textOf(player, 'message'), ends, player.paused]).to.eql([
          'damaged',
          incomplete(name),
          [],
          true,
        ]);
        expect(Math.max(...times)).to.be.below(2.5);
        await player.play();
        await advances(player);
      });

      it(`is told of in a folder, which goes on from ${name} on ${engine}`, async () => {
        const files = { [name]: await cutShort(ending), 'next.wav': await wavOf(30) };
        const player = await WAYS.dropped(files, `engine="${engine}" ${AT_ONCE}`);
        await player.play();
        await until(() => player.error);
        expect([player.error.message, player.track, player.paused]).to.eql([incomplete(name), 1, false]);
      });
    }

    for (const ending of ['mp3', 'flac', 'm4a', 'webm']) {
      it(`is not blamed on the network after a seek past the cut, as ${ending} on ${engine}`, async () => {
        const attributes = `engine="${engine}" ${AT_ONCE}`;
        const player = await WAYS['by URL']({ [`cut.${ending}`]: await cutShort(ending) }, attributes);
        await until(() => player.playerCore.playback.track.source.tags);
        player.currentTime = Math.min(4, player.duration - 0.5);
        void player.play();
        await until(() => player.error);
        expect(player.error.message).to.equal(incomplete(`cut.${ending}`));
        // WebKitGTK cannot seek in a WebM file that has lost its index.
        const time = ending === 'webm' ? 0 : 0.2;
        player.currentTime = time;
        await until(() => !player.error && !player.seeking && player.duration);
        expect(player.currentTime).to.be.closeTo(time, 0.1);
      });
    }
  }

  it('is told of where no tags are read', async () => {
    const attributes = `label="A" cover="/media/green.png" ${AT_ONCE}`;
    const player = await WAYS['by URL']({ 'cut.flac': await cutShort('flac') }, attributes);
    await player.play();
    await until(() => player.error);
    expect([player.error.message, player.ended]).to.eql([incomplete('cut.flac'), false]);
  });
});

for (const [way, put] of Object.entries(WAYS)) {
  it(`a WAV of 64-bit floats, ${way}, plays as one of 32`, async () => {
    const player = await put({ 'a.wav': float64Wav() }, `engine="media" preload="auto" loop ${AT_ONCE}`);
    const playsAsFloat32 = async () => {
      const { currentSrc, readyState } = mediaOf(player);
      return readyState > 0 && (await (await fetch(currentSrc)).blob()).size === 44 + 64_000;
    };
    await until(playsAsFloat32);
    await player.play();
    await until(() => player.currentTime > 0.2);
    expect([player.error, player.duration]).to.eql([null, 2]);
  });
}

it('a video with no sound replaces nothing', async () => {
  const player = await playing(`src="${toneUrl(60)}"`);
  for (const record of [await fixtureFile('no-sound.webm'), { src: '/media/no-sound.webm' }])
    expect([await player.loadRecord(record), player.error.cause]).to.eql([false, 'unplayable']);
  expect([player.currentSrc, player.paused]).to.eql([location.origin + toneUrl(60), false]);
});

it('an unreadable image gives way to the cover in the tags', async () => {
  const files = { 'a.mp3': await fixtureFile('id3v23.mp3'), 'b.wav': await wavOf(1), 'cover.jpg': 'words' };
  const { record } = await WAYS.dropped(files);
  expect(await (await fetch(record.cover)).text()).to.include('PNG');
});

describe("a playlist from the visitor's disk", () => {
  for (const [kind, markup] of Object.entries({
    media: '<record-player engine="media" preload="auto" tracklist></record-player>',
    worklet: '<record-player engine="worklet" preload="auto" tracklist loop></record-player>',
    followed: '<record-player for="own"></record-player><audio id="own" preload="auto"></audio>',
  })) {
    it(`has an entry fetched only when it is played, on ${kind}`, async () => {
      const [query, requests] = requestLog();
      const asked = async () => [...new Set((await requests()).map((url) => /[^/]+(?=\?)/.exec(url)[0]))];
      const list = `${await shelve({ 'more.m3u': 'a.wav' })}more.m3u`;
      const urls = [toneUrl(31), toneUrl(32), list].map((path) => `${location.origin}${path}?${query}`);
      const player = await mount(`<div>${markup}</div>`, 'record-player');
      const entries = [urls[0], 'local.wav', ...urls.slice(1)];
      await player.loadRecord(asFiles({ 'a.m3u': entries.join('\n'), 'local.wav': await wavOf(12) }), false);
      player.dispatchEvent(new Event('pointerenter'));
      for (const track of [2, 2, 1]) {
        await sleep(200);
        player.track = track;
      }
      await player.play();
      await advances(player, 0.6);
      expect(await asked()).to.eql([]);
      player.track = 2;
      await advances(player);
      expect(await asked()).to.eql(['tone-32.wav']);
    });

    it(`waits for Play if it starts with a URL, and not if with a file, on ${kind}`, async () => {
      const [query, requests] = requestLog();
      const url = `${location.origin}${toneUrl(31)}?${query}`;
      const player = await mount(`<div>${markup}</div>`, 'record-player');
      const open = async (...entries) =>
        player.loadRecord(asFiles({ 'a.m3u': entries.join('\n'), 'local.wav': await wavOf(60) }), true);
      await open('local.wav', url);
      await advances(player);
      await open(url, 'local.wav');
      expect([player.paused, await requests()]).to.eql([true, []]);
      await player.play();
      await advances(player);
      expect(await requests()).to.not.eql([]);
    });
  }
});

it("the worklet's clock goes on past a length that was guessed too short", async () => {
  const player = await playing(`src="/media/loud-start.mp3" engine="worklet" ${AT_ONCE}`);
  await until(() => player.ended);
  for (const seconds of [player.currentTime, player.duration]) expect(seconds).to.be.closeTo(4, 0.3);
});

it('the worklet knows the length of an M4A that was cut short', async () => {
  const folder = await shelve({ 'cut.m4a': await cutShort('m4a') });
  const player = await mountPlayer(`src="${folder}cut.m4a" engine="worklet" ${AT_ONCE}`);
  await player.play();
  await until(() => player.error);
  expect(player.duration).to.be.closeTo(6, 0.3);
});

describe('after a pause', () => {
  const replace = useStandIns();
  // The test's station moves on for each listener, so there is no need to wait.
  beforeEach(() => {
    const { setTimeout } = window;
    replace(window, 'setTimeout', {
      value: (callback, ms) => setTimeout(callback, ms === BETWEEN_LOOKS_MS ? 0 : ms),
    });
  });

  it('a file that is sent with no length keeps its place', async () => {
    const player = await playing(`src="/media/lengthless.mp3" ${AT_ONCE}`);
    const { source } = player.playerCore.playback.track;
    await until(() => player.currentTime > 1 && source.duration);
    player.pause();
    await until(() => source.duration < Infinity || source.isBroadcast === false);
    const loads = listen(player, 'loadstart');
    await player.play();
    expect([loads, player.currentTime > 1]).to.eql([[], true]);
  });

  it('a radio stream is rejoined', async () => {
    const [query, requests] = requestLog();
    const player = await playing(`src="/media/live.mp3?${query}" ${AT_ONCE}`);
    await until(() => textOf(player, 'time') === 'Live');
    player.pause();
    await until(() => player.playerCore.playback.track.source.isBroadcast);
    const before = (await requests()).length;
    const lengths = [];
    player.addEventListener('timeupdate', () => lengths.push(player.duration));
    await player.play();
    await until(() => lengths.length > 3);
    expect((await requests()).length).to.be.above(before);
    expect([...new Set(lengths)]).to.eql([Infinity]);
    player.eject();
  });
});
