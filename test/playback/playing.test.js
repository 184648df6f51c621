// Real playback. Each test waits for events, and holds however long the machine takes over them.
import { expect } from '@open-wc/testing';
import { settle, until } from '../support/clock.js';
import { listen, mount, part, typesOf } from '../support/dom.js';
import { centreOf } from '../support/geometry.js';
import { clickAt } from '../support/input.js';
import { mountPlayer, radiusAt, stylusRadius, textOf, toneUrl, tracks } from '../support/player.js';
import { advances, leaveUnpainted, next, useRealMedia } from '../support/real-media.js';

useRealMedia();
leaveUnpainted();

const NO_RAMPS = 'spin-up="0s" spin-down="0s"';
const isAnyPlaying = (player) =>
  [...player.shadowRoot.querySelectorAll('audio')].some(({ paused }) => !paused);

for (const engine of ['media', 'worklet']) {
  describe(`on ${engine}, a player`, () => {
    it('starts inside the click, pauses, seeks, ends once and starts again', async () => {
      const player = await mountPlayer(`src="${toneUrl(60)}" engine="${engine}" ${NO_RAMPS}`);
      const events = listen(player, 'play', 'pause', 'ended', 'error');
      let startedInClick;
      player.addEventListener('click', () => (startedInClick = isAnyPlaying(player)));
      await clickAt(centreOf(part(player, 'start')));
      await advances(player);
      expect([startedInClick, player.activeEngine, player.played.start(0)]).to.eql([true, engine, 0]);

      player.pause();
      player.currentTime = 59.5;
      await next(player, 'seeked');
      expect([player.paused, player.currentTime.toFixed(2)]).to.eql([true, '59.50']);

      // After a seek, WebKitGTK can play without ever keeping the promise, on a bare <audio> too.
      void player.play();
      await next(player, 'ended');
      await settle();
      expect([player.currentTime, player.paused, textOf(player, 'time')]).to.eql([60, true, '1:00 / 1:00']);
      expect(typesOf(events)).to.eql(['play', 'pause', 'play', 'pause', 'ended']);

      void player.play();
      await next(player, 'play');
      await advances(player);
      expect([player.ended, player.currentTime < 59.5]).to.eql([false, true]);
    });

    it('goes on to the next track with the events of a new source, and no pause', async () => {
      const EVENTS = ['abort', 'emptied', 'trackchange', 'loadstart', 'loadedmetadata', 'loadeddata'];
      const player = await mountPlayer(`engine="${engine}" ${NO_RAMPS}`, tracks(0.5, 60));
      const [events, stops] = [listen(player, ...EVENTS), listen(player, 'pause', 'ended', 'error')];
      await player.play();
      await until(() => player.track === 1 && player.currentTime > 0.2);
      // The first track's last events may have been on their way.
      const types = typesOf(events);
      expect([types.slice(types.indexOf('abort')), stops]).to.eql([EVENTS, []]);
      expect([player.duration, player.currentSrc, player.activeEngine]).to.eql([
        60,
        origin + toneUrl(60),
        engine,
      ]);
    });

    it('plays each format', async () => {
      const formats = ['aiff', 'flac', 'm4a', 'ogg', 'opus', 'wav'].map((ending) => `tagged.${ending}`);
      for (const name of ['id3v24-vbr.mp3', ...formats]) {
        const player = await mountPlayer(`src="/media/${name}" engine="${engine}" ${NO_RAMPS}`);
        await player.play();
        await until(() => player.currentTime > 0.1, name);
        expect([player.activeEngine, player.error], name).to.eql([engine, null]);
        player.remove();
      }
    });
  });
}

it("a player starts the page's <audio>, follows its pause, and leaves it playing when removed", async () => {
  const player = await mount(
    `<record-player for="own"></record-player><audio id="own" src="${toneUrl(60)}"></audio>`,
  );
  const audio = player.nextSibling;
  await player.play();
  await advances(audio);
  audio.pause();
  await next(player, 'pause');
  expect(player.paused).to.equal(true);
  audio.play().catch(() => {});
  await next(player, 'play');
  player.remove();
  await advances(audio);
  expect(audio.paused).to.equal(false);
});

it('a live stream plays with the arm on the lead-in', async () => {
  const player = await mount('<record-player src="/media/live.mp3" style="width: 450px"></record-player>');
  await player.play();
  await advances(player);
  // In Firefox it is known only by a length that keeps growing.
  await until(() => player.duration === Infinity);
  await settle();
  await until(() => !part(player, 'arm').lifted);
  await settle();
  expect(stylusRadius(player)).to.be.closeTo(radiusAt(0), 0.3);
  expect([textOf(player, 'time'), player.canScratch]).to.eql(['Live', false]);
  player.eject();
});
