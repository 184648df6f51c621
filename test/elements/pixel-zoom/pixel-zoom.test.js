import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { zoomPixels } from '../../../src/math/index.ts';
import { until } from '../../support/clock.js';
import { change, listen, mount, otherOrigin } from '../../support/dom.js';
import { moveThrough, press, pressAt, release } from '../../support/input.js';
import { colourAt, screenshot } from '../../support/pixels.js';

/** Every pixel has a colour of its own. */
const SOURCE = new ImageData(64, 48);
for (let index = 0; index < 64 * 48; index++)
  SOURCE.data.set([(index % 64) * 4, (index >> 6) * 5, (index * 97) % 256, 255], 4 * index);

function urlOf(pixels, side) {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: side ?? pixels.width,
    height: side ?? pixels.height,
  });
  canvas.getContext('2d').putImageData(pixels, canvas.width - pixels.width, canvas.height - pixels.height);
  return canvas.toDataURL();
}

const canvasOf = (viewer) => viewer.shadowRoot.querySelector('canvas');

async function mountViewer(attributes, src = urlOf(SOURCE)) {
  const viewer = await mount(
    `<pixel-zoom ${attributes} src="${src}" style="display: block; width: 200px; height: 120px"></pixel-zoom>`,
  );
  await until(async () => colourAt(await screenshot(), { x: 3, y: 3 })[0] < 200, 'the picture');
  return viewer;
}

/** The screen must hold exactly what `zoomPixels` makes of the source, from the source point `x`, `y`. */
async function expectExact(cell, x, y, { width, height } = { width: 200, height: 120 }) {
  const [screen, zoomed] = [await screenshot(), zoomPixels(SOURCE, cell)];
  let wrong = 0;
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const expected = colourAt(zoomed, { x: x * cell + column, y: y * cell + row });
      if (`${colourAt(screen, { x: column, y: row })}` !== `${expected}`) wrong++;
    }
  }
  expect(wrong, 'wrong pixels').to.equal(0);
}

