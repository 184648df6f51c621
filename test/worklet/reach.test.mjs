import { describe, it } from 'node:test';
import { expect } from 'chai';
import { reachFor } from '../../dist/esm/player/engines/worklet/reach.js';

const PLAYING = { motorSpeed: 1, secondsPlayed: 0, mayGoBack: false };

describe('the seconds that are decoded behind and ahead of a needle', () => {
  for (const [what, use, behind, ahead] of [
    ['that waits', { motorSpeed: 0, secondsPlayed: 60 }, 0, 3],
    ['that has just started, which are no more than it had while it waited', {}, 0, 2],
    ['a second later', { secondsPlayed: 1 }, 0, 6],
    ['in steady play', { secondsPlayed: 60 }, 0, 16],
    ['that starts at a high speed, which last as long', { motorSpeed: 4 }, 0, 8],
    ['under a hand', { motorSpeed: 0, mayGoBack: true }, 4, 4],
    ['that a hand has just let go of', { mayGoBack: true }, 4, 4],
  ]) {
    it(what, () => expect(reachFor({ ...PLAYING, ...use })).to.include({ behind, ahead }));
  }
});

it('the rest of a file is downloaded only once it has played for a moment', () => {
  const uses = [{ motorSpeed: 0, secondsPlayed: 60 }, {}, { secondsPlayed: 1 }];
  expect(uses.map((use) => reachFor({ ...PLAYING, ...use }).downloads)).to.eql([false, false, true]);
});
