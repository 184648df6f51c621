// That the sound goes on. How exactly is for the benchmark.
import { expect } from '@open-wc/testing';
import '../../src/elements/index.ts';
import { sharedContext } from '../../src/player/features/sounds/shared-context.ts';
import { keepBusy, sleep, until } from '../support/clock.js';
import { listen, otherOrigin, part, setTabHidden, typesOf } from '../support/dom.js';
import { isFirefox, isWebKit } from '../support/engine.js';
import { fakePointer } from '../support/input.js';
import {
  advances,
  atSpeed,
  leaveUnpainted,
  readyToScratch,
  groove,
  mediaOf,
  mountPlayer,
  playing,
  requestLog,
  toneUrl,
  tracks,
} from '../support/player.js';
import { biggestStep, cycleFrequencies, longestSilenceMs, peak, soundEdges } from '../support/signal.js';
import { withWitness } from '../support/witness.js';

leaveUnpainted();

const isCovered = (player) => mediaOf(player).volume < 0.01 && !player.paused;
/** This host takes so long to answer that an uncovered join could not be missed. */
const slowTracks = (urlOf = (url) => url) =>
  [4, 5].map((seconds) => `<a href="${urlOf(toneUrl(seconds))}?delay=300">A</a>`).join('');

describe('a join between tracks', () => {
  beforeEach(function () {
    // It cannot bring two elements into step.
    if (isWebKit) this.skip();
  });
  afterEach(() => setTabHidden(false));

  for (const [where, children, hidden] of [
    ['on a slow host', slowTracks(), false],
    ['in a hidden tab', slowTracks(), true],
    ['without CORS', slowTracks(otherOrigin), false],
  ]) {
    it(
      `has no hole ${where}, and leaves the next track on the media element`,
      withWitness(async ({ record }) => {
        setTabHidden(false);
        const player = await playing('spin-up="0s" volume="0.8"', children);
        const events = listen(player, 'pause', 'trackchange', 'seeking', 'ratechange', 'volumechange');
        setTabHidden(hidden);
        const samples = await record(() =>
          until(() => player.track === 1 && player.currentTime > 0.5 && mediaOf(player).volume === 0.8),
        );
        expect(longestSilenceMs(samples)).to.be.below(200);
        expect([typesOf(events), Math.round(mediaOf(player).playbackRate * 100)]).to.eql([
          ['trackchange'],
          100,
        ]);
      }),
    );
  }

  it('is covered under loop too, each time round', async () => {
    const player = await playing(`src="${toneUrl(4)}" loop`);
    for (let round = 0; round < 2; round++) {
      await until(() => isCovered(player));
      await until(() => mediaOf(player).volume === 1);
      expect(player.currentTime).to.be.below(3);
    }
  });

  for (const [what, act] of Object.entries({
    'a pause': (player) => player.pause(),
    'a mute': (player) => (player.muted = true),
    'an eject': (player) => player.eject(),
    'a removal': (player) => player.remove(),
  })) {
    it(
      `is silenced by ${what}`,
      withWitness(async ({ record, watch }) => {
        const player = await playing('spin-down="0s"', tracks(4, 60));
        const media = mediaOf(player);
        await watch(() => until(() => player.track === 1 || isCovered(player)));
        expect(isCovered(player)).to.equal(true);
        act(player);
        await sleep(400);
        expect(peak(await record())).to.be.below(0.001);
        await until(() => media.volume === 1);
      }),
    );
  }

  for (const [when, isTime] of Object.entries({
    'as the cover begins': (player) => mediaOf(player).volume < 1,
    'just before the end': (player) => player.duration - player.currentTime < 0.3,
  })) {
    it(
      `lets Next be heard at once, from the start of its track, ${when}`,
      withWitness(async ({ watch }) => {
        const player = await playing('', tracks(4, 60));
        await watch(() => until(() => player.track === 1 || isTime(player)));
        expect(player.track).to.equal(0);
        const rates = new Set();
        mediaOf(player).addEventListener('ratechange', ({ target }) => rates.add(target.playbackRate));
        player.track = 1;
        await until(() => mediaOf(player).volume === 1 && player.currentTime > 0.5);
        expect([...rates].filter((rate) => Math.abs(rate - 1) > 0.001)).to.eql([]);
      }),
    );
  }

  it('lets a seek go back to the start of the next track, while that is catching up', async () => {
    const player = await playing('', slowTracks());
    await until(() => player.track === 1 && player.currentTime > 0.05);
    player.currentTime = 0;
    const soughtAt = performance.now();
    await until(() => mediaOf(player).volume === 1);
    expect(player.currentTime).to.be.below((performance.now() - soughtAt) / 1000 + 0.15);
  });

  it('is no longer read for once the player is removed', async () => {
    const [query, requests] = requestLog();
    const links = [4, 60].map((seconds) => `<a href="${toneUrl(seconds)}?delay=700&${query}">A</a>`);
    const player = await playing('', links.join(''));
    // One is for its length.
    await until(async () => (await requests()).filter((url) => url.includes('60.wav')).length > 1);
    player.remove();
    await sleep(400);
    const { length } = await requests();
    await sleep(1500);
    expect(await requests()).to.have.length(length);
  });

  it(
    'gives the sound back after a seek, or a new speed',
    withWitness(async ({ watch }) => {
      const player = await playing('', tracks(20, 60));
      for (const change of [{ currentTime: 5 }, { speed: 45 }]) {
        Object.assign(player, { track: 0, currentTime: 17 });
        await watch(() => until(() => player.track === 1 || isCovered(player)));
        expect(player.track).to.equal(0);
        Object.assign(player, change);
        await until(() => mediaOf(player).volume === 1);
      }
      await until(() => Math.abs(mediaOf(player).playbackRate - 1.35) < 0.001);
    }),
  );
});

