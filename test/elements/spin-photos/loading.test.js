import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { settle, until, useClock } from '../../support/clock.js';
import { change, listen, mount, otherOrigin, part, typesOf, warnings } from '../../support/dom.js';
import { centreOf } from '../../support/geometry.js';
import {
  canvasOf,
  drawnPhoto,
  drawPhoto,
  loaded,
  mountPhotos,
  shelve,
  shownPhoto,
  urlsOf,
} from '../../support/photos.js';
import { colourAt, screenshot } from '../../support/pixels.js';
import { useStandIns } from '../../support/stand-ins.mjs';

const clock = useClock();
const replace = useStandIns();

let sixteen, asked, bitmaps;
before(async () => (sixteen = await shelve(16)));

beforeEach(() => {
  [asked, bitmaps] = [[], []];
  const { get, set } = Object.getOwnPropertyDescriptor(HTMLImageElement.prototype, 'src');
  const create = createImageBitmap.bind(window);
  replace(HTMLImageElement.prototype, 'src', {
    get,
    set(url) {
      if (url.includes('/shelf/')) asked.push(Number(/(\d+)\.png/.exec(url)[1]));
      set.call(this, url);
    },
  });
  const note = (bitmap) => (bitmaps.push(bitmap), bitmap);
  replace(window, 'createImageBitmap', { value: (...args) => create(...args).then(note) });
});

const keptWidths = () => bitmaps.map(({ width }) => width).filter(Boolean);
const untilKept = (widths) => until(() => `${keptWidths().sort()}` === `${widths}`, `bitmaps of ${widths}`);

/** The server keeps back each of these photos until it is let go. */
function holdBack(src, count, isHeld) {
  const key = Math.random();
  const frames = urlsOf(src, count).map((url, index) => (isHeld(index) ? `${url}?held=${key}` : url));
  return { frames, letGo: () => fetch(`/media/cut?key=${key}`) };
}

