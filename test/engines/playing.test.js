// What the engines do over seconds of real playback, and when a browser or a host lets them down.
import { expect } from '@open-wc/testing';
import { settle, sleep, until } from '../support/clock.js';
import { change, listen, mount, part, typesOf } from '../support/dom.js';
import { isWebKit } from '../support/engine.js';
import { shelve } from '../support/made-files.mjs';
import { fixtureFile, mountPlayer, textOf, toneUrl, tracks } from '../support/player.js';
import {
  advances,
  atRest,
  atSpeed,
  leaveUnpainted,
  mediaOf,
  playing,
  rateOf,
  useRealMedia,
} from '../support/real-media.js';
import { peak } from '../support/signal.js';
import { useStandIns } from '../support/stand-ins.mjs';

useRealMedia();
leaveUnpainted();

const replace = useStandIns();

describe('a player', () => {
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

  it('rests where it is sent while it brakes', async () => {
    const player = await playing(`src="${toneUrl(60)}"`);
    player.pause();
    player.currentTime = 0;
    await until(() => rateOf(player) === 0 && !player.seeking);
    expect(player.currentTime).to.be.closeTo(0, 0.01);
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

  it('ends up as it was last told after fast play, pause and swap', async () => {
    const player = await mountPlayer();
    const file = await fixtureFile('second.mp3');
    const actions = [
      () => player.play(),
      () => player.loadRecord({ src: toneUrl(6) }),
      () => player.play(),
      () => player.pause(),
      () => player.loadRecord(file),
      () => player.play(),
      () => player.eject(),
    ];
    for (let step = 0; step < 40; step++) {
      actions[(step * 3) % actions.length]();
      if (step % 4 === 0) await sleep(step);
    }
    void player.loadRecord(file);
    await player.play();
    await advances(player);
    await until(() => textOf(player, 'title') === 'Second');
    expect([player.record.tracks.length, player.error]).to.eql([1, null]);
  });

  it('says that the connection was lost, and goes on from there when it is back', async () => {
    const key = Math.random();
    const player = await playing(
      `src="${toneUrl(600)}?lost=${key}" speed="100" motion="always" label="Lost" cover="/media/green.png"`,
    );
    const errors = listen(player, 'error');
    await fetch(`/media/cut?key=${key}`);
    await until(() => !part(player, 'record').velocity, 'the stall');
    await until(() => errors.length, 'the error');
    await settle();
    expect([textOf(player, 'message'), player.paused]).to.eql([
      'The network connection was lost while playing tone-600.wav.',
      true,
    ]);
    const lostAt = player.currentTime;
    await fetch(`/media/mend?key=${key}`);
    await player.play();
    await advances(player);
    expect([player.currentTime > lostAt, player.error]).to.eql([true, null]);
  });

  it('goes on to an AIFF track with no pause', async () => {
    const player = await mountPlayer('', `<a href="${toneUrl(0.5)}">A</a><a href="/media/tagged.aiff">B</a>`);
    const events = listen(player, 'play', 'pause', 'trackchange', 'ended', 'error');
    await player.play();
    await until(() => typesOf(events).includes('ended'));
    expect([typesOf(events), player.currentSrc]).to.eql([
      ['play', 'trackchange', 'pause', 'ended'],
      `${origin}/media/tagged.aiff`,
    ]);
  });

  it('plays an AIFF file whose URL has no name, when told to at once', async () => {
    const player = await mountPlayer();
    player.src = `${await shelve({ 7: await fixtureFile('tagged.aiff') })}7`;
    await player.play();
    await until(() => player.currentTime > 0);
    expect([player.duration, player.error]).to.eql([2, null]);
  });

  it('plays when told to at once, at the rate that was set, past a first entry that is missing', async () => {
    const player = await mountPlayer();
    player.src = `${await shelve({ 'a.m3u': `gone.mp3\n${toneUrl(60)}` })}a.m3u`;
    player.playbackRate = 1.5;
    const started = player.play();
    expect(player.paused).to.equal(false);
    await started;
    await advances(player);
    await until(() => textOf(player, 'message').includes('gone.mp3 was not found (404).'));
    expect([player.track, player.playbackRate]).to.eql([1, 1.5]);
  });

  it('brakes by the timers of the window that it is in, when its opener has none', async () => {
    const frame = await mount('<iframe></iframe>');
    const player = await mountPlayer(`src="${toneUrl(60)}"`);
    frame.contentDocument.body.append(player);
    await settle();
    replace(window, 'setTimeout', { value: () => 0 });
    await player.play();
    await atSpeed(player);
    await advances(player);
    player.pause();
    expect(rateOf(player)).to.be.above(0);
    await atRest(player);
  });
});

describe('a player with for', () => {
  it('plays and seeks an HLS stream through hls-video-element', async function () {
    // WebKitGTK stalls on this stream with hls.js and a bare <video> too: 2 times in 60.
    if (isWebKit) this.skip();
    const player = await mount(
      '<record-player for="followed"></record-player><hls-video id="followed" src="/media/stream.m3u8" style="width: 50px"></hls-video>',
    );
    const video = player.nextSibling;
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
});

describe('a long file that fails by chance', () => {
  // This host sends ranges, so that its fluke is the only failure.
  it('plays at the next try, with no error', async () => {
    const player = await mount('<record-player engine="media"></record-player>');
    const errors = listen(player, 'error');
    player.src = `/media/long.mp3?fluke=${Math.random()}`;
    await player.play();
    await advances(player);
    expect(errors).to.eql([]);
  });
});

describe('createAudioNode', () => {
  let context;
  beforeEach(() => void (context = new AudioContext()));
  afterEach(() => context.close());

  function meter(player) {
    const analyser = player.createAudioNode(context).connect(new AnalyserNode(context));
    // Some engines process only what leads to the speakers.
    analyser.connect(new GainNode(context, { gain: 0 })).connect(context.destination);
    return () => {
      const samples = new Float32Array(analyser.fftSize);
      analyser.getFloatTimeDomainData(samples);
      return peak(samples);
    };
  }

  it('in WebKitGTK, which drops silence, gets a level too low to hear from Play until it rests', async () => {
    const player = await mountPlayer(`src="${toneUrl(60)}" engine="worklet"`);
    const level = meter(player);
    replace(AudioWorklet.prototype, 'addModule', { value: () => new Promise(() => {}) });
    player.play();
    await until(() => context.currentTime > 0.3);
    expect(level() > 0).to.equal(isWebKit);
    const smallestSample = 2 ** -23;
    expect(Math.fround(smallestSample + level())).to.equal(smallestSample);
    player.pause();
    await until(() => level() === 0);
  });

  it('waits for a context that the page has suspended, and loads nothing again', async () => {
    const player = await mountPlayer(`src="${toneUrl(60)}"`);
    const level = meter(player);
    await player.play();
    await until(() => level() > 0.4, 'the music');
    const events = listen(player, 'emptied');
    await context.suspend();
    // Longer than it takes to be called stuck.
    await sleep(6500);
    await context.resume();
    await advances(player);
    expect(events).to.eql([]);
  });
});
