import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { sleep, until } from '../../support/clock.js';
import { otherOrigin, part } from '../../support/dom.js';
import { centreOf } from '../../support/geometry.js';
import { clickAt, moveThrough, moveTo, pressAt, release } from '../../support/input.js';
import {
  advances,
  atSpeed,
  fallsSilent,
  groove,
  mediaOf,
  playing,
  record,
  toneUrl,
} from '../../support/player.js';
import { cycleFrequencies, frequency, loudness, peak } from '../../support/signal.js';

const hears = (test, hertz) =>
  until(async () => Math.abs(frequency(await record(test)) / hertz - 1) < 0.005, `${hertz} Hz`);

describe('what a listener hears', () => {
  it('is 440 Hz at 33⅓ and 594 Hz at 45', async function () {
    const player = await playing(`src="${toneUrl(60)}"`);
    await hears(this, 440);
    await clickAt(centreOf(player.shadowRoot.querySelectorAll('[part~=speed]')[1]));
    await hears(this, 594);
  });

  it('falls in pitch as the platter brakes, and then is silent', async function () {
    const player = await playing(`src="${toneUrl(60)}"`);
    const samples = await record(this, async () => {
      player.pause();
      await until(() => mediaOf(player).paused);
      await sleep(300);
    });
    expect(cycleFrequencies(samples).filter((hertz) => hertz > 100 && hertz < 380).length).to.be.above(5);
    await fallsSilent(this);
  });

  it('is nothing once it is stopped dead just after a change of speed', async function () {
    const player = await playing(`src="${toneUrl(60)}" spin-up="0s" spin-down="0s"`);
    await sleep(400);
    player.pitch = 5;
    player.pause();
    await fallsSilent(this);
  });

  it('follows volume and muted', async function () {
    const player = await playing(`src="${toneUrl(60)}" volume="50%"`);
    await until(async () => Math.abs(peak(await record(this)) - 0.25) < 0.03, 'half volume');
    await clickAt(centreOf(part(player, 'mute')));
    await fallsSilent(this);
  });

  it('is nothing under a still hand, a scratch under a moving one, and the record again after', async function () {
    const player = await playing(`src="${toneUrl(60)}"`);
    player.currentTime = 20;
    await pressAt(groove(player, 120));
    await fallsSilent(this);
    const heldAt = player.currentTime;
    const wiggle = () =>
      moveThrough(
        groove(player, 120, 150),
        groove(player, 120, 120),
        groove(player, 120, 150),
        groove(player, 120),
      );
    await until(async () => peak(await record(this, wiggle)) > 0.2, 'a scratch');
    expect([player.canScratch, player.paused, mediaOf(player).paused]).to.eql([true, false, true]);
    expect(player.currentTime).to.be.closeTo(heldAt, 0.01);
    await release();
    await hears(this, 440);
  });

  it('fades out under the hand and in again after it, where a cut would click', async function () {
    // Without CORS, so that no scratch sound stands in for it.
    const player = await playing(`src="${otherOrigin(toneUrl(60))}"`);
    const fadeMs = async (action) => {
      const samples = await record(this, () => action().then(() => sleep(600)));
      return 5 * loudness(samples, 5).filter((level) => level > 0.05 && level < 0.45).length;
    };
    // On a busy machine the fade's timer can miss steps.
    await until(async () => {
      const fades = [await fadeMs(() => pressAt(groove(player, 120))), await fadeMs(release)];
      return fades[0] >= 35 && fades[1] >= 80;
    }, 'a fade out of several buffers, and a fade in of 80 ms');
  });

  it('is the next record, after one was taken off from under the hand', async function () {
    const player = await playing(`src="${toneUrl(60)}"`);
    await pressAt(groove(player, 120));
    await fallsSilent(this);
    player.eject();
    await release();
    await player.loadRecord({ src: toneUrl(60) }, true);
    await until(async () => peak(await record(this)) > 0.45, 'full volume');
  });

  it('stays audible from another origin without CORS, where a hand can only seek', async function () {
    const player = await playing(`src="${otherOrigin(toneUrl(60))}"`);
    await moveTo(groove(player, 120));
    await pressAt(groove(player, 120));
    const heldAt = player.currentTime;
    await moveThrough(groove(player, 120, 225), groove(player, 120, 270));
    expect(player.currentTime).to.be.closeTo(heldAt + 0.45, 0.01);
    await release();
    await atSpeed(player);
    await advances(player);
    expect(player.canScratch).to.equal(false);
    await hears(this, 440);
  });
});
