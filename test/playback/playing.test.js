import { expect } from '@open-wc/testing';
import '../../src/elements/index.ts';
import { shortestTurn } from '../../src/math/numbers.ts';
import { settle, sleep, until } from '../support/clock.js';
import { change, listen, mount, part, typesOf } from '../support/dom.js';
import { centreOf, drawnAngle } from '../support/geometry.js';
import { clickAt } from '../support/input.js';
import {
  advances,
  leaveUnpainted,
  armAt,
  armAtRest,
  atRest,
  mediaOf,
  rateOf,
  mountPlayer,
  playing,
  stylusRadius,
  textOf,
  toneUrl,
  tracks,
} from '../support/player.js';
import { withWitness } from '../support/witness.js';

describe('a record player', () => {
  it('starts inside the click, swings in, plays to the end and returns', async () => {
    const player = await mountPlayer(`src="${toneUrl(3)}"`);
    const events = listen(player, 'play', 'pause', 'ended');
    let startedInClick;
    player.addEventListener(
      'click',
      () => (startedInClick = [...player.shadowRoot.querySelectorAll('audio')].some(({ paused }) => !paused)),
    );
    expect(stylusRadius(player)).to.be.above(170);
    await clickAt(centreOf(part(player, 'start')));
    expect([startedInClick, part(player, 'start').ariaLabel]).to.eql([true, 'Pause']);
    await until(() => stylusRadius(player) < 147 && !part(player, 'arm').lifted);
    await until(() => player.ended);
    await armAtRest(player);
    await until(() => !part(player, 'record').velocity);
    expect([typesOf(events), player.paused, textOf(player, 'time')]).to.eql([
      ['play', 'pause', 'ended'],
      true,
      '0:03 / 0:03',
    ]);
    await player.play();
    await until(() => player.currentTime < 2 && !player.ended);
  });

  it('is paused at once, then brakes and rests at the angle of its position', async () => {
    const player = await playing(`src="${toneUrl(60)}"`);
    player.pause();
    expect([player.paused, rateOf(player)]).to.eql([true, 1]);
    await atRest(player);
    await until(
      () =>
        Math.abs(part(player, 'record').angle - ((player.currentTime * 200) % 360)) < 0.5 &&
        part(player, 'arm').lifted,
    );
    expect(part(player, 'record').velocity).to.equal(0);
  });

  it(
    'keeps its disc with the audio after a seek',
    withWitness(async ({ record }) => {
      const player = await playing(`src="${toneUrl(60)}"`);
      const misses = [];
      // From before the seek, since a stall can put the disc out until the next second of the track.
      await record(async () => {
        player.currentTime = 30.9;
        await advances(player, 0.6);
        for (let reading = 0; reading < 5; reading++) {
          await sleep(150);
          // The disc is drawn for the time of the frame, which a busy machine starts late.
          const frameTime = await new Promise(requestAnimationFrame);
          const seconds = player.currentTime - (performance.now() - frameTime) / 1000;
          misses.push(Math.abs(shortestTurn(drawnAngle(part(player, 'record')) - seconds * 200)));
        }
      });
      // 0.1 s of audio: a frame's delay and a media clock's coarseness.
      expect(Math.max(...misses)).to.be.below(20);
    }),
  );
});

