import { expect } from '@open-wc/testing';
import '../../src/elements/index.ts';
import { until, useClock } from '../support/clock.js';
import { change, mount, warnings } from '../support/dom.js';
import { centreOf } from '../support/geometry.js';
import { colourAt, screenshot } from '../support/pixels.js';
import { useStandIns } from '../support/stand-ins.mjs';

const COLOURS = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 0],
  [0, 0, 0],
];

/** Five frames of one colour each. With `striped`, every other column of a frame is white. */
function stripOf({ width = 8, height = 8, sideways = false, striped = false } = {}) {
  const size = sideways ? { width: 5 * width, height } : { width, height: 5 * height };
  const context = Object.assign(document.createElement('canvas'), size).getContext('2d');
  COLOURS.forEach((colour, index) => {
    context.fillStyle = `rgb(${colour})`;
    context.fillRect(sideways ? index * width : 0, sideways ? 0 : index * height, width, height);
  });
  context.fillStyle = '#fff';
  for (let x = 1; striped && x < size.width; x += 2) context.fillRect(x, 0, 1, size.height);
  return context.canvas.toDataURL();
}

async function mountFilm(tag, attributes, src = stripOf()) {
  const element = await mount(`<${tag} src-frames="5" src="${src}" ${attributes}></${tag}>`);
  await until(() => element.shadowRoot.querySelector('canvas'));
  return element;
}

const isNear = (colour, other) => colour.every((value, index) => Math.abs(value - other[index]) <= 3);

async function frameShownBy(element) {
  const colour = colourAt(await screenshot(), centreOf(element));
  return COLOURS.findIndex((each) => isNear(each, colour));
}

/** The colours of all whole pixels in its box, but for a last row and column that the browser may round away. */
async function coloursIn(element) {
  const picture = await screenshot();
  const { left, top, right, bottom } = element.getBoundingClientRect();
  const colours = [];
  for (let y = Math.ceil(top); y < Math.floor(bottom); y++)
    for (let x = Math.ceil(left); x < Math.floor(right); x++) colours.push(colourAt(picture, { x, y }));
  return colours;
}