describe('an Ogg file under loop', () => {
  it('goes round and round without ending, and is not left to the loop that sticks in WebKitGTK', async () => {
    const player = await mountPlayer('src="/media/tagged.opus" loop spin-up="0s"');
    const events = listen(player, 'pause', 'ended', 'error');
    await player.play();
    for (let round = 0; round < 3; round++) {
      await until(() => player.currentTime > 0.6 * player.duration, 'the end');
      await until(() => player.currentTime < 0.4 * player.duration, 'the start');
    }
    expect([typesOf(events), mediaOf(player).loop]).to.eql([[], !isWebKit]);
  });
});

describe('a hand', () => {
  const touch = (player, type, degrees, timeStamp) =>
    fakePointer(part(part(player, 'record'), 'disc'), type, groove(player, 120, degrees), { timeStamp });

  /** Takes hold, and waits for the samples. */
  async function hold(player, seconds) {
    player.currentTime = seconds;
    await until(() => !player.seeking);
    await readyToScratch(() => touch(player, 'pointerdown', 180));
    await until(() => mediaOf(player).paused);
    // Or it would be a click.
    await sleep(400);
  }

  it(
    'lets go to sound that runs on from its place, however long the media element takes',
    withWitness(async function ({ record }) {
      if (isWebKit) this.skip();
      const player = await playing(`src="${toneUrl(60)}"`);
      await hold(player, 20);
      const media = mediaOf(player);
      const heldAt = player.currentTime;
      const play = media.play.bind(media);
      // As a slow host does: it counts as playing, and stands still.
      media.play = () => ((media.playbackRate = 0), play());
      const meanwhile = await record(() => (touch(player, 'pointerup', 180), sleep(600)));
      expect([peak(meanwhile) > 0.45, media.currentTime - heldAt < 0.1]).to.eql([true, true]);
      media.playbackRate = 1;
      await until(() => media.volume === 1);
      expect(player.currentTime - heldAt).to.be.above(0.7);
    }),
  );

  it('lets go, and a seek made before the media element has caught up still counts', async function () {
    if (isWebKit) this.skip();
    const player = await playing(`src="${toneUrl(60)}"`);
    await hold(player, 20);
    touch(player, 'pointerup', 180);
    const soughtAt = performance.now();
    const place = (player.currentTime -= 0.4);
    await until(() => mediaOf(player).volume === 1);
    expect(player.currentTime - place).to.be.below((performance.now() - soughtAt) / 1000 + 0.15);
  });

  it('lets go without asking Firefox for its latency, which can freeze it', async function () {
    if (!isFirefox) this.skip();
    const { prototype } = AudioContext;
    const real = Object.getOwnPropertyDescriptors(prototype);
    const asked = [];
    for (const name of ['outputLatency', 'getOutputTimestamp'])
      Object.defineProperty(prototype, name, { get: () => void asked.push(name), configurable: true });
    try {
      const player = await playing(`src="${toneUrl(60)}"`);
      await hold(player, 20);
      touch(player, 'pointerup', 180);
      expect(isCovered(player)).to.equal(true);
      await until(() => asked.length > 0 || mediaOf(player).volume === 1);
      expect(asked).to.eql([]);
    } finally {
      Object.defineProperties(prototype, real);
    }
  });

  for (const [where, busyMs] of [
    ['an idle page', 0],
    ['a page that is busy for most of it', 600],
  ]) {
    it(
      `is heard to coast after a backspin on ${where}, and then the motor takes over`,
      withWitness(async ({ record }) => {
        const player = await playing(`src="${toneUrl(60)}" motion="always"`);
        let thrownAt;
        async function backspin() {
          // 1,200° a second is six times the speed.
          const start = performance.now() - 120;
          for (let step = 0; step <= 12; step++)
            touch(player, 'pointermove', 180 - 12 * step, start + 10 * step);
          thrownAt = player.currentTime;
          touch(player, 'pointerup', 36, start + 120);
          await player.updateComplete;
          expect(part(player, 'record').velocity).to.be.below(-400);
          // Firefox tells its audio thread of the throw only when this task ends.
          await sleep(0);
          keepBusy(busyMs);
          await until(() => !mediaOf(player).paused);
        }
        await hold(player, 20);
        const samples = await record(backspin, { busyMs, context: sharedContext.context });
        expect(thrownAt - player.currentTime).to.be.within(1.5, 2.8);
        const pitches = cycleFrequencies(samples);
        for (const rate of [4, 3, 2])
          expect(
            pitches.filter((hertz) => Math.abs(hertz / 440 - rate) < 0.5).length,
            `rate ${rate}`,
          ).to.be.above(10);
        await advances(player);
      }),
    );
  }

  it(
    'scratches back over a join',
    withWitness(async ({ record }) => {
      const player = await playing('spin-up="0s"', tracks(20, 30));
      player.track = 1;
      await advances(player);
      await hold(player, 0.3);
      let degrees = 180;
      while (player.track === 1 && degrees > -720) touch(player, 'pointermove', (degrees -= 10));
      expect(player.currentTime).to.be.within(19.9, 20);
      const samples = await record(async () => {
        for (let step = 0; step < 20; step++)
          await sleep(20).then(() => touch(player, 'pointermove', (degrees -= 4)));
      });
      expect(peak(samples)).to.be.above(0.3);
      await sleep(200);
      touch(player, 'pointerup', degrees);
      await until(() => player.track === 1 && player.currentTime > 0.2);
    }),
  );
});

