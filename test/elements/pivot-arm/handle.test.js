import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { until } from '../../support/clock.js';
import { listen, mount } from '../../support/dom.js';
import { polar } from '../../support/geometry.js';
import { arc, clickAt, moveThrough, press, pressAt, release } from '../../support/input.js';
import { colourAt, screenshot } from '../../support/pixels.js';

const CENTRE = { x: 100, y: 100 };
const HAND =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 200" width="200" height="200"><path d="M100 92h90v16h-90z"/></svg>';

function handAsPng() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 100, height: 100 });
  canvas.getContext('2d').fillRect(50, 46, 45, 8);
  return canvas.toDataURL();
}

const KINDS = {
  'inline SVG': (attributes) => `<pivot-arm ${attributes}>${HAND}</pivot-arm>`,
  'a slotted PNG': (attributes) =>
    `<pivot-arm ${attributes}><img src="${handAsPng()}" width="200" height="200"></pivot-arm>`,
  src: (attributes) => `<pivot-arm ${attributes} src="${handAsPng()}"></pivot-arm>`,
};

describe('stacked hands', () => {
  const place = 'style="position: absolute; left: 0; top: 0; width: 200px"';

  for (const [kind, hand] of Object.entries(KINDS)) {
    it(`of ${kind} are each taken by what is drawn of them`, async () => {
      const { children } = await mount(`<div>
        ${hand(`interactive angle="90" ${place}`)}${hand(`interactive ${place}`)}${hand(`angle="270" ${place}`)}
      </div>`);
      const [lower, upper] = children;
      await until(() => [...children].every((arm) => !arm.src || arm.shadowRoot.querySelector('img')));
      for (const from of [90, 0]) {
        await pressAt(polar(CENTRE, 70, from));
        await moveThrough(...arc(CENTRE, 70, from, from + 45));
        await release();
        expect(document.activeElement === (from ? lower : upper), 'focus').to.equal(true);
      }
      expect(lower.angle).to.be.closeTo(135, 2);
      expect(upper.angle).to.be.closeTo(45, 2);
    });
  }

  it('leave the whole box of an arm that takes no input to the page', async () => {
    const clicks = listen(await mount(KINDS['inline SVG'](place)), 'click');
    await clickAt({ x: 20, y: 20 });
    expect(clicks.length).to.equal(1);
  });

  it('of inline SVG let a click through to the page, also inside a shadow root', async () => {
    const host = await mount('<div style="height: 200px"></div>');
    host.attachShadow({ mode: 'open' }).innerHTML = KINDS['inline SVG'](`interactive ${place}`);
    const events = listen(host.shadowRoot.firstChild, 'grab');
    await clickAt({ x: 20, y: 20 });
    expect(events.length).to.equal(0);
    await clickAt(polar(CENTRE, 70, 0));
    expect(events.length).to.equal(1);
  });
});

for (const tag of ['pivot-arm', 'spin-record']) {
  describe(`a round SVG that has turned in ${tag}`, () => {
    async function targetsOfClicks(attributes, css = '') {
      const page =
        await mount(`<div id="page"><style>${css}</style><${tag} id="host" paused angle="45" ${attributes}>
        <svg id="svg" viewBox="0 0 2 2" width="300" height="300"><circle id="shape" cx="1" cy="1" r="1"/></svg>
      </${tag}><button id="button" style="display: block; width: 300px; height: 50px"></button></div>`);
      const clicks = listen(page, 'click');
      await clickAt({ x: 150, y: 60 });
      await clickAt({ x: 150, y: 325 });
      return clicks.map(({ target }) => target.id);
    }

    it('leaves the button below it its clicks', async () =>
      expect(await targetsOfClicks('')).to.eql(['shape', 'button']));

    it('does so when it is interactive', async () =>
      expect((await targetsOfClicks('interactive'))[1]).to.equal('button'));

    it('takes none where the page has turned them off', async () =>
      expect(await targetsOfClicks('', '#host, #svg { pointer-events: none }')).to.eql(['page', 'button']));

    it('takes them all over its box where the page asks for that', async () =>
      expect(await targetsOfClicks('', '#svg { pointer-events: auto }')).to.eql(['shape', 'svg']));
  });

  it(`a round <img> that has turned in ${tag} takes no clicks in its corners`, async () => {
    await mount(`<${tag} paused angle="45"><img src="${handAsPng()}" width="300" style="border-radius: 50%"></${tag}>
      <button style="display: block; width: 300px; height: 50px"></button>`);
    expect(document.elementFromPoint(150, 325).localName).to.equal('button');
  });

  it(`the focus ring of a round knob in ${tag} is round`, async () => {
    await mount(`<input style="position: absolute; left: 300px">
      <${tag} interactive paused style="display: block; margin: 50px">
        <div style="width: 100px; height: 100px; border-radius: 50%; background: gray"></div>
      </${tag}>`).then((input) => input.focus());
    await press('Tab');
    const image = await screenshot();
    const inked = (from, to, degrees) =>
      Array.from({ length: to - from }, (_, step) =>
        colourAt(image, polar(CENTRE, from + step, degrees)),
      ).some(([red, , blue]) => blue - red > 30);
    for (let degrees = 0; degrees < 360; degrees += 15)
      expect([inked(49, 56, degrees), inked(58, 85, degrees)], `at ${degrees}°`).to.eql([true, false]);
  });
}
