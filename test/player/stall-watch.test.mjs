import { describe, it } from 'node:test';
import { expect } from 'chai';
import { READY_STATES } from '../../dist/esm/player/engines/media.js';
import { StallWatch } from '../../dist/esm/player/engines/media/stall-watch.js';
import { useClock } from '../support/node-clock.mjs';

describe('a stall watch', () => {
  const clock = useClock();
  const WITHOUT_DATA = { readyState: READY_STATES.HAVE_CURRENT_DATA };

  /** From a last sign of life at 5 s into the track. */
  function watch(fields) {
    const readyState = READY_STATES.HAVE_FUTURE_DATA;
    const media = { paused: false, currentTime: 5, readyState, buffered: { length: 0 }, ...fields };
    const stalls = [];
    const stallWatch = new StallWatch(media, (stall) => stalls.push(stall));
    stallWatch.restart();
    return { media, stalls, stallWatch };
  }

  for (const [stall, fields, patienceMs] of [
    ['stuck', {}, 4000],
    ['starved', WITHOUT_DATA, 16_000],
  ]) {
    for (const [place, currentTime] of Object.entries({
      there: 5,
      'a little later': 5.1,
      'after a seek': 1,
    })) {
      it(`calls it ${stall}, once, when it stops ${place}`, async () => {
        const { media, stalls } = watch(fields);
        media.currentTime = currentTime;
        await clock.advance(patienceMs - 1);
        expect(stalls).to.eql([]);
        await clock.advance(1001);
        expect([stalls, clock.pendingTimers]).to.eql([[stall], 0]);
      });
    }
  }

  it('says nothing while the position moves, and rests after a pause', async () => {
    const { media, stalls } = watch(WITHOUT_DATA);
    for (; media.currentTime < 60; media.currentTime++) await clock.advance(1000);
    media.paused = true;
    await clock.advance(60_000);
    expect([stalls, clock.pendingTimers]).to.eql([[], 0]);
  });

  it('counts no time while the context that it sounds in is suspended', async () => {
    const { stalls, stallWatch } = watch();
    stallWatch.context = { state: 'suspended' };
    await clock.advance(60_000);
    stallWatch.context.state = 'running';
    await clock.advance(3000);
    expect(stalls).to.eql([]);
    await clock.advance(1000);
    expect(stalls).to.eql(['stuck']);
  });
});
