import { expect } from '@open-wc/testing';
import '../../src/elements/index.ts';
import { filterPlacement, rotate } from '../../src/math/index.ts';
import { settle, until, useClock } from '../support/clock.js';
import { change, imagesShown, mount, part } from '../support/dom.js';
import { centreOf, drawnAngle, expectAngle, expectNear, polar } from '../support/geometry.js';
import { dotPicture, findGreen, screenshot } from '../support/pixels.js';

const RENDERERS = ['css', 'frames', 'matrix-filter'];
const DOT = dotPicture(80, 50);

describe('the three renderers', () => {
  const clock = useClock();

  // Each with the dot's distance from the pivot, and the pivot's from the centre.
  const scenes = {
    'a picture': [`src="${DOT}"`, 90.3, 0],
    'a cover': [`cover="${DOT}"`, 30, 0],
    'a picture on a pivot outside its box': [`src="${DOT}" pivot="-10px 50%"`, 250.8, -160.5],
    'a cover on a pivot off its centre': [`cover="${DOT}" pivot="100px center"`, 80.5, -50.5],
  };
  for (const [scene, [attributes, radius, offset]] of Object.entries(scenes)) {
    it(`draw ${scene} alike, and keep the angle when switched`, async () => {
      const record = await mount(
        `<spin-record rpm="45" fps="15" ${attributes} style="width: 301px; margin: 20px 200px"></spin-record>`,
      );
      await imagesShown(record);
      const pivot = polar(centreOf(record), offset, 0);
      const found = [];
      await clock.advance(200);
      for (const renderer of RENDERERS) {
        await change(record, { renderer });
        if (renderer === 'frames') await until(() => record.shadowRoot.querySelector('canvas'));
        expect(record.activeRenderer).to.equal(renderer);
        found.push(findGreen(await screenshot()));
      }
      expectNear(found[0], polar(pivot, radius, 54), 1.5);
      for (const point of found) expectNear(point, found[0], 1);
    });
  }

  for (const renderer of RENDERERS) {
    it(`have the angle drawn before the first frame is painted (${renderer})`, async () => {
      const holder = await mount('<div></div>');
      holder.innerHTML = `
        <pivot-arm angle="40" renderer="${renderer}"></pivot-arm>
        <spin-record angle="40" paused renderer="${renderer}"></spin-record>
        <spin-record angle="40" rpm="45" renderer="${renderer}"></spin-record>`;
      await Promise.all([...holder.children].map(({ updateComplete }) => updateComplete));
      for (const element of holder.children) expectAngle(drawnAngle(element), 40);
    });

    it(`step live content through the stack's angles (${renderer})`, async () => {
      const record = await mount(
        `<spin-record rpm="-45" fps="15" renderer="${renderer}"><b>live</b></spin-record>`,
      );
      await clock.advance(40);
      for (let step = 0; step < 22; step++) {
        expectAngle(drawnAngle(record), -18 * step);
        await clock.advance(1000 / 15);
      }
    });
  }
});

describe('the matrix filter', () => {
  it('has the real filter string, and offsets that follow a resize', async () => {
    const arm = await mount(
      '<pivot-arm renderer="matrix-filter" angle="30" pivot="20px 50px" style="margin: 100px"><div style="width: 50px; height: 150px"></div></pivot-arm>',
    );
    for (const height of [150, 77.5]) {
      arm.firstChild.style.height = `${height}px`;
      await settle();
      const { filter, left, top } = filterPlacement(rotate(30), { width: 50, height }, { x: 20, y: 50 });
      const [host, drawn] = [arm.getBoundingClientRect(), arm.firstChild.getBoundingClientRect()];
      expect(part(arm, 'arm').dataset.filter).to.equal(filter);
      expectNear({ x: drawn.x - host.x, y: drawn.y - host.y }, { x: left, y: top }, 0.05);
      expectNear(
        { x: parseFloat(part(arm, 'arm').style.left), y: parseFloat(part(arm, 'arm').style.top) },
        { x: left, y: top },
        1.42,
      );
    }
  });

  it('is right once an element that was not displayed is', async () => {
    const arm = await mount(
      '<pivot-arm hidden renderer="matrix-filter" angle="90"><div style="width: 50px; height: 150px"></div></pivot-arm>',
    );
    arm.hidden = false;
    await settle();
    expectNear(centreOf(arm.firstChild), centreOf(arm), 0.05);
  });
});

describe('auto', () => {
  const { supports } = CSS;
  const withoutTransforms = () =>
    (CSS.supports = (property, value) => property !== 'transform' && supports(property, value));
  afterEach(() => {
    CSS.supports = supports;
    delete document.documentElement.filters;
  });

  it('takes transforms first, even where there are filters', async () => {
    document.documentElement.filters = {};
    const record = await mount('<spin-record></spin-record>');
    expect([record.activeRenderer, record.shadowRoot.getAnimations().length]).to.eql(['css', 1]);
  });

  it('takes the filter without transforms', async () => {
    withoutTransforms();
    document.documentElement.filters = {};
    const record = await mount('<spin-record></spin-record>');
    expect(record.activeRenderer).to.equal('matrix-filter');
    expect(part(record, 'label').dataset.filter).to.match(/^progid:/);
  });

  it('shows a still picture with neither', async () => {
    withoutTransforms();
    const record = await mount('<spin-record></spin-record>');
    expect([record.activeRenderer, drawnAngle(record), part(record, 'label').offsetWidth]).to.eql([
      'still',
      0,
      66,
    ]);
  });
});
