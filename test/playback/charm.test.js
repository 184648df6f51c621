import { expect } from '@open-wc/testing';
import '../../src/elements/index.ts';
import { sleep, until } from '../support/clock.js';
import { listen } from '../support/dom.js';
import { isWebKit } from '../support/engine.js';
import { moveSlowlyThrough, pressAt, release } from '../support/input.js';
import {
  advances,
  groove,
  leaveUnpainted,
  atRest,
  mountPlayer,
  readyToScratch,
  toneUrl,
} from '../support/player.js';
import { peak, SAMPLE_RATE } from '../support/signal.js';
import { useStandIns } from '../support/stand-ins.js';
import { withWitness } from '../support/witness.js';

leaveUnpainted();

const replace = useStandIns();

describe('surface noise', () => {
  for (const engine of ['media', 'worklet']) {
    it(
      `on ${engine} starts with a thump, repeats with the turn, and stops with the deck`,
      withWitness(async ({ record, hear }) => {
        // Twelve seconds of silence, at one turn a second.
        const player = await mountPlayer(
          `src="/media/side.flac" rpm="60" loop surface-noise="1" spin-up="0s" engine="${engine}"`,
        );
        expect(peak(await record())).to.be.below(0.001);
        const landing = await record(() => player.play().then(() => sleep(1200)));
        expect(landing.filter((sample) => Math.abs(sample) > 0.1).length).to.be.above(500);
        // The turn starts afresh for as long as the record's own sound is held up.
        await advances(player, 0.5);
        const samples = (await record(() => sleep(2300))).map(Math.abs);
        const [first, second] = [0, 1].map((turn) =>
          samples.subarray(turn * SAMPLE_RATE, (turn + 1) * SAMPLE_RATE),
        );
        expect(peak(first)).to.be.above(0.05);
        expect(first.indexOf(peak(first)), 'the same pop').to.be.closeTo(second.indexOf(peak(second)), 49);
        player.volume = 0.01;
        expect(peak(await hear())).to.be.below(0.01);
        player.volume = 1;
        player.pause();
        await atRest(player);
        expect(peak(await hear())).to.be.below(0.001);
      }),
    );
  }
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

  it(
    'gets the music and the scratches, and the speakers get neither',
    withWitness(async ({ record }) => {
      const player = await mountPlayer(`src="${toneUrl(60)}" spin-up="0s"`);
      const level = meter(player);
      await player.play();
      await until(() => level() > 0.4, 'the music');
      await readyToScratch(player, () => pressAt(groove(player, 120)));
      await until(() => level() < 0.01, 'the hold');
      let loudest = 0;
      const watch = setInterval(() => (loudest = Math.max(loudest, level())), 10);
      const samples = await record(() =>
        moveSlowlyThrough(...[200, 220, 200, 180].map((degrees) => groove(player, 120, degrees))).then(() =>
          sleep(300),
        ),
      );
      clearInterval(watch);
      await release();
      expect(loudest).to.be.above(0.2);
      expect(peak(samples)).to.be.below(0.001);
    }),
  );

  it('gets the surface noise', async () => {
    const player = await mountPlayer('src="/media/side.flac" surface-noise="1"');
    const level = meter(player);
    await player.play();
    await until(() => level() > 0.01);
  });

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

  it('gives the same node again, and refuses another context', async () => {
    const player = await mountPlayer();
    const other = new AudioContext();
    expect(player.createAudioNode(context)).to.equal(player.createAudioNode(context));
    expect(() => player.createAudioNode(other)).to.throw('another AudioContext');
    await other.close();
  });
});
