import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { pivotFormat } from '../../src/attributes/lit/pivot-format.ts';
import { resolvePivot } from '../../src/attributes/resolve-pivot.ts';
import { parseTransform } from '../../src/math/index.ts';
import { mount } from '../support/dom.js';

const cases = await executeServerCommand('outside-data', 'wpt-transforms.json');
if (!cases)
  console.log('Skipped the web-platform-tests cases: ../shared/data/wpt-transforms.json is absent.');

(cases ? describe : describe.skip)('the web-platform-tests parsing cases', () => {
  it('reads each valid transform as the browser does', async () => {
    const box = await mount('<div style="width: 200px; height: 300px"></div>');
    for (const text of cases.transform.valid) {
      const ours = parseTransform(text, cases.pivot.box);
      box.style.transform = text;
      const theirs = new DOMMatrix(getComputedStyle(box).transform);
      for (const key of 'abcdef') {
        // The tangent of 90° is whatever rounding leaves, or in Firefox 10,000.
        if (Math.abs(theirs[key]) >= 1e4) expect(Math.abs(ours[key]), text).to.be.above(1e6);
        else expect(ours[key], text).to.be.closeTo(theirs[key], 1e-4);
      }
    }
  });

  it('refuses 3D transforms by name, and invalid ones', () => {
    for (const text of cases.transform.threeDimensional)
      expect(() => parseTransform(text)).to.throw(`${text.split('(')[0]}() is a 3D`);
    for (const text of cases.transform.invalid)
      expect(() => parseTransform(text, cases.pivot.box), text).to.throw(SyntaxError);
  });

  it('reads valid pivots and refuses the rest', () => {
    for (const { value, x, y } of cases.pivot.valid) {
      expect(resolvePivot(value, cases.pivot.box), value).to.eql({ x, y });
      expect(pivotFormat.parse(value)).to.equal(value);
    }
    for (const value of cases.pivot.invalid) {
      expect([resolvePivot(value, cases.pivot.box), pivotFormat.parse(value)], value).to.eql([
        undefined,
        undefined,
      ]);
    }
  });
});
