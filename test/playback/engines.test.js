// The real transports under the router. test/router has its rules, on fakes.
import { expect } from '@open-wc/testing';
import { until } from '../support/clock.js';
import { listen, mount, otherOrigin, typesOf } from '../support/dom.js';
import { isFirefox, isWebKit } from '../support/engine.js';
import { shelve } from '../support/made-files.mjs';
import { fixtureFile, mountPlayer, requestLog, toneUrl, tracks } from '../support/player.js';
import { advances, leaveUnpainted, mediaOf, next, playing, useRealMedia } from '../support/real-media.js';
import { useStandIns } from '../support/stand-ins.mjs';

useRealMedia();
leaveUnpainted();

const replace = useStandIns();
const WORKLET = `src="${toneUrl(600)}" engine="worklet" spin-up="0s"`;
const linksTo = (...urls) => urls.map((url) => `<a href="${url}">A</a>`).join('');
const album = (urlOf) => linksTo(...[600, 30].map(toneUrl).map(urlOf));
const playingElements = (player) =>
  [...player.shadowRoot.querySelectorAll('audio')].filter(({ paused }) => !paused);

describe('the engine', () => {
  for (const [what, attributes, children, expected] of [
    ['one file', `src="${toneUrl(600)}"`, '', isFirefox || isWebKit ? 'worklet' : 'media'],
    ['an album without CORS', '', album(otherOrigin), 'media'],
    ['an album with CORS', '', album((url) => `${otherOrigin(url)}?cors`), 'worklet'],
    ['a format whose seams would click', 'src="/media/recording.webm" engine="worklet"', '', 'media'],
  ]) {
    it(`for ${what} is ${expected}`, async () => {
      const player = await mountPlayer(attributes, children);
      await player.play();
      expect([player.activeEngine, playingElements(player).length]).to.eql([expected, 1]);
    });
  }
});

