// That the sound is wired up. test/worklet has it to the sample, and the benchmark records the speakers.
import { expect } from '@open-wc/testing';
import { sharedContextFor } from '../../src/player/engines/outlets/shared-context.ts';
import { settle, until } from '../support/clock.js';
import { part } from '../support/dom.js';
import { fakePointer } from '../support/input.js';
import { makeNoise } from '../support/noise.mjs';
import { groove, mountPlayer, toneUrl } from '../support/player.js';
import {
  advances,
  leaveUnpainted,
  next,
  playing,
  readyToScratch,
  useRealMedia,
} from '../support/real-media.js';
import { frequency, loudness, peak, SAMPLE_RATE } from '../support/signal.js';
import { useStandIns } from '../support/stand-ins.mjs';
import { Tap } from '../support/tap.js';

useRealMedia();
leaveUnpainted();

const replace = useStandIns();
const NO_RAMPS = 'spin-up="0s" spin-down="0s"';
const TONE = `src="${toneUrl(60)}" ${NO_RAMPS}`;

async function expectTone(tap, { hertz, level }) {
  const samples = await tap.sound(0.3);
  const heardHertz = (frequency(samples) * tap.node.context.sampleRate) / SAMPLE_RATE;
  expect(heardHertz / hertz, 'pitch').to.be.closeTo(1, 0.005);
  // Medians, which a click where a media element was held up does not move.
  const levels = loudness(samples, 10).sort((a, b) => a - b);
  expect(levels[levels.length >> 1], 'level').to.be.closeTo(level, 0.03);
}

describe('the speakers', () => {
  let tap;
  beforeEach(async () => {
    // A new context has nothing of the last test in it.
    await until(() => sharedContextFor('').context.state !== 'running');
    await sharedContextFor('').context.close();
    const { context } = sharedContextFor('');
    tap = await Tap.in(context);
    const { connect } = AudioNode.prototype;
    replace(AudioNode.prototype, 'connect', {
      value(destination, ...channels) {
        if (destination === context.destination) connect.call(this, tap.node);
        return connect.call(this, destination, ...channels);
      },
    });
  });

  for (const [what, silence] of Object.entries({
    'a mute': (player) => (player.muted = true),
    'an eject': (player) => player.eject(),
    'a removal': (player) => player.remove(),
  })) {
    it(`get the worklet at its speed and volume, until ${what}`, async () => {
      // Under `loop`, so that the silence cannot be its end.
      const player = await mountPlayer(`${TONE} speed="45" loop volume="50%" engine="worklet"`);
      await player.play();
      await expectTone(tap, { hertz: 594, level: 0.25 });
      silence(player);
      await settle();
      expect(peak(await tap.fromSilence(0.3))).to.be.below(1e-6);
    });
  }

  it('get nothing from a record that is held, a scratch when it is moved, and then the music again', async () => {
    const player = await playing(TONE);
    const touch = (type, degrees) =>
      fakePointer(part(part(player, 'record'), 'disc'), type, groove(player, 120, degrees));
    await readyToScratch(player, () => touch('pointerdown', 180));
    expect(peak(await tap.fromSilence(0.2))).to.be.below(1e-6);

    let stroke = 20;
    const strokes = setInterval(() => touch('pointermove', 200 + (stroke = -stroke)), 50);
    const scratch = await tap.sound(0.2).finally(() => clearInterval(strokes));
    expect(peak(scratch)).to.be.above(0.2);

    touch('pointercancel', 180);
    await advances(player, 0.5);
    await expectTone(tap, { hertz: 440, level: 0.5 });
  });

  it('get the surface noise of a silent record, from either engine', async () => {
    for (const engine of ['media', 'worklet']) {
      const player = await mountPlayer(`src="/media/side.flac" loop surface-noise="1" engine="${engine}"`);
      await player.play();
      // Past the thump of the needle.
      await advances(player, 0.5);
      expect(peak(await tap.sound(0.5)), engine).to.be.above(0.001);
      player.remove();
      await tap.fromSilence(0.1);
    }
  });
});

describe('the node from createAudioNode()', () => {
  let context, tap;
  beforeEach(async () => {
    context = new AudioContext({ sampleRate: SAMPLE_RATE });
    tap = await Tap.in(context);
  });
  afterEach(() => context.close());

  it("gets a media element's sound, and belongs to one context", async () => {
    const player = await mountPlayer(`${TONE} engine="media"`);
    const node = player.createAudioNode(context);
    node.connect(tap.node);
    await player.play();
    await expectTone(tap, { hertz: 440, level: 0.5 });
    expect(player.createAudioNode(context)).to.equal(node);
    expect(() => player.createAudioNode(sharedContextFor('').context)).to.throw('another AudioContext');
  });

  it('is silent until the worklet has loaded, since WebKitGTK can hang if that comes in mid-sound', async () => {
    const { addModule } = context.audioWorklet;
    let letLoad;
    context.audioWorklet.addModule = (url) =>
      new Promise((resolve) => (letLoad = resolve)).then(() => addModule.call(context.audioWorklet, url));
    const player = await mountPlayer(`${TONE} engine="worklet"`);
    player.createAudioNode(context).connect(tap.node);
    player.dispatchEvent(new PointerEvent('pointerenter'));
    await until(() => letLoad, 'the request for the worklet');
    const playing = player.play();
    const heardBefore = tap.samples.length;
    await until(() => tap.samples.length > heardBefore + SAMPLE_RATE / 2, 'half a second');
    expect(peak(tap.samples)).to.equal(0);
    letLoad();
    await playing;
    await expectTone(tap, { hertz: 440, level: 0.5 });
  });

  it('gets every sample of an album once, across its track changes', async () => {
    // The second track is shorter than a tenth of a second.
    const links = ['0-0.31', '0.31-0.39', '0.39-0.7'].map(
      (range) => `<a href="/media/noise-${range}.wav">A</a>`,
    );
    const player = await mountPlayer(NO_RAMPS, links.join(''));
    player.createAudioNode(context).connect(tap.node);
    // With all of it in the worklet before Play, nothing that the page does or fails to do can be heard.
    const supply = watchSupply();
    player.dispatchEvent(new PointerEvent('pointerenter'));
    await until(() => supply.isLast, 'the samples');
    await Promise.all([player.play(), next(player, 'ended')]);
    await tap.fromSilence(0.05);

    const heard = tap.samples;
    const start = heard.findIndex((sample) => Math.abs(sample) > 1e-3);
    const noise = makeNoise(0.69 * SAMPLE_RATE);
    const music = noise.subarray(noise.findIndex((sample) => Math.abs(sample) > 1e-3));
    // The files have 16 bits.
    expect(peak(music.map((sample, index) => sample - heard[start + index]))).to.be.below(1e-4);
  });
});

/** The stretch of the record that the worklet has last been given. */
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
