import { describe, it } from 'node:test';
import { expect } from 'chai';
import { identity, parseTransform } from '../../dist/esm/math/index.js';

const SIZE = { width: 200, height: 300 };

describe('parseTransform', () => {
  const read = {
    'scale(2, .5) translate(15px, 20px)': [2, 0, 0, 0.5, 30, 10],
    'translate(50px, 50px) scale(2) translate(-50px, -50px)': [2, 0, 0, 2, -50, -50],
    'translate(0, -200px) skewY(45deg)': [1, 1, 0, 1, 0, -200],
    ' TRANSLATE( 1in ,\n 72PT )scaleX(50%) ': [0.5, 0, 0, 1, 96, 96],
    'translate(10%, 10%) /* why */ rotate(.25turn)': [0, 1, -1, 0, 20, 30],
    'translateY(calc((100% - 20px) / 2)) rotate(calc(2 * 100grad))': [-1, 0, 0, -1, 0, 140],
    'matrix(1e2, 0, 0, +1E-1, 0, 0)': [100, 0, 0, 0.1, 0, 0],
  };
  for (const [text, expected] of Object.entries(read)) {
    it(`reads ${text.trim()}`, () => expect(Object.values(parseTransform(text, SIZE))).to.eql(expected));
  }

  it('reads none and nothing as the identity', () => {
    expect([parseTransform('None'), parseTransform(' ')]).to.eql([identity, identity]);
  });

  const refused = {
    'rotateX(10deg)': /rotateX\(\) is a 3D/,
    'scale(2) translate3d(1px, 1px, 0)': /translate3d\(\) is a 3D/,
    'translate(50%)': /needs a size/,
    'translate(2em)': /absolute length, not "2em"/,
    'translate(5)': /absolute length/,
    'rotate(30)': /angle with a unit/,
    'rotate(30deg': /not a complete/,
    'scale(1,)': /needs a number/,
    'scale(1e999)': /needs a number/,
    'translate(calc(1px + 2))': /absolute length/,
    'constructor(1)': /not a transform function/,
    'scale(2))': /not a complete/,
  };
  for (const [text, cause] of Object.entries(refused)) {
    it(`says what is wrong with ${text}`, () =>
      expect(() => parseTransform(text)).to.throw(SyntaxError, cause));
  }
});
