import { expect } from '@open-wc/testing';
import '../../src/elements/index.ts';
import { unmountAll } from '../support/dom.js';
import { leaveUnpainted, playing, toneUrl } from '../support/player.js';
import { peak } from '../support/signal.js';
import { keepContextRunning, withWitness } from '../support/witness.js';

leaveUnpainted();
keepContextRunning();

it('a take records nothing of the player that was removed just before it', async function () {
  await playing(`src="${toneUrl(60)}" engine="worklet" spin-up="0s"`);
  unmountAll();
  await withWitness(async ({ record }) => expect(peak(await record())).to.be.below(0.001)).call(this);
});
