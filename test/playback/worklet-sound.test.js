// That the worklet is wired up to the speakers. test/worklet has its sound to the sample, and the benchmark every format.
import { expect } from '@open-wc/testing';
import '../../src/elements/index.ts';
import { blockScript, keepBusy, sleep, until } from '../support/clock.js';
import { mount, part } from '../support/dom.js';
import { fakePointer } from '../support/input.js';
import { holdAgainst, makeNoise } from '../support/noise.mjs';
import {
  advances,
  atRest,
  atSpeed,
  groove,
  leaveUnpainted,
  mountPlayer,
  playing,
  readyToScratch,
  toneUrl,
  tracks,
} from '../support/player.js';
import {
  biggestStep,
  cycleFrequencies,
  longestSilenceMs,
  peak,
  SAMPLE_RATE,
  soundEdges,
} from '../support/signal.js';
import { useStandIns } from '../support/stand-ins.js';
import { keepContextRunning, withWitness } from '../support/witness.js';

leaveUnpainted();
keepContextRunning();

const replace = useStandIns();
const WORKLET = 'engine="worklet"';
const NOTHING_WRONG = { wrongMs: 0, slipsMs: [] };
const noise = makeNoise(6 * SAMPLE_RATE);
const noiseUrl = (from, to) => `/media/noise-${from}-${to}.wav`;

describe('a change of track', () => {
  it(
    'is not heard, from a slow host and with the page blocked for 2 s',
    withWitness(async ({ record }) => {
      const links = [noiseUrl(0, 3.01), noiseUrl(3.01, 3.4), noiseUrl(3.4, 5)];
      const player = await mountPlayer(
        'spin-up="0s"',
        links.map((url) => `<a href="${url}?delay=100">A</a>`).join(''),
      );
      const heard = await record(
        async () => {
          await player.play();
          await until(() => player.currentTime > 2.4);
          blockScript(2000);
          await until(() => player.ended);
        },
        { busyMs: 2000 },
      );
      expect([player.track, holdAgainst(heard, noise, { from: 1.5, to: 4.6 })]).to.eql([2, NOTHING_WRONG]);
    }),
  );

  it(
    'is not heard under loop',
    withWitness(async ({ record }) => {
      const player = await mountPlayer(`src="${noiseUrl(0, 0.7)}" loop spin-up="0s"`);
      const heard = await record(() => player.play().then(() => sleep(2400)));
      const laps = Float32Array.from({ length: 2 * SAMPLE_RATE }, (_, at) => noise[at % (0.7 * SAMPLE_RATE)]);
      const { wrongMs, slipsMs } = holdAgainst(heard, laps, { from: 0.1, to: 1.7 });
      expect({ wrongMs, slipsMs }).to.eql(NOTHING_WRONG);
    }),
  );
});

it(
  'on media, a track does not wait for as long as the one before has played',
  withWitness(async ({ record }) => {
    const player = await mountPlayer('engine="media" spin-up="0s"', tracks(2, 30));
    const playOn = () =>
      player.play().then(() => until(() => player.track === 1 && player.currentTime > 0.5));
    expect(longestSilenceMs(await record(playOn))).to.be.below(1000);
  }),
);

describe('the worklet', () => {
  for (const [what, act] of Object.entries({
    'a mute': (player) => (player.muted = true),
    'an eject': (player) => player.eject(),
    'a removal': (player) => player.remove(),
  })) {
    it(
      `is silenced by ${what}`,
      withWitness(async ({ hear }) => {
        act(await playing(`${WORKLET} spin-up="0s"`, tracks(60, 30)));
        expect(peak(await hear())).to.be.below(0.001);
      }),
    );
  }

  it(
    'starts and brakes smoothly, and its disc turns at the exact speed',
    withWitness(async ({ record }) => {
      const player = await mountPlayer(`${WORKLET} src="${toneUrl(60)}" motion="always"`);
      const samples = await record(async () => {
        await player.play();
        await atSpeed(player);
        await advances(player, 0.4);
        expect(part(player, 'record').velocity).to.equal(200);
        player.pause();
        await atRest(player);
      });
      const pitches = cycleFrequencies(samples).filter((hertz) => hertz > 150);
      const steps = pitches.slice(1).map((hertz, index) => Math.abs(hertz - pitches[index]));
      expect([Math.min(...pitches) < 160, Math.round(Math.max(...pitches))]).to.eql([true, 440]);
      expect(Math.max(...steps)).to.be.below(6);
      // The tone's own is 0.029.
      expect(biggestStep(samples)).to.be.within(0.028, 0.035);
    }),
  );
});

