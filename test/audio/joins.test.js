import { expect } from '@open-wc/testing';
import { buildBridge } from '../../src/player/features/sounds/joins/bridge.ts';
import { HeardClock } from '../../src/player/engines/media/heard-clock.ts';
import { openDecoder } from '../../src/player/formats/turntable-reader.ts';
import { Tape } from '../../src/player/features/sounds/scratch/tape.ts';
import { crackle } from '../../src/player/features/sounds/noise/crackle.ts';
import { fallInStep } from '../../src/player/features/sounds/handover.ts';
import { useClock } from '../support/clock.js';
import { isFirefox } from '../support/engine.js';
import { toneUrl } from '../support/player.js';
import { frequency, peak } from '../support/signal.js';

const sweepAt = (time) => 0.5 * Math.sin(2 * Math.PI * (200 + 50 * time) * time);
const whole = (src, duration = 3) => ({ source: { src, duration }, start: 0 });

/** The mean error of 50 ms against the sweep from `time` on. */
function errorAt(samples, index, time) {
  const errors = samples
    .slice(index, index + 2400)
    .map((sample, at) => Math.abs(sample - sweepAt(time + at / 48_000)));
  return errors.reduce((sum, error) => sum + error) / errors.length;
}

describe('a bridge', () => {
  for (const format of ['mp3', 'm4a', 'opus', 'ogg']) {
    it(`has the first sample of a track straight after the last of the one before, in ${format}`, async () => {
      const track = whole(`/media/sweep.${format}`);
      const { file, start, join } = await buildBridge(track, track, 1, { crossOrigin: null });
      const samples = (
        await new OfflineAudioContext(1, 1, 48_000).decodeAudioData(await file.arrayBuffer())
      ).getChannelData(1);
      const at = Math.round(join * 48_000);
      expect(start + join).to.be.closeTo(3, 0.0001);
      expect(
        [errorAt(samples, at - 2400, 2.95), errorAt(samples, at, 0)].every((error) => error < 0.05),
      ).to.equal(true);
    });
  }
});

describe('the samples under a hand', () => {
  it('run on into the tracks on both sides, whatever their rates', async () => {
    const tracks = [
      whole('/media/sweep.opus'),
      { ...whole('/media/sweep.mp3'), start: 1, end: 2 },
      whole(toneUrl(6), 6),
    ];
    const { start, channels } = await new Tape(tracks, 1, (source) =>
      openDecoder(source, { crossOrigin: null }),
    ).decode({ track: 1, time: 0.5 }, 1);
    const [samples] = channels;
    expect([start, samples.length / 48_000].map((seconds) => Math.round(seconds * 10))).to.eql([-5, 20]);
    expect(
      [errorAt(samples, 21_600, 2.95), errorAt(samples, 24_000, 1)].every((error) => error < 0.05),
    ).to.equal(true);
    expect(frequency(samples.subarray(73_000))).to.be.closeTo(440, 1);
  });
});

describe('a follower', () => {
  const clock = useClock();
  const leader = () => performance.now() / 1000;

  /** How far behind it ends up, and the factor and time of each nudge. */
  async function catchUp(lag, secondsToSpare) {
    const start = leader();
    const nudges = [];
    let [since, place, factor] = [start, start - lag, 1];
    const follower = {
      secondsToSpare,
      clock: () => place + (leader() - since) * factor,
      nudge(next) {
        [place, since, factor] = [follower.clock(), leader(), next];
        nudges.push({ factor, at: since - start });
      },
    };
    let isDone = false;
    fallInStep(follower, leader, 1, () => true).then(() => (isDone = true));
    while (!isDone) await clock.advance(1);
    return { behind: leader() - follower.clock(), nudges };
  }

  it('that is behind, or ahead, is nudged into step', async () => {
    for (const lag of [0.4, -0.05]) {
      const { behind, nudges } = await catchUp(lag);
      expect(behind).to.be.closeTo(0, 0.002);
      expect(nudges.at(-1).factor).to.equal(1);
    }
  });

  it('is nudged late and gently in Firefox, whose clock would be put out', async () => {
    const [{ factor, at }] = (await catchUp(0.3)).nudges;
    expect([factor, at > 0.3]).to.eql(isFirefox ? [1.5, true] : [3, false]);
  });

  it('is hurried from far behind, or when time is short, in every engine', async () => {
    expect((await catchUp(2.5)).nudges[0].factor).to.equal(3);
    expect((await catchUp(0.5, () => 0.4)).nudges[0].factor).to.equal(3);
  });
});

it("the sound's place allows for Firefox's lag after a spin-up, until a seek ends that", () => {
  const media = Object.assign(new EventTarget(), { paused: false, currentTime: 5, playbackRate: 0.125 });
  const heard = new HeardClock(media);
  media.dispatchEvent(new Event('playing'));
  media.playbackRate = 1;
  expect(heard.read()).to.be.closeTo(isFirefox ? 4.967 : 5, 0.001);
  for (const type of ['seeking', 'seeked']) media.dispatchEvent(new Event(type));
  expect(heard.read()).to.equal(5);
});

it('crackle is a few ticks over a faint hiss, and the same each time', () => {
  const [left] = crackle(1.8, 48_000);
  expect([left.length, peak(left) > 0.05, peak(left) < 0.5]).to.eql([86_400, true, true]);
  expect(left.filter((sample) => Math.abs(sample) > 0.01).length).to.be.within(50, left.length / 50);
  expect(crackle(1.8, 48_000)[0].join()).to.equal(left.join());
});
