import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { sleep, until } from '../../support/clock.js';
import { change, listen, part } from '../../support/dom.js';
import { moveThrough, pressAt, release } from '../../support/input.js';
import {
  advances,
  fallsSilent,
  groove,
  mountPlayer,
  playing,
  record,
  toneUrl,
} from '../../support/player.js';
import { peak, SAMPLE_RATE } from '../../support/signal.js';

const rowsOf = (player) => [...part(player, 'platter').children];

/** Degrees a second. */
function driftOf(row) {
  const effect = row.getAnimations()[0]?.effect;
  if (!effect) return 0;
  const [from, to] = effect
    .getKeyframes()
    .map(({ transform }) => parseFloat(transform.slice('rotate('.length)));
  return (1000 * (to - from)) / effect.getTiming().duration;
}

describe('the strobe', () => {
  it('has a row that stands at each of its pitches, while the others drift towards where they are out', async () => {
    const player = await playing(`src="${toneUrl(60)}"`);
    for (const [pitch, expected] of [
      [3.3, [13.2, 6.6, 0, -5.4]],
      [-3.3, [0, -6.6, -13.2, -18.6]],
      [6, [18.6, 12, 5.4, 0]],
    ]) {
      player.pitch = pitch;
      await until(
        () => rowsOf(player).every((row, index) => Math.abs(driftOf(row) - expected[index]) < 0.05),
        `the drift at ${pitch}`,
      );
    }
  });

  it('runs nothing at pitch 0, or when the deck has stopped', async () => {
    const player = await playing(`src="${toneUrl(60)}" pitch="2"`);
    const isStill = () => rowsOf(player).every((row) => row.getAnimations().length === 0);
    await change(player, { pitch: 0 });
    expect([isStill(), rowsOf(player).map((row) => getComputedStyle(row).strokeDasharray !== 'none')]).to.eql(
      [true, [false, true, false, false]],
    );
    await change(player, { pitch: 2 });
    await until(() => !isStill());
    player.pause();
    await until(isStill);
  });
});

describe('surface noise', () => {
  it('starts with a thump, repeats with the turn, and stops with the deck', async function () {
    // Twelve seconds of silence, at one turn a second.
    const player = await mountPlayer('src="/media/side.flac" rpm="60" loop surface-noise="1" spin-up="0s"');
    // Painting it can make Firefox's Web Audio drop out on a small machine, which would move the pop.
    player.hidden = true;
    expect(peak(await record(this))).to.be.below(0.001);
    const landing = await record(this, () => player.play().then(() => sleep(1200)));
    expect(landing.filter((sample) => Math.abs(sample) > 0.1).length).to.be.above(500);
    await until(async () => {
      const samples = (await record(this, () => sleep(2300))).map(Math.abs);
      const [first, second] = [0, 1].map((turn) =>
        samples.subarray(turn * SAMPLE_RATE, (turn + 1) * SAMPLE_RATE),
      );
      return peak(first) > 0.05 && Math.abs(first.indexOf(peak(first)) - second.indexOf(peak(second))) < 50;
    }, 'the same pop in two turns');
    await change(player, { volume: 0.01 });
    await until(async () => peak(await record(this)) < 0.01);
    await change(player, { volume: 1 });
    player.pause();
    await fallsSilent(this);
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

  it('gets the music and the scratches, and the speakers get neither', async function () {
    const player = await mountPlayer(`src="${toneUrl(60)}" spin-up="0s"`);
    const level = meter(player);
    await player.play();
    await until(() => level() > 0.4, 'the music');
    await pressAt(groove(player, 120));
    await until(() => level() < 0.01, 'the hold');
    let loudest = 0;
    const watch = setInterval(() => (loudest = Math.max(loudest, level())), 10);
    const samples = await record(this, () =>
      until(
        () => moveThrough(groove(player, 120, 200), groove(player, 120)).then(() => loudest > 0.2),
        'a scratch',
      ),
    );
    clearInterval(watch);
    await release();
    expect(peak(samples)).to.be.below(0.001);
  });

  it('gets the surface noise', async () => {
    const player = await mountPlayer('src="/media/side.flac" surface-noise="1"');
    const level = meter(player);
    await player.play();
    await until(() => level() > 0.01);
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

  it('gives the same node again, and refuses another context', async () => {
    const player = await mountPlayer();
    const other = new AudioContext();
    expect(player.createAudioNode(context)).to.equal(player.createAudioNode(context));
    expect(() => player.createAudioNode(other)).to.throw('another AudioContext');
    await other.close();
  });
});