describe('a hand', () => {
  const touch = (player, type, degrees, timeStamp) =>
    fakePointer(part(part(player, 'record'), 'disc'), type, groove(player, 120, degrees), { timeStamp });

  async function hold(player, seconds) {
    player.currentTime = seconds;
    await until(() => !player.seeking);
    await readyToScratch(player, () => touch(player, 'pointerdown', 180));
    // Or it would be a click.
    await sleep(400);
  }

  it(
    'stops the music, which goes on from there with nothing skipped or repeated',
    withWitness(async ({ record }) => {
      const player = await mountPlayer(`${WORKLET} src="${noiseUrl(0, 6)}" spin-up="0s"`);
      const heard = await record(async () => {
        await player.play();
        await until(() => player.currentTime > 0.7);
        touch(player, 'pointerdown', 180);
        await sleep(500);
        touch(player, 'pointerup', 180);
        await until(() => player.currentTime > 2);
      });
      const { wrongMs, slipsMs } = holdAgainst(heard, noise, { from: 0.3, to: 1.5 });
      // What is played while it slows and speeds up again, and on its way back onto whole samples.
      expect(wrongMs).to.be.at.most(20);
      expect(slipsMs).to.have.length(1);
      expect(slipsMs[0]).to.be.closeTo(longestSilenceMs(heard), 15);
    }),
  );

  /** The seconds that a worklet has been given, which a followed element's `buffered` does not tell. */
  function watchSupply() {
    const supply = {};
    const { postMessage } = MessagePort.prototype;
    replace(MessagePort.prototype, 'postMessage', {
      value(message, ...rest) {
        Object.assign(supply, message?.stretch);
        postMessage.call(this, message, ...rest);
      },
    });
    return supply;
  }

  /** At 1,200° a second, which is six times the speed. Gives the place at which it lets go. */
  function throwBack(player) {
    const start = performance.now() - 120;
    for (let step = 0; step <= 12; step++) touch(player, 'pointermove', 180 - 12 * step, start + 10 * step);
    const { currentTime } = player;
    touch(player, 'pointerup', 36, start + 120);
    return currentTime;
  }

  for (const [where, busyMs] of [
    ['an idle page', 0],
    ['a page that is busy for most of it', 600],
  ]) {
    it(
      `is heard to coast after a backspin on ${where}, and then the motor takes over`,
      withWitness(async ({ record }) => {
        const player = await playing(`src="${toneUrl(60)}" motion="always"`);
        let secondsBack;
        async function backspin() {
          const thrownAt = throwBack(player);
          await until(() => part(player, 'record').velocity < -400, 'the disc to spin back');
          keepBusy(busyMs);
          await atSpeed(player);
          // Read at once: the record plays on while the recording is fetched.
          secondsBack = thrownAt - player.currentTime;
        }
        await hold(player, 20);
        const samples = await record(backspin, { busyMs });
        expect(secondsBack).to.be.within(1.2, 2.8);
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
    'is heard on a followed <audio>, which goes on from where a backspin has brought the record',
    withWitness(async ({ record }) => {
      const pair = await mount(
        `<div><audio id="song" src="${toneUrl(60)}"></audio><record-player for="song" motion="always" style="width: 450px"></record-player></div>`,
      );
      const [audio, player] = pair.children;
      await until(() => player.duration > 0);
      const supply = watchSupply();
      player.currentTime = 20;
      await player.play();
      touch(player, 'pointerdown', 180);
      await until(() => supply.from < 17 && supply.to > 21, 'the samples');
      await sleep(400);
      let secondsBack;
      const samples = await record(async () => {
        const thrownAt = throwBack(player);
        await until(() => !audio.paused);
        secondsBack = thrownAt - audio.currentTime;
      });
      expect([player.canScratch, player.paused]).to.eql([true, false]);
      expect(secondsBack).to.be.within(1.2, 2.8);
      expect(cycleFrequencies(samples).filter((hertz) => hertz > 880).length).to.be.above(100);
      await advances(player);
    }),
  );

  it(
    'scratches back into the track before',
    withWitness(async ({ record }) => {
      const player = await playing('spin-up="0s"', tracks(20, 30));
      player.track = 1;
      await advances(player);
      await hold(player, 0.3);
      let degrees = 180;
      while (player.track === 1 && degrees > -720) touch(player, 'pointermove', (degrees -= 10));
      expect(player.currentTime).to.be.within(19.9, 20);
      const samples = await record(async () => {
        for (let step = 0; step < 30; step++)
          await sleep(20).then(() => touch(player, 'pointermove', (degrees -= 4)));
      });
      expect(peak(samples.slice(-0.3 * SAMPLE_RATE))).to.be.above(0.3);
      await sleep(200);
      touch(player, 'pointerup', degrees);
      await until(() => player.track === 1 && player.currentTime > 0.2);
    }),
  );
});

describe('a clip of 0.08 s', () => {
  it(
    'is played whole, and again',
    withWitness(async ({ record }) => {
      const player = await mountPlayer(`${WORKLET} src="${toneUrl(0.08)}" spin-up="0s"`);
      expect([player.ended, player.currentTime]).to.eql([false, 0]);
      for (let round = 0; round < 2; round++) {
        const playThrough = () => player.play().then(() => until(() => player.ended));
        const { starts, stops } = soundEdges(await record(() => playThrough().then(() => sleep(400))));
        expect(stops.at(-1) - starts[0]).to.be.within(78, 81);
      }
    }),
  );
});