describe('photos', () => {
  it('load a few at a time from coarse to fine, and the nearest stands in', async () => {
    const { frames, letGo } = holdBack(sixteen, 16, (index) => index % 4);
    const photos = await mountPhotos('', 'interactive');
    const events = listen(photos, 'load', 'error');
    photos.frames = frames;
    await until(() => asked.length === 8);
    await clock.advance(100);
    expect([asked, photos.complete, photos.angle]).to.eql([[0, 8, 4, 12, 2, 6, 10, 14], false, 0]);
    expect(part(photos, 'progress').style.cssText).to.include('25%');
    await change(photos, { paused: true, frame: 11 });
    expect(await shownPhoto(photos)).to.equal(12);
    await letGo();
    await loaded(photos);
    expect([await shownPhoto(photos), typesOf(events), part(photos, 'progress')]).to.eql([
      11,
      ['load'],
      null,
    ]);
    expect([asked.length, warnings]).to.eql([16, []]);
  });

  it('far from the viewport load only the one that shows', async () => {
    const page = await mount(
      `<div style="padding-top: 5000px"><spin-photos paused frame="5" src="${sixteen}"></spin-photos></div>`,
    );
    const photos = page.firstChild;
    await untilKept([600]);
    await settle();
    expect([asked, photos.offsetWidth, photos.offsetHeight]).to.eql([[5], 600, 400]);
    photos.scrollIntoView();
    expect([await shownPhoto(await loaded(photos)), asked.length]).to.eql([5, 16]);
  });

  it('in a hidden box load once that shows', async () => {
    const page = await mount(
      `<div hidden><spin-photos paused frame="2" src="${sixteen}"></spin-photos></div>`,
    );
    await until(() => page.firstChild.shadowRoot.querySelector('img').complete);
    page.hidden = false;
    expect(await shownPhoto(await loaded(page.firstChild))).to.equal(2);
  });

  it('stand on the baseline as an image does', async () => {
    const line = await mount(`<p>Text <img src="${urlsOf(sixteen, 1)}" width="150">
      <spin-photos src="${sixteen}" style="width: 150px"></spin-photos>
      <spin-photos src="${sixteen}" style="width: 100px; height: 100px" interactive></spin-photos></p>`);
    for (const photos of line.querySelectorAll('spin-photos')) await loaded(photos);
    const [image, ...ours] = [...line.children].map((each) => each.getBoundingClientRect().bottom);
    expect([ours, line.offsetHeight < 120]).to.eql([[image, image], true]);
  });

  it('need no CORS', async () => {
    const photos = await loaded(await mountPhotos(otherOrigin(sixteen), 'paused'));
    await change(photos, { frame: 9 });
    expect([await shownPhoto(photos), warnings]).to.eql([9, []]);
  });

  it('that are missing warn once, and have a neighbour stand in, even the first', async () => {
    const photos = await loaded(await mountPhotos(await shelve(8, { missing: [0, 7] }), 'paused'));
    expect([await shownPhoto(photos), photos.offsetHeight]).to.eql([1, 200]);
    await change(photos, { frame: 7 });
    await clock.advance(1000);
    expect([await shownPhoto(photos), asked.length, warnings.length]).to.eql([6, 8, 1]);
    expect(warnings[0]).to.match(/in place of \S+\/0\.png, \S+\/7\.png$/);
  });

  for (const [when, bringAbout] of Object.entries({
    'as it turns': (photos) => clock.advance(6000).then(() => change(photos, { frame: 1 })),
    'on coming online': () => dispatchEvent(new Event('online')),
  })) {
    it(`that failed are tried again ${when}`, async () => {
      const src = await shelve(3);
      const frames = urlsOf(src, 3).map((url, index) => (index === 2 ? `${url}?busy=503` : url));
      const photos = await mountPhotos('', 'paused');
      await change(photos, { frames });
      await bringAbout(await loaded(photos));
      await untilKept([300, 300, 300]);
      await change(photos, { frame: 2 });
      expect([await shownPhoto(photos), warnings.length]).to.eql([2, 1]);
    });
  }

  it('do not wait long for a first one that hangs', async () => {
    const { frames, letGo } = holdBack(sixteen, 16, (index) => index === 0);
    const photos = await mountPhotos('', 'paused');
    await change(photos, { frames });
    await clock.advance(2900);
    expect(asked).to.eql([0]);
    await clock.advance(200);
    await untilKept(Array(15).fill(300));
    expect(await shownPhoto(photos)).to.equal(15);
    await letGo();
  });

  for (const [src, cause] of [
    ['/media/none-{1..9}.png', /could load no photo: \S+none-1\.png, .* and 6 more/],
    ['/media/none-{1..721}.png', /takes at most 720 photos/],
  ]) {
    it(`give way to alt, with an error, for ${src}`, async () => {
      const photos = await loaded(await mountPhotos(sixteen, 'interactive'));
      const events = listen(photos, 'load', 'error');
      await change(photos, { src, alt: '<b>A shoe' });
      await until(() => events[0]);
      expect([typesOf(events), await shownPhoto(photos), keptWidths()]).to.eql([['error'], undefined, []]);
      expect([part(photos, 'alt').textContent, part(photos, 'controls')]).to.eql(['<b>A shoe', null]);
      expect([events[0].message]).to.eql(warnings);
      expect(warnings[0]).to.match(cause);
    });
  }

  it('stay until the next set has come, which keeps the angle', async () => {
    const photos = await loaded(await mountPhotos(sixteen, 'paused frame="12"'));
    const { frames, letGo } = holdBack(await shelve(4, { blue: 255 }), 4, () => true);
    await change(photos, { frames });
    expect([await shownPhoto(photos), photos.offsetHeight, photos.complete]).to.eql([12, 200, false]);
    await letGo();
    expect(await shownPhoto(await loaded(photos))).to.equal(3);
    await change(photos, { frames: [...frames] });
    expect([asked.length, keptWidths().length]).to.eql([20, 4]);
  });
});

