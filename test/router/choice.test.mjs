import { describe, it } from 'node:test';
import { expect } from 'chai';
import { chooseEngine } from '../../dist/esm/player/engines/router/choice.js';

describe('the engine', () => {
  for (const [expected, circumstances] of [
    ['media', {}],
    ['worklet', { hasGaps: true }],
    ['worklet', { hasUncleanRamps: true }],
    ['worklet', { wasInHand: true, isHidden: true }],
    ['worklet', { isOnWorklet: true }],
    ['worklet', { setting: 'worklet', isPhone: true }],
    ['media', { setting: 'worklet', samples: 'none', isInHand: true }],
    ['media', { setting: 'worklet', preservesPitch: true }],
    ['media', { setting: 'media', hasGaps: true, wasInHand: true }],
    ['worklet', { setting: 'media', preservesPitch: true, samples: 'rough', isInHand: true }],
    ['media', { samples: 'rough', wasInHand: true }],
    ['media', { isPhone: true, hasGaps: true, isOnWorklet: true }],
    ['worklet', { isPhone: true, wasInHand: true }],
    ['media', { isPhone: true, wasInHand: true, isHidden: true }],
  ]) {
    it(`is ${expected} for ${JSON.stringify(circumstances)}`, () => {
      expect(chooseEngine({ setting: 'auto', samples: 'exact', ...circumstances })).to.equal(expected);
    });
  }
});
