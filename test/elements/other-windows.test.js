// Elements that are moved to another window, as to a Picture-in-Picture one, whose opener is then hidden. A frame
// stands in for that window in every engine; test/slow/pages/picture-in-picture.test.mjs opens a real one.
import { expect } from '@open-wc/testing';
import '../../src/elements/index.ts';
import { timeOf } from '../../src/rotation/clock.ts';
import { settle, until } from '../support/clock.js';
import { change, listen, mount, part, setTabHidden } from '../support/dom.js';
import { centreOf, distance, drawnAngle, polar } from '../support/geometry.js';
import { moveThrough, pressAt, release } from '../support/input.js';
import { radiusAt, toneUrl, tracks } from '../support/player.js';
import { useFakeEngine } from '../support/use-fake-engine.js';

class SilentObserver {
  observe() {}
  unobserve() {}
  disconnect() {}
}

/** What a hidden tab has, at its worst. */
const ASLEEP = {
  requestAnimationFrame: () => 0,
  setTimeout: () => 0,
  setInterval: () => 0,
  IntersectionObserver: SilentObserver,
  ResizeObserver: SilentObserver,
};
const AWAKE = Object.fromEntries(Object.keys(ASLEEP).map((name) => [name, window[name]]));

useFakeEngine();

let frame;
let view;

beforeEach(async () => {
  frame = await mount(
    '<iframe src="/test/support/empty.html" style="position: fixed; inset: 0; width: 100%; height: 100%; border: 0"></iframe>',
  );
  await until(
    () => frame.contentDocument.URL.endsWith('empty.html') && frame.contentDocument.readyState === 'complete',
  );
  view = frame.contentWindow;
});

/** Moves all of `markup` there, and returns its first element. */
async function moveOut(markup, { hidesOpener = true } = {}) {
  const element = typeof markup === 'string' ? await mount(markup) : markup;
  await element.updateComplete;
  if (hidesOpener) {
    Object.assign(window, ASLEEP);
    setTabHidden(true);
  }
  view.document.body.append(...element.parentNode.children);
  await settle();
  return element;
}

const isTurning = async (readAngle) => {
  const seen = new Set();
  return until(() => seen.add(readAngle()).size > 3, 'it to turn');
};

describe('in another window, with its opener hidden', () => {
  afterEach(() => {
    Object.assign(window, AWAKE);
    setTabHidden(false);
  });

  for (const attributes of ['', 'renderer="matrix-filter"', 'renderer="frames" fps="30"']) {
    it(`a record turns: ${attributes || 'css'}`, async () => {
      const record = await moveOut(`<spin-record ${attributes}><b>Side A</b></spin-record>`);
      expect(await isTurning(() => drawnAngle(record))).to.equal(true);
    });
  }

  it('a record stops drawing when that window is hidden', async () => {
    const record = await moveOut('<spin-record></spin-record>', { hidesOpener: false });
    expect(part(record, 'label').getAnimations()).to.have.length(1);
    Object.defineProperty(view.document, 'hidden', { value: true });
    view.document.dispatchEvent(new Event('visibilitychange'));
    expect(part(record, 'label').getAnimations()).to.have.length(0);
  });

  it("a record follows that window's motion preference", async () => {
    const query = Object.assign(new EventTarget(), { matches: false });
    view.matchMedia = () => query;
    const record = await moveOut('<spin-record></spin-record>');
    Object.assign(query, { matches: true }).dispatchEvent(new Event('change'));
    await settle();
    expect(record.velocity).to.equal(0);
  });

  it('a record takes content that was made there', async () => {
    const record = await moveOut('<spin-record paused></spin-record>');
    record.append(Object.assign(view.document.createElement('canvas'), { width: 40, height: 40 }));
    await settle();
    expect(record.offsetWidth).to.equal(40);
  });

  it('an arm settles', async () => {
    const arm = await moveOut('<pivot-arm swing-time="50ms"></pivot-arm>');
    const events = listen(arm, 'settle');
    arm.angle = 40;
    expect((await until(() => events[0])).angle).to.equal(40);
  });

  it('a dial swings to its value', async () => {
    const dial = await moveOut('<pivot-dial max="100" swing-time="50ms"></pivot-dial>');
    dial.value = 40;
    await until(() => dial.shadowRoot.querySelector('[part="number"]').textContent === '40');
    expect(dial.ariaValueText).to.equal('40');
  });

  it('a wheel steps to its winner', async () => {
    const wheel = await moveOut('<spin-wheel rpm="900" spin-down="50ms"><option>A<option>B</spin-wheel>');
    const steps = listen(wheel, 'step');
    expect([await wheel.spin('B'), steps.at(-1).value]).to.eql(['B', 'B']);
  });

  it('an arm follows a record that changes its size', async () => {
    const record = await moveOut(`<spin-record id="disc" style="width: 30vw"></spin-record>
      <pivot-arm for="disc" progress="0.5" style="position: absolute; left: 290px; top: 0; width: 75px"></pivot-arm>`);
    const arm = record.nextElementSibling;
    const before = await until(() => arm.currentAngle);
    frame.style.width = '700px';
    await until(() => arm.currentAngle !== before);
    await settle();
    const share = distance(centreOf(part(arm, 'stylus')), centreOf(record)) / record.offsetWidth;
    // The middle of the music, on a disc of 301 mm.
    expect(share).to.be.closeTo(radiusAt(0.5) / 301, 0.005);
  });

  it("a deck's arm moves on", async () => {
    const deck = await moveOut('<record-deck playing duration="120"></record-deck>');
    await until(() => !part(deck, 'arm').lifted && part(deck, 'arm').currentAngle > 0);
    const landedAt = part(deck, 'arm').angle;
    await until(() => part(deck, 'arm').angle !== landedAt);
    expect(part(deck, 'arm').angle).to.be.above(landedAt);
  });

  it('a pixel viewer and a fitted box follow their sizes', async () => {
    const viewer = await moveOut(`<pixel-zoom style="width: 50vw"></pixel-zoom>
      <affine-box fit transform="scale(0.5)"><div style="width: 50vw; height: 10px"></div></affine-box>`);
    const widths = () => [
      viewer.shadowRoot.querySelector('canvas').width,
      viewer.nextElementSibling.offsetWidth,
    ];
    frame.style.width = '400px';
    await until(() => widths()[0] < 300 && widths()[1] < 150);
    expect(widths()).to.eql([200, 100]);
  });

  it("a player's strobe runs by that window's clock", async () => {
    const player = await moveOut(`<record-player src="${toneUrl(60)}" pitch="4"></record-player>`);
    await player.play();
    const drifts = await until(() => part(player, 'platter').getAnimations({ subtree: true })[0]);
    expect(drifts.timeline === view.document.timeline).to.equal(true);
  });

  it("a player's list draws the rows that come into view as it grows", async () => {
    const mounted = await mount(
      `<record-player tracklist preload="none">${tracks(...Array(200).fill(1))}</record-player>`,
    );
    await until(() => part(mounted, 'tracklist'));
    const list = part(await moveOut(mounted), 'tracklist');
    const before = list.children.length;
    const style = view.document.head.appendChild(view.document.createElement('style'));
    style.textContent = '::part(tracklist) { max-height: none; height: 2000px }';
    await until(() => list.children.length !== before);
    expect(list.children.length).to.be.above(2000 / list.querySelector('[part~=track]').offsetHeight);
  });
});