describe("a player's engine", () => {
  leaveUnpainted();

  it('works out its rate from speed, rpm and pitch, within what the engine takes', async () => {
    const player = await playing(`src="${toneUrl(600)}" rpm="33.3"`);
    expect([player.rpm, player.speed, player.playbackRate]).to.eql([100 / 3, 100 / 3, 1]);
    for (const [speed, pitch, rate, used] of [
      [45, -8, 1.242, 1.242],
      [1, 0, 0.03, 0.125],
      [5000, 0, 150, 16],
    ]) {
      await change(player, { speed, pitch });
      expect(player.playbackRate).to.be.closeTo(rate, 1e-9);
      await until(() => Math.abs(rateOf(player) - used) < 1e-6);
    }
  });

  it('plays the tracks of an album in turn, and round again under loop', async () => {
    const player = await mountPlayer('loop', tracks(1, 1.5));
    const events = listen(player, 'play', 'pause', 'trackchange', 'ended');
    await player.play();
    await until(() => events.length === 3);
    player.loop = false;
    await until(() => events.at(-1).type === 'ended');
    expect(typesOf(events)).to.eql(['play', 'trackchange', 'trackchange', 'trackchange', 'pause', 'ended']);
  });

  it('keeps its pitch only if asked to, and then starts and stops at once', async () => {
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

  it('takes a new src and play() in one breath, and new details without stopping', async () => {
    const player = await mountPlayer();
    player.src = toneUrl(60);
    await player.play();
    await advances(player, 0.5);
    await change(player, { label: 'New name' });
    expect([textOf(player, 'title'), player.paused, player.currentTime > 0.5]).to.eql([
      'New name',
      false,
      true,
    ]);
  });

  it('starts another track from a position that was set before it loaded', async () => {
    const player = await playing('engine="media"', tracks(60, 30));
    player.track = 1;
    player.currentTime = 12;
    // WebKit can hang if it is told so early.
    expect([player.currentTime, mediaOf(player).currentTime]).to.eql([12, 0]);
    await advances(player);
    expect(mediaOf(player).currentTime).to.be.within(12, 20);
  });

  it('plays on from the same place when the browser stops with data in hand', async () => {
    const player = await playing(`src="${toneUrl(60)}" engine="media"`);
    // Past the motor's ramp, which would set the rate again.
    await advances(player, 1);
    const events = listen(player, 'seeked');
    mediaOf(player).playbackRate = 0;
    await until(() => events.length);
    expect(player.currentTime).to.be.above(1);
    await advances(player);
    expect([player.paused, player.error]).to.eql([false, null]);
  });

  it('plays on when the browser stops and says that it waits for data that it has', async () => {
    const player = await playing(`src="${toneUrl(60)}" engine="media"`);
    await advances(player, 1);
    const media = mediaOf(player);
    Object.defineProperties(media, {
      readyState: { value: media.HAVE_CURRENT_DATA, configurable: true },
      buffered: { value: { length: 1, start: () => 0, end: () => 60 }, configurable: true },
    });
    media.addEventListener('emptied', () => delete media.readyState && delete media.buffered);
    const events = listen(player, 'emptied');
    media.playbackRate = 0;
    await until(() => events.length);
    await advances(player);
    expect([player.paused, player.error]).to.eql([false, null]);
  });

  for (const fixture of ['id3v24-vbr.mp3', 'tagged.flac', 'tagged.m4a', 'tagged.ogg', 'tagged.opus']) {
    it(`knows the length of ${fixture}, and seeks in it`, async () => {
      const player = await mountPlayer(`src="/media/${fixture}"`);
      const events = listen(player, 'seeked');
      player.currentTime = 1;
      await until(() => events.length);
      expect(player.duration).to.be.closeTo(2, 0.15);
      expect(player.currentTime).to.be.closeTo(1, 0.05);
    });
  }

  it('rests where it is sent while it brakes', async () => {
    const player = await playing(`src="${toneUrl(60)}"`);
    player.pause();
    player.currentTime = 0;
    await until(() => rateOf(player) === 0 && !player.seeking);
    expect(player.currentTime).to.be.closeTo(0, 0.01);
  });

  it('plays on, at the same speed, when a track is added', async () => {
    const player = await playing('', tracks(20, 30));
    await change(player, { track: 1, currentTime: 10 });
    await advances(player);
    player.defaultPlaybackRate = 1.5;
    const events = listen(player, 'pause', 'emptied');
    player.insertAdjacentHTML('beforeend', tracks(40));
    await until(() => player.record.tracks[2]?.duration === 40);
    await advances(player);
    expect([player.track, player.currentTime > 10, player.playbackRate, events]).to.eql([1, true, 1, []]);
  });

  it('puts its own record back on when src is set to the same value', async () => {
    const player = await mountPlayer(`src="${toneUrl(20)}"`);
    for (const takeOff of [() => player.eject(), () => player.loadRecord({ src: toneUrl(30) })]) {
      await takeOff();
      await change(player, { src: toneUrl(20) });
      expect(player.record.label).to.equal('tone-20');
    }
  });

  it('plays a live stream with the arm on the lead-in', async () => {
    const player = await mount('<record-player src="/media/live.mp3" style="width: 450px"></record-player>');
    await player.play();
    await advances(player, 1);
    // In Firefox it is known only by a length that keeps growing.
    await until(() => player.duration === Infinity);
    await settle();
    await armAt(player, 146.3, 0.3);
    expect([textOf(player, 'time'), player.canScratch]).to.eql(['Live', false]);
    player.eject();
  });

  it('leaves another player alone, plays on when moved, and stops when removed', async () => {
    const [first, second] = [
      await playing(`src="${toneUrl(60)}"`),
      await playing(`src="${toneUrl(30)}" volume="0.5"`),
    ];
    second.eject();
    second.before(first);
    await advances(first);
    expect([first.volume, second.volume, second.record, second.paused]).to.eql([1, 0.5, null, true]);
    first.remove();
    await until(() => first.paused);
  });
});