describe('the motor', () => {
  it('with 0s starts at full speed, and stops dead', async () => {
    const player = await mountPlayer(`src="${toneUrl(60)}" spin-up="0s" spin-down="0s"`);
    const started = player.play();
    expect(mediaOf(player).playbackRate).to.equal(1);
    await started;
    await advances(player);
    player.pause();
    expect([mediaOf(player).paused, mediaOf(player).playbackRate]).to.eql([true, 1]);
  });

  it(
    'with 0s plays a clip of 0.08 s whole, and again',
    withWitness(async ({ record }) => {
      const player = await mountPlayer(`src="${toneUrl(0.08)}" spin-up="0s"`);
      expect([player.ended, player.currentTime]).to.eql([false, 0]);
      async function heardMs(media) {
        const playThrough = () => media.play().then(() => until(() => media.ended));
        const { starts, stops } = soundEdges(await record(() => playThrough().then(() => sleep(400))));
        return stops.at(-1) - starts[0];
      }
      // GStreamer cuts a little off its own `<audio>` too.
      const least = isWebKit ? 40 : 74;
      // On a busy page it also stuck in 3 of 20 replays of a bare `<audio>`.
      const rounds = isWebKit ? 1 : 2;
      for (let round = 0; round < rounds; round++) expect(await heardMs(player)).to.be.within(least, 90);
    }),
  );

  it(
    'starts and brakes without a tick, and its disc turns at the exact speed',
    withWitness(async function ({ record }) {
      // It has no ramps.
      if (isWebKit) this.skip();
      const player = await mountPlayer(`src="${toneUrl(60)}" motion="always"`);
      async function startAndBrake() {
        await player.play();
        await atSpeed(player);
        await advances(player, 0.4);
        expect(part(player, 'record').velocity).to.equal(200);
        player.pause();
        await sleep(400);
      }
      const samples = await record(startAndBrake);
      expect(longestSilenceMs(samples)).to.equal(0);
      // The tone's own is 0.029.
      expect(biggestStep(samples)).to.be.within(0.028, 0.035);
    }),
  );

  it('takes the times that it is given', async function () {
    // It has no ramps.
    if (isWebKit) this.skip();
    const player = await mountPlayer(`src="${toneUrl(60)}" spin-up="100s" spin-down="100s"`);
    await player.play();
    await sleep(900);
    expect(mediaOf(player).playbackRate).to.be.below(0.2);
    player.spinUp = 0;
    await player.play();
    await advances(player);
    player.pause();
    await sleep(900);
    expect(mediaOf(player).playbackRate).to.be.within(0.9, 0.999);
  });
});
