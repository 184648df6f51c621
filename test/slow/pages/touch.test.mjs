// A phone's finger on the elements, in Chromium's touch emulation.
import assert from 'node:assert/strict';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { availableEngines } from '../../../scripts/browsers/find.mjs';
import { launchChromium, newPage } from '../../../scripts/browsers/launch.mjs';
import { PLACES, script, write } from '../../support/hosts.mjs';
import { locate, until } from '../../support/site.mjs';

describe('a finger at 390 px', { skip: !(await availableEngines()).includes('chromium') }, () => {
  let browser, page, devtools;
  before(async () => (browser = await launchChromium()));
  // After a pinch, Chromium sends no touches to the later pages of that tab.
  beforeEach(async () => {
    page = await newPage(browser);
    await page.setViewport({ width: 390, height: 700, isMobile: true, hasTouch: true });
    devtools = await page.createCDPSession();
  });
  afterEach(() => page.close());
  after(() => browser.close());

  async function show(
    css = '',
    markup = '<record-player src="/media/tone-60.wav" volume="0.3"></record-player>',
  ) {
    await page.goto(
      PLACES.served +
        write(`<meta name="viewport" content="width=device-width">${script('dist/turntable-elements.min.js')}
          <style>body { padding: 250px 0 2000px } ${css}</style>${markup}`),
    );
    await until(page, () => document.body.firstElementChild.duration ?? true);
    // The page's clock for a resting finger is ours, so that a slow machine cannot make a swipe a rest.
    await page.evaluate(() => {
      const { setTimeout } = window;
      addEventListener(
        'pointerdown',
        () => (window.setTimeout = (callback) => ((window.rest = callback), 0)),
        true,
      );
      addEventListener('pointerdown', () => (window.setTimeout = setTimeout));
      return new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    });
  }

  const touch = (type, ...touchPoints) => devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
  const rest = () => page.evaluate(() => window.rest());

  /** Lands, does `first`, goes along each leg in small steps, and lifts. */
  async function stroke({ x, y }, legs, first) {
    await touch('touchStart', { x, y });
    await first?.();
    for (const [across, down] of legs) {
      for (let step = 0; step < 10; step++) {
        [x, y] = [x + across / 10, y + down / 10];
        await touch('touchMove', { x, y });
      }
    }
    // Without a fling.
    await sleep(150);
    await touch('touchEnd');
  }

  const state = () =>
    page.evaluate(() => {
      const { currentTime, paused, pitch, volume } = document.querySelector('record-player');
      return { scrolled: scrollY > 50, moved: currentTime > 0, paused, pitch, volume };
    });
  const UNTOUCHED = { scrolled: false, moved: false, paused: true, pitch: 0, volume: 0.3 };
  const find = (name) => locate(page, 'record-player', name);
  /** On the left, where a stroke upwards turns it forwards. */
  async function groove() {
    const { x, y, width } = await find('record');
    return { x: x - width / 3, y };
  }

  for (const [name, findPlace] of Object.entries({
    record: groove,
    arm: () => find('arm').then(({ x, y }) => ({ x, y: y - 20 })),
    'pitch slider': () => find('pitch'),
    'volume slider': () => find('volume'),
    'start button': () => find('start'),
  })) {
    it(`scrolls the page from the ${name}, and changes nothing`, async () => {
      await show();
      await stroke(await findPlace(), [[4, -150]]);
      assert.deepEqual(await state(), { ...UNTOUCHED, scrolled: true });
    });
  }

  for (const [how, css, legs, first] of [
    ['rests first', '', [[0, -80]], rest],
    [
      'moves sideways first',
      '',
      [
        [14, 0],
        [0, -80],
      ],
    ],
    [
      'has touch-action: none on the part',
      '::part(record), ::part(pitch) { touch-action: none }',
      [[0, -80]],
    ],
  ]) {
    it(`turns the record if it ${how}`, async () => {
      await show(css);
      await stroke(await groove(), legs, first);
      assert.deepEqual(
        [await state(), await page.evaluate(() => scrollY)],
        [{ ...UNTOUCHED, moved: true }, 0],
      );
    });

    it(`moves the pitch slider if it ${how}`, async () => {
      await show(css);
      await stroke(await find('pitch'), legs, first);
      assert.deepEqual([await state(), await page.evaluate(() => scrollY)], [{ ...UNTOUCHED, pitch: 8 }, 0]);
    });
  }

  it('moves the volume slider sideways, and so does a mouse beside the touch screen', async () => {
    await show();
    const slider = await find('volume');
    await stroke(slider, [[-60, 3]]);
    assert.deepEqual(await state(), { ...UNTOUCHED, volume: 0 });
    await page.mouse.click(slider.x, slider.y);
    await page.keyboard.press('ArrowRight');
    assert.deepEqual(await state(), { ...UNTOUCHED, volume: 0.55 });
  });

  it('drops the needle with a tap, and sets the pitch with one', async () => {
    await show();
    const [place, slider] = [await groove(), await find('pitch')];
    // The slider is 140 mm long on a deck of 374 px to 450 mm, less its knob of 14 px.
    for (const point of [place, { x: slider.x, y: slider.y - 25.6 }]) {
      const timestamp = Date.now() / 1000;
      await devtools.send('Input.dispatchTouchEvent', {
        type: 'touchStart',
        touchPoints: [point],
        timestamp,
      });
      await devtools.send('Input.dispatchTouchEvent', {
        type: 'touchEnd',
        touchPoints: [],
        timestamp: timestamp + 0.05,
      });
    }
    assert.deepEqual(await state(), { ...UNTOUCHED, moved: true, paused: false, pitch: 4 });
  });

  const FACE = '<div style="width: 200px; height: 200px"></div>';
  const UP = [[0, -60]];
  const LEFT = [[-60, 0]];
  const STILL_PAGE = 'body { padding: 100px 0 0 }';
  const inPanel = (size) =>
    `${STILL_PAGE} #panel { overflow: auto; width: 300px; height: 300px } #room { ${size} }`;

  for (const tag of ['pivot-arm', 'spin-record']) {
    for (const [what, css, legs, expected, first] of [
      ['scrolls the page with a swipe up', '', UP, 'scrolled'],
      ['is turned by a swipe across', '', LEFT, 'turned'],
      ['is turned by a finger that rests first', '', UP, 'turned', rest],
      ['is turned at once under touch-action: none', '#it { touch-action: none }', UP, 'turned'],
      ['is turned at once on a page that is short', STILL_PAGE, UP, 'turned'],
      ['is turned at once on a page that is locked', 'html { overflow: hidden }', UP, 'turned'],
      ['scrolls a panel up', inPanel('height: 900px'), UP, 'scrolled'],
      ['scrolls a row sideways', inPanel('width: 900px'), LEFT, 'scrolled'],
      ['is turned by a swipe up in that row', inPanel('width: 900px'), UP, 'turned'],
    ]) {
      it(`<${tag}> ${what}`, async () => {
        await show(
          css,
          `<div id="panel"><div id="room"><${tag} id="it" interactive paused>${FACE}</${tag}></div></div>`,
        );
        const { x, y } = await locate(page, tag);
        await page.evaluate(() => {
          window.heard = [];
          for (const type of ['grab', 'touchmove'])
            document.addEventListener(type, () => window.heard.push(type));
        });
        await stroke({ x: x + 60, y: y + 60 }, legs, first);
        const seen = await page.evaluate(() => {
          const { it, panel, heard } = window;
          return {
            turned: it.angle !== 0,
            scrolled: scrollY + panel.scrollTop + panel.scrollLeft > 0,
            heard,
          };
        });
        assert.deepEqual([seen.turned, seen.scrolled], [expected === 'turned', expected === 'scrolled']);
        // A carousel would slide by the moves.
        if (expected === 'turned') assert.deepEqual(seen.heard, ['grab']);
        else assert.ok(!seen.heard.includes('grab'));
      });
    }
  }

  it('sets a dial by a tap on its ring, and scrolls the page by a swipe from there', async () => {
    await show('', '<pivot-dial id="it" interactive value="0" style="width: 200px"></pivot-dial>');
    const state = () => page.evaluate(() => [window.it.value, scrollY > 0]);
    const { x, y } = await locate(page, '#it');
    await stroke({ x, y: y - 88 }, []);
    assert.deepEqual(await state(), ['50', false]);
    await stroke({ x: x + 88, y }, UP);
    assert.deepEqual(await state(), ['50', true]);
  });

  it("drags a dial's handle at once, even the way that the page scrolls", async () => {
    await show('', '<pivot-dial id="it" interactive value="83" style="width: 200px"></pivot-dial>');
    await stroke(await locate(page, '#it', 'pointer'), UP);
    assert.deepEqual(await page.evaluate(() => [window.it.value < 75, scrollY]), [true, 0]);
  });

  it('spins a wheel by a tap on its hub, and scrolls the page by a swipe over it', async () => {
    const wheel =
      '<spin-wheel id="it" interactive spin-down="100s" style="width: 200px"><option>A<option>B</spin-wheel>';
    await show('', wheel);
    const state = () => page.evaluate(() => [window.it.spinning, scrollY > 0]);
    const { x, y } = await locate(page, '#it');
    await stroke({ x: x + 60, y }, UP);
    assert.deepEqual(await state(), [false, true]);
    await show('', wheel);
    await stroke({ x, y }, []);
    assert.deepEqual(await until(page, () => window.it.spinning), true);
  });

  it('turns photos sideways, and scrolls past them even after a rest', async () => {
    await show(
      '',
      '<spin-photos id="it" interactive paused src="photo.jpg?{1..36}" style="width: 360px"></spin-photos>',
    );
    await until(page, () => window.it.complete);
    const state = () => page.evaluate(() => [window.it.frame, scrollY > 0]);
    await page.evaluate(() => void (window.it.friction = 1e9));
    const middle = await locate(page, '#it');
    await stroke(middle, [[100, 0]]);
    assert.deepEqual(await state(), [5, false]);
    await stroke(middle, UP, () => page.evaluate(() => window.rest?.()));
    assert.deepEqual(await state(), [5, true]);
  });

  it('scrolls the page from a knob in a frame', async () => {
    const inner = write(
      `${script('dist/turntable-elements.min.js')}<body style="margin: 0"><pivot-arm interactive>${FACE}</pivot-arm>`,
    );
    await show('', `<iframe src="${inner}" width="220" height="220"></iframe>`);
    await page.frames()[1].evaluate(() => void (window.setTimeout = () => 0));
    const { x, y } = await locate(page, 'iframe');
    await stroke({ x: x + 60, y: y + 60 }, UP);
    const angle = await page.frames()[1].$eval('pivot-arm', (arm) => arm.angle);
    assert.deepEqual([angle, await page.evaluate(() => scrollY > 0)], [0, true]);
  });

  const rowOf = (attributes, css) =>
    `<div id="row" style="display: flex; ${css}">${`<record-sleeve ${attributes}></record-sleeve>`.repeat(2)}</div><record-player style="width: 280px"></record-player>`;
  const SCROLLING = 'width: 250px; overflow: auto';
  const PLAYS = 'src="/media/tone-60.wav"';
  const outcome = () =>
    page.evaluate(() => [
      document.querySelector('#row').scrollLeft > 20,
      !!document.querySelector('record-player').record,
    ]);

  for (const attributes of ['href="#"', PLAYS]) {
    it(`scrolls a row of sleeves with ${attributes}`, async () => {
      await show('', rowOf(attributes, SCROLLING));
      await stroke(await locate(page, 'record-sleeve', 'jacket'), [[-70, 0]]);
      assert.deepEqual(await outcome(), [true, false]);
    });
  }

  it('carries a disc down out of a row that scrolls, and any way out of one that does not', async () => {
    for (const [css, legs] of [
      [
        SCROLLING,
        [
          [0, 250],
          [60, 0],
        ],
      ],
      [
        '',
        [
          [60, 0],
          [0, 250],
        ],
      ],
    ]) {
      await show('', rowOf(PLAYS, css));
      await stroke(await locate(page, 'record-sleeve', 'jacket'), legs);
      assert.deepEqual(await outcome(), [false, true]);
    }
  });

  it('zooms <pixel-zoom> by a pinch, about the point between the fingers', async () => {
    await show('', '<pixel-zoom src="photo.jpg" zoom="8" x="10" y="10" style="width: 200px"></pixel-zoom>');
    await until(page, () => {
      const canvas = document.querySelector('pixel-zoom').shadowRoot.querySelector('canvas');
      return canvas.getContext('2d').getImageData(0, 0, 1, 1).data[3];
    });
    const { x, y } = await locate(page, 'pixel-zoom');
    const fingers = (spread) => [-1, 1].map((side) => ({ id: side + 1, x: x + side * spread, y }));
    await touch('touchStart', ...fingers(30));
    for (const spread of [45, 60]) await touch('touchMove', ...fingers(spread));
    await touch('touchEnd');
    await page.evaluate(() => new Promise(requestAnimationFrame));
    const [zoom, left] = await page.$eval('pixel-zoom', ({ zoom, x }) => [zoom, x]);
    assert.equal(zoom, 16);
    assert.ok(Math.abs(left + 100 / 16 - (10 + 100 / 8)) < 0.1, left);
  });
});