describe('the worklet', () => {
  for (const [what, breakIt] of Object.entries({
    'it fails': (player, node) => node.onprocessorerror(),
    'the pitch is to be kept': (player) => (player.preservesPitch = true),
  })) {
    it(`gives way to a media element when ${what}`, async () => {
      let node;
      const { connect } = AudioNode.prototype;
      replace(AudioWorkletNode.prototype, 'connect', {
        value(destination) {
          node = this;
          return connect.call(this, destination);
        },
      });
      const player = await playing(WORKLET);
      const events = listen(player, 'pause', 'error', 'emptied', 'loadstart', 'loadedmetadata');
      player.currentTime = 300;
      breakIt(player, node);
      await until(() => mediaOf(player).currentTime >= 300);
      expect([player.activeEngine, mediaOf(player).paused, typesOf(events)]).to.eql(['media', false, []]);
    });
  }

  it('plays on from what it has fetched ahead, once the host has gone', async () => {
    const { fetch } = window;
    let isGone = false;
    replace(window, 'fetch', {
      value(url, options) {
        // The file has 32,000 bytes a second.
        const seconds = /\d+/.exec(options?.headers?.range) / 32_000;
        isGone ||= seconds > 100 && seconds < 200;
        return isGone ? Promise.reject(new TypeError('Failed to fetch')) : fetch(url, options);
      },
    });
    const player = await playing(WORKLET);
    await until(() => isGone);
    player.currentTime = 70;
    await advances(player);
    expect([player.activeEngine, player.error]).to.eql(['worklet', null]);
  });

  it('pauses when the system pauses its silent media element', async () => {
    const player = await playing(WORKLET);
    playingElements(player)[0].pause();
    await next(player, 'pause');
    expect([player.paused, player.error, playingElements(player)]).to.eql([true, null, []]);
  });

  it('stays paused, and asks for no samples, when autoplay is blocked', async () => {
    const [query, requests] = requestLog();
    replace(HTMLMediaElement.prototype, 'play', {
      value: () => Promise.reject(new DOMException('Blocked', 'NotAllowedError')),
    });
    const player = await mount(
      `<record-player src="${toneUrl(60)}?${query}" engine="worklet" preload="none">`,
    );
    const reason = await player.play().catch(({ name }) => name);
    expect([reason, player.paused, await requests()]).to.eql(['NotAllowedError', true, []]);
  });

  it('tells the system its position', async () => {
    const states = [];
    replace(navigator.mediaSession, 'setPositionState', { value: (state) => states.push(state) });
    const player = await playing(WORKLET);
    player.currentTime = 400;
    await until(() => states.at(-1)?.position >= 400);
    expect(states.at(-1)).to.include({ duration: 600, playbackRate: 1 });
  });

  it('goes round an album under loop, and ends once that is taken off', async () => {
    const player = await mountPlayer('loop spin-up="0s"', tracks(0.5, 1));
    const events = listen(player, 'play', 'pause', 'trackchange', 'ended');
    player.addEventListener('trackchange', () => (player.loop &&= player.track === 1));
    await Promise.all([player.play(), next(player, 'ended')]);
    expect(typesOf(events).join(' ')).to.match(/^play( trackchange){3,} pause ended$/);
  });

  it('stops at a track that is missing, and says so', async () => {
    const player = await mount(
      `<record-player spin-up="0s">${linksTo(toneUrl(1), '/media/gone.mp3')}</record-player>`,
    );
    await Promise.all([player.play(), next(player, 'error')]);
    expect([player.error.cause, player.track, player.paused]).to.eql(['missing', 1, true]);
  });

  it('opens a track afresh when it is loaded again, though a request has hung', async () => {
    const player = await playing(WORKLET);
    const { fetch } = window;
    let hung = 0;
    replace(window, 'fetch', { value: () => new Promise(() => hung++), writable: true });
    player.currentTime = 500;
    await until(() => hung > 0);
    window.fetch = fetch;
    player.playerCore.playback.send({ type: 'reload' });
    await advances(player);
    expect([player.activeEngine, player.currentTime > 500]).to.eql(['worklet', true]);
  });

  it('calls its requests off when the player is removed', async () => {
    const player = await playing(WORKLET);
    const signals = [];
    replace(window, 'fetch', { value: (url, { signal }) => new Promise(() => signals.push(signal)) });
    player.currentTime = 500;
    await until(() => signals.length > 0);
    player.remove();
    await until(() => signals.every(({ aborted }) => aborted));
    expect([player.paused, player.currentTime >= 500]).to.eql([true, true]);
  });
});

it('a media element that sticks in WebKitGTK as the hand lets go is loaded again, and the page hears only a seek', async function () {
  if (!isWebKit) this.skip();
  const player = await playing(`src="${toneUrl(60)}" engine="media"`);
  const media = mediaOf(player);
  const events = listen(player, 'pause', 'error', 'emptied', 'loadstart', 'loadedmetadata', 'durationchange');
  player.currentTime = 20;
  replace(media, 'currentTime', { get: () => 20 });
  await next(media, 'emptied');
  delete media.currentTime;
  await until(() => player.currentTime > 20.2);
  expect([media.paused, typesOf(events)]).to.eql([false, []]);
});

it('an AIFF file whose URL has no name plays, when told to at once', async () => {
  const player = await mountPlayer();
  player.src = `${await shelve({ 7: await fixtureFile('tagged.aiff') })}7`;
  await player.play();
  await until(() => player.currentTime > 0);
  expect([player.duration, player.error]).to.eql([2, null]);
});

it('a player plays an HLS stream through hls-video-element', async function () {
  // WebKitGTK stalls on this stream with hls.js and a bare <video> too: 2 times in 60.
  if (isWebKit) this.skip();
  const player = await mount(
    '<record-player for="followed"></record-player><hls-video id="followed" src="/media/stream.m3u8" style="width: 50px"></hls-video>',
  );
  const video = player.nextSibling;
  await import('hls-video-element');
  await until(() => player.duration > 5);
  await player.play();
  Object.assign(player, { currentTime: 4, volume: 0.5 });
  await until(() => video.nativeEl.currentTime > 4.1);
  player.pause();
  expect([video.nativeEl.paused, video.nativeEl.volume.toFixed(4), player.error]).to.eql([
    true,
    '0.5000',
    null,
  ]);
});
