import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { ranWithoutStall, settle, sleep, until } from '../../support/clock.js';
import {
  change,
  listen,
  mount,
  part,
  setTabHidden,
  typesOf,
  useMotionPreference,
  warnings,
} from '../../support/dom.js';
import { centreOf, drawnAngle, expectAngle } from '../../support/geometry.js';
import { clickAt } from '../../support/input.js';
import {
  advances,
  armAt,
  armAtRest,
  mediaOf,
  mountPlayer,
  playing,
  radiusAt,
  stylusRadius,
  textOf,
  toneUrl,
  tracks,
} from '../../support/player.js';

/** Within 0.1 s of audio: a frame's delay and a media clock's coarseness. */
const discAgrees = (player, start = 0) =>
  until(
    () =>
      Math.abs(((drawnAngle(part(player, 'record')) - (start + player.currentTime) * 200) % 360) + 360 + 20) %
        360 <
      40,
    'the disc',
  );

describe('a record player', () => {
  const preferReducedMotion = useMotionPreference();

  it('starts inside the click, swings in, plays to the end and returns', async () => {
    const player = await mountPlayer(`src="${toneUrl(3)}"`);
    const events = listen(player, 'play', 'pause', 'ended');
    let startedInClick;
    player.addEventListener('click', () => (startedInClick = !mediaOf(player).paused));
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
    expect([player.paused, mediaOf(player).paused]).to.eql([true, false]);
    await until(() => mediaOf(player).paused);
    await until(
      () =>
        Math.abs(part(player, 'record').angle - ((player.currentTime * 200) % 360)) < 0.5 &&
        part(player, 'arm').lifted,
    );
    expect(part(player, 'record').velocity).to.equal(0);
  });

  for (const [size, start, end] of [
    [12, 146.3, 57.6],
    [7, 84.15, 53],
  ]) {
    it(`puts the stylus and the disc where a seek says, on a ${size} inch record`, async () => {
      const player = await mountPlayer(`src="${toneUrl(60)}" size="${size}" rpm="45"`);
      for (const seconds of [15, 50.5]) {
        player.currentTime = seconds;
        await armAt(player, start + ((end - start) * seconds) / 60, 0.3);
        expectAngle(drawnAngle(part(player, 'record')), seconds * 270, 0.5);
      }
    });
  }

  it('agrees with the audio after a seek, a hidden spell and a loop', async () => {
    const player = await playing(`src="${toneUrl(60)}" loop`);
    setTabHidden(true);
    player.currentTime = 30.9;
    await advances(player, 0.5);
    setTabHidden(false);
    await discAgrees(player);
    await until(() => Math.abs(stylusRadius(player) - radiusAt(player.currentTime / 60)) < 0.7);
    player.currentTime = 59.5;
    await until(() => player.currentTime < 10);
    await discAgrees(player);
    await until(() => Math.abs(stylusRadius(player) - radiusAt(player.currentTime / 60)) < 0.7);
    expect(player.paused).to.equal(false);
  });

  for (const seconds of [20, 150, 240]) {
    it(`is drawn once a second on a track of ${seconds} s, with the stylus on its groove between`, async () => {
      const player = await playing(`src="${toneUrl(seconds)}" label="Tone" cover="/media/green.png"`);
      let readings;
      async function watchArm() {
        readings = [];
        await advances(player, 1);
        const end = player.currentTime + 2;
        await until(() => {
          const miss = Math.abs(stylusRadius(player) - radiusAt(player.currentTime / seconds));
          readings.push({ miss, aim: part(player, 'arm').angle });
          return player.currentTime > end;
        });
      }
      await until(() => ranWithoutStall(watchArm), 'a run with no stall');
      expect(Math.max(...readings.map(({ miss }) => miss))).to.be.at.most(2);
      const aims = new Set(readings.map(({ aim }) => aim));
      expect(aims.size).to.be.within(2, 4);
    });
  }

  it('asks for no animation frames while it plays', async () => {
    const player = await playing(`src="${toneUrl(60)}"`);
    const { requestAnimationFrame } = window;
    let requests = 0;
    window.requestAnimationFrame = () => requests++;
    await advances(player, 0.6);
    window.requestAnimationFrame = requestAnimationFrame;
    expect([requests, part(player, 'record').velocity]).to.eql([0, 200]);
  });

  it('works out its rate from speed, rpm and pitch, within what the engine takes', async () => {
    const player = await playing(`src="${toneUrl(60)}" rpm="33.3"`);
    expect([player.rpm, player.speed, player.playbackRate]).to.eql([100 / 3, 100 / 3, 1]);
    for (const [speed, pitch, rate, used] of [
      [45, -8, 1.242, 1.242],
      [1, 0, 0.03, 0.125],
      [5000, 0, 150, 16],
    ]) {
      await change(player, { speed, pitch });
      expect(player.playbackRate).to.be.closeTo(rate, 1e-9);
      await until(() => Math.abs(mediaOf(player).playbackRate - used) < 1e-6);
    }
  });

  it('plays its tracks in turn, as bands in proportion', async () => {
    const player = await mountPlayer('label="Album"', tracks(2, 12, 6));
    const events = listen(player, 'play', 'pause', 'trackchange', 'ended');
    await player.play();
    await until(() => textOf(player, 'title') === 'Track 2');
    await advances(player);
    await until(() => navigator.mediaSession.metadata?.title === 'Track 2');
    expect(navigator.mediaSession.metadata.album).to.equal('Album');
    await clickAt(centreOf(part(player, 'next')));
    await advances(player);
    await until(() => Math.abs(stylusRadius(player) - radiusAt((14 + player.currentTime) / 20)) < 1.5);
    await discAgrees(player, 14);
    player.currentTime = 5.7;
    await until(() => events.at(-1).type === 'ended');
    expect(typesOf(events)).to.eql(['play', 'trackchange', 'trackchange', 'pause', 'ended']);
  });

  it('goes back a track, and loops a whole album', async () => {
    const player = await mountPlayer('loop', tracks(6, 1));
    player.track = 1;
    await settle();
    await clickAt(centreOf(part(player, 'previous')));
    expect([player.track, player.paused]).to.eql([0, true]);
    player.track = 1;
    await player.play();
    await until(() => player.track === 0);
    await advances(player);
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
    const player = await playing('', tracks(20, 30));
    player.track = 1;
    player.currentTime = 12;
    // WebKit can hang if it is told so early.
    expect([player.currentTime, mediaOf(player).currentTime]).to.eql([12, 0]);
    await advances(player);
    expect(mediaOf(player).currentTime).to.be.within(12, 20);
  });

  it('plays on from the same place when the browser stops with data in hand', async () => {
    const player = await playing(`src="${toneUrl(60)}"`);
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
    const player = await playing(`src="${toneUrl(60)}"`);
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
    await until(() => mediaOf(player).paused && !mediaOf(player).seeking);
    expect(player.currentTime).to.be.closeTo(0, 0.01);
  });

  it('plays on when a track is added', async () => {
    const player = await playing('', tracks(20, 30));
    await change(player, { track: 1, currentTime: 10 });
    await advances(player);
    const events = listen(player, 'pause', 'emptied');
    player.insertAdjacentHTML('beforeend', tracks(40));
    await until(() => player.record.tracks[2]?.duration === 40);
    await advances(player);
    expect([player.track, player.currentTime > 10, events]).to.eql([1, true, []]);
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
    await armAt(player, 146.3, 0.3);
    expect([textOf(player, 'time'), player.canScratch]).to.eql(['Live', false]);
    player.eject();
  });

  it('holds the disc still under reduced motion, and plays', async () => {
    await preferReducedMotion(true);
    const player = await playing(`src="${toneUrl(60)}"`);
    expect(drawnAngle(part(player, 'record'))).to.equal(0);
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

  describe('with for', () => {
    const mountPair = () =>
      mount(
        `<record-player for="own" style="width: 450px"></record-player><audio id="own" src="${toneUrl(60)}"></audio>`,
      );

    it("follows the page's element", async () => {
      const player = await mountPair();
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
      const player = await mountPair();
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

    it('warns if there is no such element', async () => {
      await mount('<record-player for="nothing"></record-player>');
      await sleep(0);
      expect(warnings).to.eql([
        '<record-player> ignored for="nothing". Use the id of an <audio>, a <video> or an element like them.',
      ]);
    });
  });
});
