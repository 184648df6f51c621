import { expect } from '@open-wc/testing';
import { Motor } from '../../src/player/engines/media/motor.ts';
import { useClock } from '../support/clock.js';
import { isFirefox, isWebKit } from '../support/engine.js';

describe("a media element's motor", () => {
  const clock = useClock();
  const hasRamps = !isFirefox && !isWebKit;
  const WANTED = { motion: 'spin-up', rate: 2, spinUp: 1000, spinDown: 400 };
  let media, motor;
  beforeEach(() => {
    media = Object.assign(document.createElement('div'), { paused: true, playbackRate: 1 });
    motor = new Motor(media, (rate) => (media.playbackRate = rate));
  });

  it('takes the times that it is given, where it has ramps', async () => {
    motor.start(WANTED);
    await clock.advance(500);
    expect(media.playbackRate).to.equal(hasRamps ? 1 : 2);
    await clock.advance(500);
    let isStill = false;
    motor.brake(WANTED, () => (isStill = true));
    await clock.advance(300);
    expect([media.playbackRate, isStill]).to.eql(hasRamps ? [0.5, false] : [2, true]);
    await clock.advance(100);
    expect(isStill).to.equal(true);
  });

  for (const change of [{ spinUp: 0, spinDown: 0 }, { preservesPitch: true }]) {
    it(`starts at speed and stops dead with ${JSON.stringify(change)}`, () => {
      let isStill = false;
      motor.start({ ...WANTED, ...change });
      motor.brake({ ...WANTED, ...change }, () => (isStill = true));
      expect([media.playbackRate, isStill]).to.eql([2, true]);
    });
  }
});