describe('a film strip', () => {
  const clock = useClock();
  const replace = useStandIns();

  for (const [renderer, rpm, frames] of [
    ['css', 12, [0, 1, 2, 3]],
    ['frames', -12, [0, 4, 3, 2]],
    ['matrix-filter', 12, [0, 1, 2, 3]],
  ]) {
    it(`spans a record's turn at ${rpm} rpm under ${renderer}, with no script running`, async () => {
      const record = await mountFilm('spin-record', `rpm="${rpm}" renderer="${renderer}"`);
      // The built-in label may have begun a frame stack before the image came.
      await clock.advance(0);
      expect(clock.pendingTimers).to.equal(0);
      const seen = [];
      for (const ms of [400, 200, 1800, 5200])
        await clock.advance(ms).then(async () => seen.push(await frameShownBy(record)));
      expect(seen).to.eql(frames);
    });
  }

  it('changes no more often than fps, and brakes to the frame of stop-at', async () => {
    const record = await mountFilm('spin-record', 'rpm="12" fps="0.6" stop-at="288"');
    await clock.advance(1500);
    expect(await frameShownBy(record)).to.equal(0);
    await clock.advance(300);
    expect(await frameShownBy(record)).to.equal(2);
    await change(record, { paused: true });
    await clock.advance(20_000);
    expect(await frameShownBy(record)).to.equal(4);
  });

  it("spans an arm's min to max with both ends, also in mid-swing, and a turn with wrap", async () => {
    const knob = await mountFilm(
      'pivot-arm',
      'value-min="0" value-max="4" value="0"',
      stripOf({ sideways: true }),
    );
    const seen = [await frameShownBy(knob)];
    for (const properties of [{ value: 1 }, { value: 4 }, { value: 0, swingTime: 1000 }]) {
      await change(knob, properties);
      await clock.advance(500);
      seen.push(await frameShownBy(knob));
    }
    await change(knob, { swingTime: 0, wrap: true, value: 3.9 });
    expect([...seen, await frameShownBy(knob)]).to.eql([0, 1, 4, 2, 0]);
  });

  it('is cut once for all the knobs that show it, and a new value measures and adds nothing', async () => {
    const src = stripOf({ width: 9, height: 9 });
    const knobs = [];
    const { drawImage } = CanvasRenderingContext2D.prototype;
    const calls = { cuts: 0, measurements: 0 };
    replace(CanvasRenderingContext2D.prototype, 'drawImage', {
      value(source, ...place) {
        if (source.localName === 'img') calls.cuts++;
        drawImage.call(this, source, ...place);
      },
    });
    for (let count = 0; count < 3; count++)
      knobs.push(await mountFilm('pivot-arm', 'value-min="0" value-max="4" value="0"', src));
    const canvases = () => knobs.map(({ shadowRoot }) => shadowRoot.querySelector('canvas'));
    const [before, { getComputedStyle }] = [canvases(), window];
    replace(window, 'getComputedStyle', {
      value: (element) => ++calls.measurements && getComputedStyle(element),
    });
    await Promise.all(knobs.map((knob) => change(knob, { value: 2 })));
    expect(calls).to.eql({ cuts: 2, measurements: 0 });
    expect(canvases()).to.have.ordered.members(before);
    for (const knob of knobs) expect(await frameShownBy(knob)).to.equal(2);
  });

  for (const sideways of [false, true]) {
    it(`${sideways ? 'on its side' : 'upright'} shows nothing of the next frame, at any size, moving or not`, async () => {
      const record = await mountFilm(
        'spin-record',
        'rpm="1" angle="72"',
        stripOf({ width: 40, height: 40, sideways }),
      );
      for (const [css, paused] of [
        ['width: 137.3px; margin: 10.4px', false],
        ['width: 23.6px', false],
        ['width: 31px; zoom: 1.25', true],
        ['width: 90px', true],
      ]) {
        record.style.cssText = css;
        await change(record, { paused });
        expect(
          (await coloursIn(record)).filter((colour) => !isNear(colour, COLOURS[1])),
          css,
        ).to.eql([]);
      }
    });
  }

  it('is sharp to the pixel, moving or not, and so is an SVG that is enlarged', async () => {
    const stripes = '<path d="M0 0h1v5H0z" fill="#fff"/><path d="M0 0h.5v5H0z"/>';
    const svg = `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="1" height="5">${stripes}</svg>`)}`;
    for (const [src, css] of [
      [stripOf({ width: 40, height: 40, striped: true }), 'width: 20px; zoom: 2'],
      [svg, 'width: 100px'],
    ]) {
      const record = await mountFilm(
        'spin-record',
        `rpm="1" angle="288" style="display: block; ${css}"`,
        src,
      );
      for (const paused of [false, true]) {
        await change(record, { paused });
        expect(
          (await coloursIn(record)).filter(([red]) => red > 8 && red < 247),
          css,
        ).to.eql([]);
      }
    }
  });

  it("gives the element one frame's shape, until it is a plain image again", async () => {
    const sizeOf = ({ offsetWidth, offsetHeight }) => [offsetWidth, offsetHeight];
    const src = stripOf({ width: 40, height: 20 });
    const [record, arm, natural, high] = [
      await mountFilm('spin-record', 'paused', src),
      await mountFilm('pivot-arm', '', src),
      await mountFilm('pivot-arm', 'style="width: auto"', src),
      await mountFilm('spin-record', 'paused style="height: 30px"', src),
    ];
    expect([record, arm, natural, high].map(sizeOf)).to.eql([
      [200, 100],
      [60, 30],
      [40, 20],
      [60, 30],
    ]);
    await Promise.all([record, arm].map((each) => change(each, { srcFrames: null })));
    expect([sizeOf(record), sizeOf(arm), arm.shadowRoot.querySelector('canvas'), warnings]).to.eql([
      [200, 200],
      [60, 150],
      null,
      [],
    ]);
  });

  it('warns once of a count that does not divide it, but not of one that is meant for the next image', async () => {
    const arm = await mountFilm('pivot-arm', '');
    await change(arm, { src: stripOf({ width: 9, height: 9 }), srcFrames: 3 });
    await until(() => arm.offsetHeight === 100);
    await change(arm, { srcFrames: 7 });
    await change(arm, { angle: 90 });
    expect(warnings).to.eql([
      '<pivot-arm> has src-frames="7", which does not divide an image that is 45 px high. Count its frames again.',
    ]);
  });
});
