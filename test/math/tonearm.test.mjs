import { describe, it } from 'node:test';
import { expect } from 'chai';
import { armOffset, stylusRadius } from '../../dist/esm/math/tonearm.js';

describe('the tonearm', () => {
  it('stands off the line to the spindle by the law of cosines', () => {
    expect(armOffset(146.05)).to.be.closeTo(38.13, 0.005);
    expect(armOffset(60.325)).to.be.closeTo(15.1, 0.005);
    expect(stylusRadius(armOffset(100))).to.be.closeTo(100, 1e-9);
  });
});
