import { it } from 'node:test';
import { setImmediate as settle } from 'node:timers/promises';
import { expect } from 'chai';
import { OutletUse } from '../../dist/esm/player/engines/outlets/outlet-use.js';

// It tells browsers apart by these.
globalThis.HTMLMediaElement = globalThis.HTMLVideoElement = class {};

for (const mishap of ['refused', 'suspended']) {
  it(`an outlet that is ${mishap} is let go, and is asked again at the next use`, async () => {
    const seen = [];
    const outlet = {
      async acquire(user) {
        seen.push('asked');
        if (mishap === 'suspended') queueMicrotask(user.onSuspended);
        return mishap !== 'refused';
      },
      release: () => seen.push('let go'),
    };
    const use = new OutletUse({
      onRefused: () => seen.push('refused'),
      onSuspended: () => seen.push('suspended'),
    });
    for (let round = 0; round < 2; round++) {
      use.keep(outlet);
      await settle();
    }
    expect(seen).to.eql(['asked', 'let go', mishap, 'asked', 'let go', mishap]);
  });
}
