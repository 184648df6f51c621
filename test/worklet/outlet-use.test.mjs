import { it } from 'node:test';
import { setImmediate as settle } from 'node:timers/promises';
import { expect } from 'chai';
import { OutletUse } from '../../dist/esm/player/engines/worklet/outlet-use.js';

// It tells browsers apart by this.
globalThis.HTMLMediaElement = class {};

it('an outlet that has refused to start is let go, and is asked again at the next use', async () => {
  const seen = [];
  const outlet = {
    async acquire() {
      seen.push('asked');
      return false;
    },
    release: () => seen.push('let go'),
  };
  const use = new OutletUse({ onRefused: () => seen.push('refused'), onReleased() {} });
  for (let round = 0; round < 2; round++) {
    use.keep(outlet);
    await settle();
  }
  expect(seen).to.eql(['asked', 'let go', 'refused', 'asked', 'let go', 'refused']);
});
