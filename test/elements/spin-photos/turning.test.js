import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { settle, useClock } from '../../support/clock.js';
import { change, listen, part, typesOf, useMotionPreference } from '../../support/dom.js';
import { centreOf } from '../../support/geometry.js';
import { clickAt, fakePointer, moveThrough, moveTo, press, pressAt, release } from '../../support/input.js';
import { drawnPhoto, loaded, mountPhotos, shelve } from '../../support/photos.js';

const clock = useClock();
const setReduced = useMotionPreference();

const sets = {};
before(async () => Object.assign(sets, { 6: await shelve(6), 24: await shelve(24) }));

const show = async (attributes, count = 24) => loaded(await mountPhotos(sets[count], attributes));
const stageOf = (photos) => photos.shadowRoot.querySelector('.stage');
const beside = (photos, across, down = 0) => ({
  x: centreOf(photos).x + across,
  y: centreOf(photos).y + down,
});
const pressButton = (photos, title) =>
  clickAt(centreOf(photos.shadowRoot.querySelector(`[title="${title}"]`)));

describe('by itself it turns', () => {
  for (const [attributes, expected] of [
    ['', [1, 2, 4, 5]],
    ['rpm="-12"', [22, 19, 17, 14]],
    ['reverse frame="3"', [2, 1, 23, 22]],
    ['angle="90" fps="0.6"', [6, 6, 6, 10]],
  ]) {
    it(`through ${expected} with "${attributes}"`, async () => {
      const photos = await show(attributes);
      const seen = [];
      while (seen.length < 4) {
        await clock.advance(500);
        seen.push(drawnPhoto(photos));
      }
      expect(seen).to.eql(expected);
    });
  }

  it('at the exact speed, and wakes only for a new photo', async () => {
    const photos = await show('rpm="5"', 6);
    const start = performance.now();
    const changes = [];
    for (let wake = 0; wake < 8; wake++) {
      await clock.next();
      changes[drawnPhoto(photos)] ??= performance.now() - start;
    }
    [1000, 3000, 5000].forEach((ms, index) => expect(changes[index + 1]).to.be.within(ms, ms + 33));
    expect(photos.angle).to.be.closeTo(0.03 * (performance.now() - start), 1e-6);
  });

  it('not off screen, where it keeps time', async () => {
    const photos = await show('');
    photos.style.marginTop = '5000px';
    await settle();
    await clock.advance(2500);
    expect(drawnPhoto(photos)).to.equal(0);
    photos.style.marginTop = '0';
    await settle();
    expect(drawnPhoto(photos)).to.equal(6);
  });

  it('under reduced motion only once the visitor presses Play', async () => {
    const photos = await show('interactive');
    await setReduced(true);
    await clock.advance(2500);
    expect([drawnPhoto(photos), clock.pendingTimers]).to.eql([0, 0]);
    await pressButton(photos, 'Play');
    await clock.advance(2500);
    expect(drawnPhoto(photos)).to.equal(6);
  });

  it('with play-on only under the pointer', async () => {
    await moveTo({ x: 1, y: 1 });
    const photos = await show('play-on="hover"');
    await clock.advance(2500);
    await moveThrough(centreOf(photos));
    await clock.advance(2500);
    expect(drawnPhoto(photos)).to.equal(6);
  });
});

describe('a drag', () => {
  for (const [count, attributes, frame] of [
    [24, '', 4],
    [6, '', 1],
    [24, 'reverse', 20],
  ]) {
    it(`over a third of the width turns ${count} photos by 60°, and stops the motor: ${attributes}`, async () => {
      const photos = await show(`interactive ${attributes}`, count);
      const events = listen(photos, 'grab', 'release', 'change');
      await pressAt(beside(photos, -50));
      await moveThrough(beside(photos, 0, -40), beside(photos, 50, 30));
      await clock.advance(200);
      await release();
      await clock.advance(5000);
      expect(photos.angle).to.be.closeTo(60, 0.01);
      expect([drawnPhoto(photos), photos.frame, photos.paused]).to.eql([frame, frame, true]);
      expect([typesOf(events), document.activeElement]).to.eql([['grab', 'release', 'change'], photos]);
    });
  }

  it('coasts after a flick, by its friction', async () => {
    const photos = await show('interactive friction="300"');
    const settles = listen(photos, 'settle');
    fakePointer(stageOf(photos), 'pointerdown', beside(photos, 0));
    for (let move = 1; move <= 10; move++) {
      await clock.advance(20);
      fakePointer(photos, 'pointermove', beside(photos, -10 * move));
    }
    fakePointer(photos, 'pointerup', beside(photos, -100));
    await clock.advance(2000);
    expect(settles.map(({ angle }) => Math.round(angle))).to.eql([-210]);
    expect(drawnPhoto(photos)).to.equal(10);
  });

  it('does nothing without interactive', async () => {
    const photos = await show('paused');
    await pressAt(beside(photos, -50));
    await moveThrough(beside(photos, 50));
    await release();
    expect([photos.angle, part(photos, 'controls'), stageOf(photos).role]).to.eql([0, null, 'img']);
  });
});

describe('without dragging', () => {
  it('keys step it, and screen readers hear the angle', async () => {
    const photos = await show('interactive');
    photos.focus();
    const seen = [];
    for (const key of ['ArrowLeft', 'ArrowRight', 'ArrowRight', 'PageUp', 'End', 'Home', 'ArrowUp']) {
      await press(key);
      await clock.advance(1000);
      seen.push(drawnPhoto(photos));
    }
    expect(seen).to.eql([23, 0, 1, 3, 23, 0, 1]);
    const { role, ariaLabel, ariaValueText } = stageOf(photos);
    expect([role, ariaLabel, ariaValueText]).to.eql(['slider', 'Test', '15°']);
  });

  it("buttons turn, pause and start it, in the page's words", async () => {
    const photos = await show('interactive');
    await change(photos, { strings: { left: 'Links' } });
    const seen = [];
    for (const title of ['Pause', 'Turn right', 'Play', 'Links']) {
      await pressButton(photos, title);
      await clock.advance(1250);
      seen.push(drawnPhoto(photos));
    }
    expect(seen).to.eql([0, 2, 5, 3]);
  });

  it('the mouse wheel is left to the page', async () => {
    const photos = await show('interactive paused');
    photos.focus();
    const wheel = new WheelEvent('wheel', { deltaY: 200, cancelable: true, bubbles: true, composed: true });
    expect([stageOf(photos).dispatchEvent(wheel), photos.frame]).to.eql([true, 0]);
  });
});
