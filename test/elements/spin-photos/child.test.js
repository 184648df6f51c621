import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { SpinPhotos } from '../../../src/elements/spin-photos/spin-photos.ts';
import { settle, until, useClock } from '../../support/clock.js';
import { change, devtools, mount, part } from '../../support/dom.js';
import { centreOf } from '../../support/geometry.js';
import { canvasOf, drawPhoto, loaded, shelve, shownPhoto, urlsOf } from '../../support/photos.js';
import { colourAt, differenceOf, dotPicture, screenshot } from '../../support/pixels.js';

const clock = useClock();

let four;
before(async () => (four = await shelve(4)));

const boxOf = (element) => element.getBoundingClientRect().toJSON();
const image = (css = '', src = urlsOf(four, 1)) =>
  `<img src="${src}" width="300" height="200" alt="A shoe" style="${css}">`;

function expectCanvasOver(child) {
  const [canvas, expected] = [canvasOf(child.closest('[frame]')), child].map(boxOf);
  for (const side of ['top', 'right', 'bottom', 'left'])
    expect(canvas[side], side).to.be.closeTo(expected[side], 0.1);
}

describe('an <img> child', () => {
  let tags = 0;
  for (const { css = '', own = '', around = '', wrap = (markup) => markup } of [
    {},
    { css: 'display: block' },
    { css: 'width: 210px; height: auto' },
    { css: 'display: block; margin: 10px auto' },
    { css: 'margin: 8px 20px; border: 5px solid; padding: 3px 12px; vertical-align: middle' },
    { css: 'box-sizing: border-box; width: 50%; height: auto; padding: 5%' },
    { css: 'display: block; width: 100%; height: 60%; object-fit: cover' },
    { css: 'max-height: 40%; width: auto' },
    { css: 'float: right; margin: 4px' },
    { css: 'position: absolute; inset: 0; width: 100%; height: 100%', around: 'position: relative' },
    { css: 'position: absolute; left: 50%; top: 50%; translate: -50% -50%', around: 'position: relative' },
    { css: 'position: fixed; right: 10px; top: 10px; z-index: 5' },
    { css: 'max-width: 100%; height: auto', around: 'display: flex; align-items: center' },
    { css: 'display: block; margin: 30px; clear: both', own: 'display: contents' },
    { around: 'display: grid; place-items: center' },
    { around: 'text-align: center; scale: 0.5' },
    { around: 'direction: rtl; zoom: 1.25' },
    { around: 'writing-mode: vertical-rl' },
    { own: 'width: 100px' },
    { css: 'width: 100%; height: auto', own: 'display: block; width: 200px; padding: 10px; border: solid' },
    { own: 'display: grid; place-items: center; height: 250px' },
    { css: 'margin: 10px', wrap: (markup) => `<picture>${markup}</picture>` },
  ]) {
    it(`leaves the page as it was, with "${css}" in "${own}" in "${around}"`, async () => {
      const tag = `late-photos-${++tags}`;
      const page = await mount(`<div style="width: 500px; height: 320px; line-height: 1.5; ${around}">Before
        <${tag} paused frame="3" src="${four}" style="${own}"> ${wrap(image(css))} </${tag}> <b>After</b></div>`);
      const [photos, child, after] = page.querySelectorAll(`${tag}, img, b`);
      await until(() => child.complete);
      const before = [child, after].map(boxOf);
      SpinPhotos.define(tag);
      await loaded(photos);
      expect([child, after].map(boxOf)).to.eql(before);
      expectCanvasOver(child);
      expect(await shownPhoto(child)).to.equal(3);
      expect(photos.shadowRoot.querySelector('[role=img]').ariaLabel).to.equal('A shoe');
      Object.assign(page.style, { width: '420px', marginTop: '25px' });
      expect(await shownPhoto(child)).to.equal(3);
      expectCanvasOver(child);
    });
  }

  const mountWith = async (child, attributes = `src="${four}"`) => {
    const photos = await mount(`<spin-photos paused frame="3" ${attributes}>${child}</spin-photos>`);
    await until(() => photos.querySelector('img').complete);
    return loaded(photos);
  };

  it('keeps its looks, and its own pixels do not show through', async () => {
    const draw = async (colour, x) => {
      const blob = await drawPhoto(200, 200, (context) => {
        context.fillStyle = colour;
        context.fillRect(x, 0, 100, 150);
      });
      return URL.createObjectURL(blob);
    };
    const [first, shown] = [await draw('red', 100), await draw('blue', 0)];
    const css = `width: 200px; height: 100px; object-fit: cover; object-position: bottom; background: gold;
      border: 6px solid; padding: 4px; box-shadow: 9px 9px teal; transition: all 9s`;
    const plain = await mount(image(css, shown));
    await plain.decode();
    const expected = await screenshot();
    plain.remove();
    const photos = await mountWith(image(css, first), `src="${shown}"`);
    expect([differenceOf(expected, await screenshot()), canvasOf(photos).width]).to.eql(['', 200]);
  });

  for (const [what, css] of Object.entries({
    none: '',
    inline: 'background: gold',
    block: 'display: block; opacity: 0.9',
  })) {
    it(`is ${what}, and an earlier badge stays over the photos, which take the pointer elsewhere`, async () => {
      const page = await mount(`<div style="position: relative">
        <b style="position: absolute; inset: 20px auto auto 20px; width: 30px; height: 30px; background: red"></b>
        <spin-photos interactive paused frame="3" src="${four}">${css && image(css)}</spin-photos></div>`);
      const [badge, photos] = page.children;
      await loaded(photos);
      const { x, y } = centreOf(badge);
      expect([colourAt(await screenshot(), { x, y }), await shownPhoto(canvasOf(photos))]).to.eql([
        [255, 0, 0],
        3,
      ]);
      expect([document.elementFromPoint(x, y), photos.shadowRoot.elementFromPoint(x + 90, y).role]).to.eql([
        badge,
        'slider',
      ]);
    });
  }

  it("has the background of the page's new theme", async () => {
    const page = await mount(`<div><style>img { background: white } .dark img { background: navy }</style>
      <spin-photos paused frame="3" src="${four}">${image('padding: 20px')}</spin-photos></div>`);
    const { x, y } = boxOf((await loaded(page.lastChild)).firstChild);
    document.documentElement.classList.add('dark');
    const seen = colourAt(await screenshot(), { x: x + 5, y: y + 5 });
    document.documentElement.classList.remove('dark');
    expect(seen).to.eql([0, 0, 128]);
  });

  it('shrinks in a box that scrolls, with no error', async () => {
    const page =
      await mount(`<div class="bars" style="width: 400px; overflow: auto"><style>.bars::-webkit-scrollbar { height: 15px }</style>
      <spin-photos paused frame="3" src="${four}">${image('width: 100%; height: auto')}</spin-photos></div>`);
    await loaded(page.lastChild);
    for (const width of [300, 200]) {
      page.style.width = `${width}px`;
      await clock.advance(20);
      await settle();
      expectCanvasOver(page.querySelector('img'));
    }
  });

  it('rounds the photos by its corners', async () => {
    const photos = await mountWith(image('display: block; border-radius: 50%'));
    const { x, y } = centreOf(photos.firstChild);
    expect(colourAt(await screenshot(), { x: x - 140, y: y - 90 })).to.eql([255, 255, 255]);
  });

  it('takes the photos along as it scrolls, hides and shows', async () => {
    const page = await mount(`<div style="height: 300px; overflow: auto"><p style="height: 80px"></p>
      <spin-photos paused frame="3" src="${four}">${image()}</spin-photos><p style="height: 900px"></p></div>`);
    const child = page.querySelector('img');
    await loaded(child.parentNode);
    page.scrollTop = 60;
    expectCanvasOver(child);
    child.hidden = true;
    await settle();
    await clock.advance(20);
    expect(boxOf(canvasOf(child.parentNode)).width).to.equal(0);
    child.hidden = false;
    expect(await shownPhoto(child)).to.equal(3);
    expectCanvasOver(child);
  });

  it('turns while it is in view, wherever the element is', async () => {
    const photos = await mount(
      `<spin-photos src="${four}" rpm="15">${image('position: absolute; top: 4000px')}</spin-photos>`,
    );
    photos.firstChild.scrollIntoView();
    await loaded(photos);
    await clock.advance(2000);
    expect(await shownPhoto(photos.firstChild)).to.equal(2);
  });

  it('makes way in print for the photo that shows', async function () {
    const photos = await mountWith(image('display: block; margin: auto'));
    await devtools(this, 'Emulation.setEmulatedMedia', { media: 'print' });
    await settle();
    const printed = [await shownPhoto(canvasOf(photos)), boxOf(canvasOf(photos)).width];
    await devtools(this, 'Emulation.setEmulatedMedia', { media: '' });
    await settle();
    expect(printed).to.eql([3, 300]);
    expectCanvasOver(photos.firstChild);
  });

  it('can be replaced or removed, and then shows as it did', async () => {
    const photos = await mountWith(image());
    const old = photos.firstChild;
    photos.innerHTML = image('width: 150px; height: 100px; margin: 20px');
    photos.after(old);
    await settle();
    expectCanvasOver(photos.firstChild);
    expect([await shownPhoto(photos.firstChild), await shownPhoto(old)]).to.eql([3, 0]);
    photos.replaceChildren();
    expect([await shownPhoto(photos), photos.offsetHeight]).to.eql([3, 400]);
  });

  it('does not keep the photos from showing if it is broken and has no size', async () => {
    const photos = await mountWith('<img alt="A" src="/media/none.png">');
    expect([await shownPhoto(photos), photos.offsetHeight]).to.eql([3, 400]);
  });

  it('does not come back for a later set that fails', async () => {
    const photos = await mountWith(image('', dotPicture(5, 5)));
    await change(photos, { src: '/media/none-{1..2}.png' });
    await loaded(photos);
    const { x, y, height } = boxOf(photos.firstChild);
    const corner = colourAt(await screenshot(), { x: x + 5, y: y + 5 });
    expect([part(photos, 'alt').textContent, height, corner]).to.eql(['A shoe', 200, [255, 255, 255]]);
  });

  it('keeps its box when it breaks along with the photos, and when those come back', async () => {
    const photos = await mountWith(image());
    const child = Object.assign(photos.firstChild, { src: '/media/none.png' });
    await change(photos, { src: '/media/none-{1..2}.png' });
    await until(() => child.complete);
    expect([part(await loaded(photos), 'alt').textContent, child.offsetHeight]).to.eql(['A shoe', 200]);
    await change(photos, { src: four });
    expect([await shownPhoto(canvasOf(await loaded(photos))), canvasOf(photos).width]).to.eql([3, 300]);
  });

  it('stays if no photo loads', async () => {
    const photos = await mountWith(image('', urlsOf(four, 3)[2]), 'src="/media/none-{1..2}.png"');
    expect([await shownPhoto(photos.firstChild), photos.firstChild.assignedSlot.ariaHidden]).to.eql([
      2,
      'false',
    ]);
  });
});
