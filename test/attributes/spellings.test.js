import { expect } from '@open-wc/testing';
import { resolvePivot } from '../../src/attributes/resolve-pivot.ts';
import '../../src/elements/index.ts';
import { change, mount, warnings } from '../support/dom.js';
import { centreOf, expectNear } from '../support/geometry.js';

const THIRD = 100 / 3;
const SPELLINGS = {
  rpm: {
    same: {
      45: 45,
      ' 45 ': 45,
      '45rpm': 45,
      '45 RPM': 45,
      '45\u00a0r.p.m.': 45,
      '+45.': 45,
      '４５': 45,
      '33 1/3': THIRD,
      '33-1/3': THIRD,
      '33⅓': THIRD,
      '33 ⅓ rpm': THIRD,
      '-33⅓': -THIRD,
      '16⅔': 50 / 3,
      '½': 0.5,
      '100/3': THIRD,
      '33,5': 33.5,
      '0,125': 0.125,
      '−45': -45,
      '–45': -45,
      0: 0,
      '.5': 0.5,
      '1e3': 1000,
      10000: 10000,
    },
    refused: [
      'fast',
      '45abc',
      '1/0',
      '0/0',
      'Infinity',
      '1,000',
      '1 000',
      '10001',
      '-10001',
      '0x10',
      '',
      '4 5',
      '45 constructor',
      '1.2.3',
      `${'0'.repeat(4096)}1`,
    ],
  },
  fps: {
    same: { 15: 15, '15fps': 15, '29,97': 29.97, '30000/1001': 30000 / 1001, 240: 240 },
    refused: ['0', '-5', 'smooth', '241'],
  },
  angle: {
    same: {
      30: 30,
      '30deg': 30,
      '30°': 30,
      '30º': 30,
      '90DEG': 90,
      '0.25turn': 90,
      '1/4 turn': 90,
      '100grad': 90,
      '3.141592653589793rad': 180,
      '-12,5': -12.5,
    },
    refused: ['30px', 'NaN', 'north', '1e999'],
  },
  'spin-up': { same: { '0.7s': 700, '700ms': 700, '0,7 s': 700, 0: 0 }, refused: ['700', '-1s'] },
  size: { same: { 7: 7, '7"': 7, '10 inch': 10, '12in': 12 }, refused: ['8', '200px'] },
  renderer: { same: { ' Frames ': 'frames' }, refused: ['canvas'] },
  motion: { same: { ALWAYS: 'always' }, refused: ['never'] },
  pivot: {
    same: {},
    refused: ['40 33', 'left right', 'middle', '1px 2px 3px', 'inherit', '50%; color: red', '10%,,10%'],
  },
};

for (const [attribute, { same, refused }] of Object.entries(SPELLINGS)) {
  describe(attribute, () => {
    const tag = attribute === 'angle' ? 'pivot-arm' : 'spin-record';
    const property = attribute.replace('-u', 'U');
    const fallback = document.createElement(tag)[property];

    for (const [text, value] of Object.entries(same)) {
      it(`reads "${text}", as an attribute or a property, and returns to the default`, () => {
        const element = document.createElement(tag);
        element.setAttribute(attribute, text);
        expect(element[property]).to.equal(value);
        element.removeAttribute(attribute);
        expect(element[property]).to.equal(fallback);
        element[property] = text;
        expect(element[property]).to.equal(value);
        expect(warnings).to.eql([]);
      });
    }

    for (const text of refused) {
      it(`refuses "${text.slice(0, 20)}" with one warning`, async () => {
        const element = await mount(`<${tag} ${attribute}="${text}"></${tag}>`);
        expect(element[property]).to.equal(fallback);
        expect(warnings).to.have.length(1);
        expect(warnings[0])
          .to.include(`<${tag}>`)
          .and.include(`${attribute}="${text.slice(0, 80)}`)
          .and.include('Use ');
      });
    }
  });
}

describe('pivot', () => {
  const PIVOTS = {
    '40% 33.3%': [20, 49.95],
    '40%, 33.3%': [20, 49.95],
    '40 % 33,3 %': [20, 49.95],
    '20px 50px': [20, 50],
    '20px,50px': [20, 50],
    'TOP Left': [0, 0],
    '0 0': [0, 0],
    '0,0': [0, 0],
    'bottom centre': [25, 150],
    '50% calc(100% - 10px)': [25, 140],
    '-1in 200%': [-96, 300],
  };
  for (const [text, [x, y]] of Object.entries(PIVOTS)) {
    it(`turns about "${text}"`, async () => {
      const arm = await mount(
        `<pivot-arm pivot="${text}"><div style="width: 50px; height: 150px"></div></pivot-arm>`,
      );
      const before = centreOf(arm.firstChild);
      await change(arm, { angle: 180 });
      const after = centreOf(arm.firstChild);
      const box = arm.getBoundingClientRect();
      expectNear(
        { x: (before.x + after.x) / 2 - box.x, y: (before.y + after.y) / 2 - box.y },
        { x, y },
        0.05,
      );
      expectNear(resolvePivot(text.toLowerCase(), { width: 50, height: 150 }), { x, y }, 1e-9);
    });
  }
});

describe('properties', () => {
  for (const [tag, name, live, pastLimit] of [
    ['spin-record', 'rpm', 9000, 11_000],
    ['spin-record', 'fps', 5, 0],
    ['spin-record', 'size', 7, 8],
    ['spin-record', 'spinUp', 100, -100],
    ['pivot-arm', 'step', 5, -5],
    ['pivot-arm', 'angle', 30, NaN],
    ['pixel-zoom', 'zoom', 256, 512],
  ]) {
    it(`keeps ${name} at ${live} when it is set to ${pastLimit}`, () => {
      const element = Object.assign(document.createElement(tag), { [name]: live });
      element[name] = pastLimit;
      expect([element[name], warnings.length]).to.eql([live, 1]);
    });
  }

  it('keeps a value for an attribute past its limit, and has the default for one that cannot be read', async () => {
    const record = await mount('<spin-record rpm="45"></spin-record>');
    record.setAttribute('rpm', '20000');
    expect(record.rpm).to.equal(45);
    record.setAttribute('rpm', 'fast');
    expect(record.rpm).to.equal(THIRD);
    expect(warnings.map((warning) => warning.split('. ')[0])).to.eql([
      '<spin-record> ignored rpm="20000"',
      '<spin-record> used its default in place of rpm="fast"',
    ]);
  });

  it('holds script to the same limits', () => {
    const record = Object.assign(document.createElement('spin-record'), { rpm: NaN, fps: 1000, spinUp: 700 });
    expect([record.rpm, record.fps, record.spinUp, warnings.length]).to.eql([THIRD, undefined, 700, 2]);
  });
});