describe('in another window', () => {
  const moveOutAwake = (markup) => moveOut(markup, { hidesOpener: false });

  it('a held record has the speed of the pointer', async () => {
    const record = await moveOutAwake('<spin-record interactive paused></spin-record>');
    const speeds = [];
    record.addEventListener('input', (event) => speeds.push(event.velocity));
    const at = (degrees, type, age) => {
      const { x, y } = polar(centreOf(record), 80, degrees);
      const event = new view.PointerEvent(type, { clientX: x, clientY: y, bubbles: true, composed: true });
      Object.defineProperty(event, 'timeStamp', { value: 5000 - age });
      part(record, 'disc').dispatchEvent(event);
    };
    view.performance.now = () => 5000;
    at(0, 'pointerdown', 50);
    at(30, 'pointermove', 0);
    at(30, 'pointerup', 0);
    expect(speeds[0]).to.be.closeTo(600, 15);
  });

  it("a pointer's time is read on the script's clock, as scratching needs", async () => {
    const record = await moveOutAwake('<spin-record interactive paused></spin-record>');
    const presses = listen(record, 'pointerdown');
    const before = performance.now();
    await pressAt(centreOf(record));
    await release();
    // Clocks are rounded to a millisecond, and a driver's events are stamped by another process.
    expect(timeOf(presses[0])).to.be.within(before - 50, performance.now());
  });

  it('a record and a deck turn again when they are brought back from a window that has closed', async () => {
    const record = await moveOutAwake(
      '<spin-record renderer="matrix-filter"></spin-record><record-deck playing duration="60"></record-deck>',
    );
    const [deck, page] = [record.nextElementSibling, frame.parentNode];
    frame.remove();
    await settle();
    page.append(record, deck);
    await settle();
    expect(await isTurning(() => drawnAngle(record))).to.equal(true);
    expect(await isTurning(() => drawnAngle(part(deck, 'record')))).to.equal(true);
  });

  it('a sleeve is dragged onto a player', async () => {
    const sleeve = await moveOutAwake(
      `<record-sleeve src="${toneUrl(6)}" label="Dragged"></record-sleeve><record-player style="width: 400px"></record-player>`,
    );
    const player = sleeve.nextElementSibling;
    await pressAt(centreOf(part(sleeve, 'jacket')));
    await moveThrough(centreOf(part(player, 'arm')), centreOf(part(player, 'platter')));
    await release();
    expect((await until(() => player.record)).label).to.equal('Dragged');
  });

  it("a player reads a file of that window's, also once the window has gone", async () => {
    const player = await moveOutAwake('<record-player></record-player>');
    const bytes = await (await fetch('/media/tagged.flac')).arrayBuffer();
    expect(await player.loadRecord(new view.File([bytes], 'from there.flac'))).to.equal(true);
    frame.replaceWith(player);
    expect(await until(() => player.record.artist)).to.equal('Sine & Søn');
  });

  it('an arm settles though that window closes in mid-swing', async () => {
    const arm = await moveOutAwake('<pivot-arm swing-time="200ms"></pivot-arm>');
    const events = listen(arm, 'settle');
    await change(arm, { angle: 40 });
    frame.replaceWith(arm);
    expect((await until(() => events[0])).angle).to.equal(40);
  });
});
