import { describe, it } from 'node:test';
import { expect } from 'chai';
import { coast } from '../../dist/esm/player/features/sounds/scratch/letting-go.js';
import { useClock } from '../support/node-clock.mjs';

describe('a thrown record', () => {
  const clock = useClock();

  /** Where it is once the coast is over, less what the motor would have turned it in that time. */
  async function gainOfThrow(thrown, blockedMs) {
    const playback = { position: 0, moveHandBy: (seconds) => (playback.position += seconds) };
    const thrownAt = performance.now();
    let seconds;
    const onStep = () => {};
    coast(playback, { thrown, motor: 1 }, () => true, onStep).then(
      () => (seconds = (performance.now() - thrownAt) / 1000),
    );
    clock.block(blockedMs);
    await clock.advance(0);
    while (seconds === undefined) await clock.advance(1);
    return playback.position - (thrown > 0 ? seconds : 0);
  }

  for (const blockedMs of [0, 300, 3000]) {
    it(`goes as far as friction lets it, on a page that is busy for ${blockedMs} ms`, async () => {
      // The square of the speed that it loses, over twice the friction of 8.
      expect(await gainOfThrow(-6, blockedMs)).to.be.closeTo(-2.25, 1e-9);
      expect(await gainOfThrow(5, blockedMs)).to.be.closeTo(1, 0.005);
    });
  }
});
