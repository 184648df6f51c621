import { expect } from '@open-wc/testing';
import { sharedContextFor } from '../../src/player/engines/outlets/shared-context.ts';
import { until } from '../support/clock.js';
import { clickAt } from '../support/input.js';

/** It is nearly always in the middle of a block, as any worklet may be on a busy machine. */
const SLOW_HUM = `registerProcessor('slow-hum', class extends AudioWorkletProcessor {
  process(inputs, [[samples]]) {
    for (const end = Date.now() + 2; Date.now() < end; ) samples.fill(0.01);
    return true;
  }
})`;

describe('the context that players share', () => {
  it('starts again each time that it was let go in mid-sound', async () => {
    await clickAt({ x: 10, y: 10 });
    const outlet = sharedContextFor('');
    const { context } = outlet;
    await context.audioWorklet.addModule(
      URL.createObjectURL(new Blob([SLOW_HUM], { type: 'text/javascript' })),
    );
    new AudioWorkletNode(context, 'slow-hum').connect(outlet.destination);
    const user = { onSuspended: () => times.push('suspended by the system') };
    const times = [];
    for (let round = 0; round < 5; round++) {
      await outlet.acquire(user);
      await until(() => context.state === 'running');
      const { currentTime } = context;
      await until(() => context.currentTime > currentTime + 0.1);
      outlet.release(user);
      await until(() => context.state === 'suspended');
      times.push(context.currentTime);
    }
    expect([new Set(times).size, times.length]).to.eql([5, 5]);
  });
});