describe('a pixel zoom', () => {
  for (const zoom of [4, 7, 33]) {
    it(`shows what zoomPixels makes at zoom ${zoom}`, async () => {
      await mountViewer(`zoom="${zoom}" x="5" y="3"`);
      await expectExact(zoom, 5, 3);
    });
  }

  it('draws only its own size of a 4096 px picture at zoom 64', async () => {
    const viewer = await mountViewer('zoom="64" x="4042" y="4058"', urlOf(SOURCE, 4096));
    await expectExact(64, 10, 10);
    expect([canvasOf(viewer).width, canvasOf(viewer).height]).to.eql([200, 120]);
  });

  it('pans by drag and by keys, and stops at the edges', async () => {
    const viewer = await mountViewer('zoom="8"');
    await pressAt({ x: 150, y: 100 });
    await moveThrough({ x: 130, y: 60 });
    await release();
    await expectExact(8, 2.5, 5);
    await press('ArrowRight');
    await press('ArrowUp');
    await press('ArrowUp');
    expect([viewer.x, viewer.y]).to.eql([6.5, 0]);
    // Or the keyboard's marker would cover some pixels.
    viewer.blur();
    await change(viewer, { x: 1000 });
    await expectExact(8, 39, 0);
  });

  it('zooms about the pointer by Ctrl+wheel, and about the centre by keys', async () => {
    const viewer = await mountViewer('zoom="8" x="10" y="10"');
    const wheel = (ctrlKey) =>
      canvasOf(viewer).dispatchEvent(
        new WheelEvent('wheel', {
          ctrlKey,
          deltaY: -100,
          clientX: 160,
          clientY: 80,
          bubbles: true,
          cancelable: true,
        }),
      );
    expect([wheel(false), wheel(true)], 'whether the page may scroll').to.eql([true, false]);
    await expectExact(16, 20, 15);
    viewer.focus();
    await press('-');
    expect([viewer.zoom, viewer.x, viewer.y]).to.eql([8, 13.75, 11.25]);
  });

  it('draws a grid', async () => {
    await mountViewer('zoom="10" grid');
    const screen = await screenshot();
    const [onLine, inside] = [colourAt(screen, { x: 10, y: 5 }), colourAt(screen, { x: 11, y: 5 })];
    expect([inside, onLine[0] > 60]).to.eql([[4, 0, 97], true]);
  });

  it('tells of the pixel under the pointer and its colour', async () => {
    const events = listen(await mountViewer('zoom="8" x="5" y="3"'), 'pixel');
    await moveThrough({ x: 20, y: 36 });
    expect({ ...(await until(() => events.at(-1))) }).to.deep.include({
      x: 7,
      y: 7,
      color: [...colourAt(SOURCE, { x: 7, y: 7 }), 255],
    });
  });

  it('reads by the keyboard, as far as any corner, and marks and says the pixel', async () => {
    const viewer = await mountViewer('zoom="8" x="30" y="3"');
    const events = listen(viewer, 'pixel');
    const readAfter = async (...keys) => {
      const count = events.length;
      for (const key of keys)
        await (key.shiftKey ? viewer.dispatchEvent(new KeyboardEvent('keydown', key)) : press(key));
      await until(() => events.length > count);
      return [events.at(-1).x, events.at(-1).y];
    };
    viewer.insertAdjacentHTML('beforebegin', '<input style="position: absolute; top: 200px">');
    viewer.previousSibling.focus();
    expect(await readAfter('Tab')).to.eql([42, 10]);
    expect([await readAfter({ key: 'ArrowRight', shiftKey: true }), viewer.x]).to.eql([[43, 10], 30]);
    expect(await readAfter('ArrowRight')).to.eql([47, 10]);
    await readAfter(...Array(5).fill('ArrowRight'), ...Array(3).fill('ArrowUp'));
    const corner = [...colourAt(SOURCE, { x: 63, y: 0 }), 255];
    await until(() => events.at(-1).y === 0);
    expect({ ...events.at(-1) }).to.deep.include({ x: 63, y: 0, color: corner });
    expect(viewer.shadowRoot.querySelector('[role=status]').textContent).to.equal(
      `63, 0: ${corner.join(', ')}`,
    );
    const screen = await screenshot();
    expect([colourAt(screen, { x: 191, y: 4 }), colourAt(screen, { x: 196, y: 4 })]).to.eql([
      [255, 255, 255],
      corner.slice(0, 3),
    ]);
    await change(viewer, { x: 0, y: 20 });
    await until(() => events.at(-1).y !== 0);
    expect({ ...events.at(-1) }).to.include({ x: 12, y: 27 });
  });

  it('tells the colour that the file holds, whatever its gamma', async () => {
    const events = listen(await mountViewer('', '/media/gamma.png'), 'pixel');
    await moveThrough({ x: 20, y: 36 });
    expect((await until(() => events.at(-1))).color).to.eql([163, 19, 65, 255]);
  });

  it('has exact squares, and finds the pixel under the pointer, inside CSS zoom', async () => {
    const viewer = await mountViewer('zoom="8" x="5" y="3"');
    viewer.parentNode.style.zoom = 1.5;
    await expectExact(12, 5, 3, { width: 300, height: 180 });
    viewer.style.margin = '40px';
    const events = listen(viewer, 'pixel');
    await moveThrough({ x: 60 + 250, y: 60 + 150 });
    expect({ ...events.at(-1) }).to.include({ x: 25, y: 15 });
  });

  it('shows a cross-origin picture, without colours', async () => {
    const events = listen(await mountViewer('', otherOrigin('/media/green.png')), 'pixel');
    await moveThrough({ x: 20, y: 36 });
    expect({ ...(await until(() => events.at(-1))) }).to.include({ x: 2, y: 4, color: null });
    expect(colourAt(await screenshot(), { x: 20, y: 36 })[1]).to.be.above(250);
  });
});
