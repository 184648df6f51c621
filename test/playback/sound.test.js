import { expect } from '@open-wc/testing';
import '../../src/elements/index.ts';
import { sleep } from '../support/clock.js';
import { otherOrigin, part } from '../support/dom.js';
import { centreOf } from '../support/geometry.js';
import { clickAt, moveSlowlyThrough, moveThrough, pressAt, release } from '../support/input.js';
import {
  advances,
  atSpeed,
  fixtureFile,
  groove,
  leaveUnpainted,
  atRest,
  mountPlayer,
  playing,
  readyToScratch,
  toneUrl,
} from '../support/player.js';
import { cycleFrequencies, frequency, loudness, peak } from '../support/signal.js';
import { withWitness } from '../support/witness.js';

leaveUnpainted();

const SIXTY = `src="${toneUrl(60)}"`;
const SILENT = 0.001;

const expectPitch = (samples, hertz) => expect(frequency(samples) / hertz).to.be.closeTo(1, 0.005);

describe('what a listener hears', () => {
  it(
    'is 440 Hz at 33⅓ and 594 Hz at 45',
    withWitness(async ({ hear }) => {
      const player = await playing(SIXTY);
      expectPitch(await hear(), 440);
      await clickAt(centreOf(player.shadowRoot.querySelectorAll('[part~=speed]')[1]));
      await atSpeed(player);
      await advances(player);
      expectPitch(await hear(), 594);
    }),
  );

  it(
    'falls in pitch as the platter brakes, and then is silent',
    withWitness(async ({ record, hear }) => {
      const player = await playing(SIXTY);
      const samples = await record(async () => {
        player.pause();
        await atRest(player);
        await sleep(300);
      });
      const cycles = cycleFrequencies(samples);
      const slower = cycles.filter((hertz) => hertz > 100 && hertz < 380);
      expect(slower.length, `of ${cycles.length} cycles on ${player.activeEngine}`).to.be.above(5);
      expect(peak(await hear())).to.be.below(SILENT);
    }),
  );

  it(
    'is nothing once it is stopped dead just after a change of speed',
    withWitness(async ({ hear }) => {
      const player = await playing(`${SIXTY} spin-up="0s" spin-down="0s"`);
      await sleep(400);
      player.pitch = 5;
      player.pause();
      expect(peak(await hear())).to.be.below(SILENT);
    }),
  );

  it(
    'follows volume and muted',
    withWitness(async ({ hear }) => {
      const player = await playing(`${SIXTY} volume="50%"`);
      expect(peak(await hear())).to.be.closeTo(0.25, 0.03);
      await clickAt(centreOf(part(player, 'mute')));
      expect(peak(await hear())).to.be.below(SILENT);
    }),
  );

  it(
    'is nothing under a still hand, a scratch under a moving one, and the record again after',
    withWitness(async ({ record, hear }) => {
      const player = await playing(SIXTY);
      player.currentTime = 20;
      await readyToScratch(player, () => pressAt(groove(player, 120)));
      expect(peak(await hear())).to.be.below(SILENT);
      const heldAt = player.currentTime;
      const wiggle = [150, 120, 150, 180].map((degrees) => groove(player, 120, degrees));
      expect(peak(await record(() => moveSlowlyThrough(...wiggle).then(() => sleep(300))))).to.be.above(0.2);
      expect([player.canScratch, player.paused]).to.eql([true, false]);
      expect(player.currentTime).to.be.closeTo(heldAt, 0.01);
      await release();
      await advances(player);
      expectPitch(await hear(), 440);
    }),
  );

  it(
    'fades out under the hand and in again after it, where a cut would click',
    withWitness(async ({ record }) => {
      // Without CORS, so that no scratch sound stands in for it.
      const player = await playing(`src="${otherOrigin(toneUrl(60))}"`);
      const fadeMs = async (action) =>
        5 * loudness(await record(action), 5).filter((level) => level > 0.05 && level < 0.45).length;
      const fadeOutMs = await fadeMs(() => pressAt(groove(player, 120)).then(() => sleep(600)));
      // Letting go is a seek, after which WebKitGTK may stick until the player has loaded the track again.
      const fadeInMs = await fadeMs(() => release().then(() => advances(player, 0.6)));
      expect(fadeOutMs, 'several buffers').to.be.at.least(35);
      expect(fadeInMs).to.be.at.least(80);
    }),
  );

  it(
    'is the next record, after one was taken off from under the hand',
    withWitness(async ({ hear }) => {
      const player = await playing(SIXTY);
      await pressAt(groove(player, 120));
      await atRest(player);
      player.eject();
      await release();
      await player.loadRecord({ src: toneUrl(60) }, true);
      await advances(player);
      expect(peak(await hear())).to.be.above(0.45);
    }),
  );

  it(
    'stays audible from another origin without CORS, where a hand can only seek',
    withWitness(async ({ hear }) => {
      const player = await playing(`src="${otherOrigin(toneUrl(60))}"`);
      await pressAt(groove(player, 120));
      const heldAt = player.currentTime;
      await moveThrough(groove(player, 120, 225), groove(player, 120, 270));
      expect(player.currentTime).to.be.closeTo(heldAt + 0.45, 0.01);
      await release();
      await atSpeed(player);
      await advances(player);
      expect(player.canScratch).to.equal(false);
      expectPitch(await hear(), 440);
    }),
  );

  for (const name of ['song.aiff', 'download']) {
    it(
      `is the tone in an AIFF file under the name "${name}"`,
      withWitness(async ({ hear }) => {
        const player = await mountPlayer('loop');
        await player.loadRecord(await fixtureFile('tagged.aiff', name), true);
        await advances(player);
        expectPitch(await hear(), 440);
      }),
    );
  }
});