describe('pixels', () => {
  it('are kept for the size that is drawn, and loaded again only when that grows', async () => {
    const photos = await loaded(await mountPhotos(await shelve(3), 'paused'));
    const resize = async (width, kept) => {
      photos.style.width = `${width}px`;
      await settle();
      await clock.advance(200);
      await untilKept(Array(3).fill(kept));
      return [canvasOf(photos).width, asked.length];
    };
    expect(await resize(100, 100)).to.eql([100, 3]);
    expect(await resize(450, 450)).to.eql([450, 6]);
    expect(await resize(700, 600)).to.eql([600, 9]);
  });

  it('follow a zoom, and a pinch on the photo at rest', async () => {
    const photos = await loaded(
      await mount(
        `<spin-photos src="${await shelve(3)}" paused frame="1" style="width: 300px; zoom: 1.5"></spin-photos>`,
      ),
    );
    expect(keptWidths()).to.eql([450, 450, 450]);
    replace(VisualViewport.prototype, 'scale', { value: 3 });
    visualViewport.dispatchEvent(new Event('resize'));
    await clock.advance(200);
    await untilKept([450, 450, 600]);
    expect([canvasOf(photos).width, drawnPhoto(photos)]).to.eql([600, 1]);
  });

  it('are freed out of sight and off the page, but not by a move', async () => {
    const photos = await loaded(await mountPhotos(sixteen, 'paused frame="7"'));
    photos.parentNode.append(photos);
    await settle();
    expect([keptWidths().length, asked.length]).to.eql([16, 16]);
    photos.style.marginTop = '5000px';
    await settle();
    await clock.advance(31_000);
    expect([keptWidths(), drawnPhoto(photos)]).to.eql([[], 7]);
    photos.style.marginTop = '0';
    await untilKept(Array(16).fill(300));
    expect([asked[16], await shownPhoto(photos)]).to.eql([7, 7]);
    photos.remove();
    await settle();
    expect(keptWidths()).to.eql([]);
  });

  async function showOne(blob, width) {
    const photos = await mount(
      `<spin-photos src="${URL.createObjectURL(blob)}" style="width: ${width}px; margin: 30px"></spin-photos>`,
    );
    await loaded(photos);
    const [image, { x, y }] = [await screenshot(), centreOf(photos)];
    return (across, down = 0) => colourAt(image, { x: x + across, y: y + down });
  }

  const stripes = (width, every) =>
    drawPhoto(width, 200, (context) => {
      context.fillStyle = 'white';
      context.fillRect(0, 0, width, 200);
      context.fillStyle = 'black';
      for (let x = 0; x < width; x += every) context.fillRect(x, 0, 1, 200);
    });
  const spreadOf = (at) => {
    const reds = Array.from({ length: 100 }, (_, across) => at(across - 50)[0]);
    return Math.max(...reds) - Math.min(...reds);
  };

  it('are exact at the size of the photo', async () => {
    expect(spreadOf(await showOne(await stripes(300, 2), 300))).to.equal(255);
  });

  it('do not shimmer where a fine pattern is shrunk', async () => {
    expect(spreadOf(await showOne(await stripes(2000, 3), 370))).to.be.below(128);
  });

  it("are upright by a camera's orientation tag", async () => {
    const context = Object.assign(document.createElement('canvas'), { width: 800, height: 400 }).getContext(
      '2d',
    );
    context.fillStyle = 'white';
    context.fillRect(0, 0, 400, 400);
    const jpeg = await new Promise((resolve) => context.canvas.toBlob(resolve, 'image/jpeg'));
    const turnRight = 'ffe100224578696600004d4d002a00000008000101120003000000010006000000000000';
    const tag = Uint8Array.from(turnRight.match(/../g), (byte) => parseInt(byte, 16));
    const at = await showOne(new Blob([jpeg.slice(0, 2), tag, jpeg.slice(2)], { type: 'image/jpeg' }), 100);
    expect([at(40, -90)[0] > 240, at(-40, 90)[0] < 15]).to.eql([true, true]);
  });
});
