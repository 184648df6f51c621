import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { settle } from '../../support/clock.js';
import { change, mount, warnings } from '../../support/dom.js';
import { centreOf, expectNear } from '../../support/geometry.js';
import { findGreen, screenshot } from '../../support/pixels.js';

const CONTENT =
  '<div style="position: relative; width: 120px; height: 40px; background: lime"><i style="position: absolute; left: 100px; top: 10px"></i></div>';

function expectSameBox(actual, expected, tolerance = 0.05) {
  const [a, b] = [actual.getBoundingClientRect(), expected.getBoundingClientRect()];
  for (const side of ['left', 'top', 'right', 'bottom'])
    expect(a[side], side).to.be.closeTo(b[side], tolerance);
}

for (const renderer of ['css', 'matrix-filter']) {
  describe(`an affine box (${renderer})`, () => {
    const box = (attributes, content = CONTENT) =>
      `<affine-box renderer="${renderer}" ${attributes}>${content}</affine-box>`;
    const TRANSFORM = 'translate(10%, 5px) rotate(40deg) skewX(20deg) scale(-1.2, 0.8)';

    it('draws what CSS draws for the same transform and pivot', async () => {
      const element = await mount(
        `<div style="margin: 150px">${box(`transform="${TRANSFORM}" pivot="20px 150%"`)}</div>`,
        'affine-box',
      );
      const drawn = centreOf(element.querySelector('i'));
      expect(element.activeRenderer).to.equal(renderer);
      await change(element, { transform: null });
      Object.assign(element.firstChild.style, { transform: TRANSFORM, transformOrigin: '20px 150%' });
      expectNear(drawn, centreOf(element.querySelector('i')), 0.05);
    });

    for (const fit of ['', 'fit']) {
      it(`maps points both ways ${fit && 'with fit'}`, async () => {
        const element = await mount(box(`${fit} transform="${TRANSFORM}"`));
        const [host, mark] = [element.getBoundingClientRect(), centreOf(element.querySelector('i'))];
        const onParent = { x: mark.x - host.x, y: mark.y - host.y };
        expectNear(element.toParent({ x: 100, y: 10 }), onParent, 0.05);
        expectNear(element.toLocal(onParent), { x: 100, y: 10 }, 0.1);
      });
    }

    for (const direction of ['ltr', 'rtl']) {
      it(`with fit takes exactly its envelope, as the content grows (${direction})`, async () => {
        const element = await mount(
          `<div dir="${direction}">${box(`fit transform="${TRANSFORM}"`)}</div>`,
          'affine-box',
        );
        expectSameBox(element, element.firstChild);
        element.firstChild.style.width = '233.5px';
        await settle();
        expectSameBox(element, element.firstChild);
      });
    }

    it('makes a turned heading narrow, with no scrollbar and no overlap', async () => {
      const heading = `<th style="padding: 0">${box('fit transform="rotate(-90deg)"', '<div>A rather long heading</div>')}</th>`;
      const page = await mount(
        `<div style="width: 90px; overflow: auto"><table style="border-spacing: 0"><tr>${heading.repeat(2)}</tr></table></div>`,
      );
      const [first, second] = [...page.querySelectorAll('affine-box div')].map((text) =>
        text.getBoundingClientRect(),
      );
      expect(second.left - first.right).to.be.within(-0.05, 1);
      expect([first.height > 100, page.scrollWidth]).to.eql([true, 90]);
    });

    it('takes a matrix, and draws nothing for a singular one', async () => {
      const element = await mount(box('fit'));
      await change(element, { matrix: new DOMMatrix([0, 2, -1, 0, 5, 5]) });
      expect([element.offsetWidth, element.offsetHeight, element.matrix.b]).to.eql([40, 240, 2]);
      await change(element, { matrix: { a: 1, b: 2, c: 2, d: 4, e: 0, f: 0 } });
      expect([findGreen(await screenshot()), element.toLocal({ x: 1, y: 1 }), warnings]).to.eql([
        undefined,
        { x: NaN, y: NaN },
        [],
      ]);
    });

    it('says why it refuses a transform, and leaves the content as it is', async () => {
      const element = await mount(box('fit transform="rotateY(30deg)"'));
      expect(warnings.join()).to.match(
        /^<affine-box> used its default in place of transform="rotateY\(30deg\)"\. rotatey\(\) is a 3D transform[^<]*$/,
      );
      expect([element.offsetWidth, element.offsetHeight]).to.eql([120, 40]);
    });
  });
}
