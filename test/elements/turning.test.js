import { expect } from '@open-wc/testing';
import '../../src/elements/index.ts';
import { settle } from '../support/clock.js';
import { change, devtools, listen, mount, typesOf } from '../support/dom.js';
import { centreOf, drawnAngle, expectAngle, expectNear, polar } from '../support/geometry.js';
import { arc, fakePointer, moveThrough, press, pressAt, release } from '../support/input.js';
import { findGreen, screenshot } from '../support/pixels.js';

const GESTURE = ['grab', 'input', 'release', 'change'];
const knob = (attributes = '') => `<pivot-arm interactive ${attributes} style="margin: 150px 250px">
  <div style="position: relative; width: 160px; height: 160px; background: gray">
    <i style="position: absolute; left: 137px; top: 77px; padding: 3px; background: lime"></i>
  </div></pivot-arm>`;

/** A knob with the pointer down 60 px to the right of its centre. */
async function grabbed(attributes) {
  const arm = await mount(knob(attributes));
  const [centre, events] = [centreOf(arm), listen(arm, ...GESTURE)];
  await pressAt(polar(centre, 60, 0));
  return { arm, centre, events };
}

describe('the grabbed point stays under the pointer', () => {
  const surroundings = {
    translated: 'transform: translate(30px, -20px)',
    'rotated and unevenly scaled': 'transform: rotate(35deg) scale(1.3, 0.7)',
    mirrored: 'transform: scaleX(-1)',
    'with single properties': 'rotate: -50deg; scale: 0.8 -1.2; translate: 10px 10px',
    zoomed: 'zoom: 1.25',
    'zoomed and scrolled': 'zoom: 1.25; margin: 720px 0 2000px',
    scrolled: 'margin: 900px 0 2000px',
  };
  for (const [name, style] of Object.entries(surroundings)) {
    it(`${name}, through a shadow root, about an odd pivot`, async () => {
      const host = await mount(`<div>${knob('pivot="30% 70%" angle="20"')}</div>`);
      host.attachShadow({ mode: 'open' }).innerHTML =
        `<div style="width: 660px; ${style}"><slot></slot></div>`;
      if (name.includes('scrolled')) scrollTo(0, 900);
      const arm = host.firstChild;
      // Read off the screen, since WebKit's rectangles are in other units under zoom.
      const markOnScreen = async () => findGreen(await screenshot());
      const path = [];
      for (const angle of [70, 130, 190, 20]) {
        await change(arm, { angle });
        path.push(await markOnScreen());
      }
      await pressAt(path.pop());
      for (const point of path) {
        await moveThrough(point);
        expectNear(await markOnScreen(), point, 2);
      }
      await release();
      expect(arm.angle).to.be.closeTo(190, 2);
    });
  }
});

describe('a turning gesture', () => {
  it('adds up turns, and tells of them in order', async () => {
    const { arm, centre, events } = await grabbed();
    await moveThrough(...arc(centre, 60, 0, 450));
    await release();
    expect(arm.angle).to.be.closeTo(450, 1);
    expect(typesOf(events).join(' ')).to.match(/^grab (input )+release change$/);
    events.slice(1).forEach(({ angle }, index) => expect(angle - events[index].angle).to.be.within(0, 62));
  });

  it('fires nothing for a property, and no change for a click', async () => {
    const { arm, events } = await grabbed();
    await release();
    await change(arm, { angle: 30 });
    expect(typesOf(events)).to.eql(['grab', 'release']);
  });

  it('stays at its stop until the pointer comes back', async () => {
    const { arm, centre } = await grabbed('min="-30" max="60"');
    await moveThrough(...arc(centre, 60, 0, 345));
    expectAngle(drawnAngle(arm), 60);
    await moveThrough(...arc(centre, 60, 345, 30));
    expectAngle(drawnAngle(arm), 30, 1);
  });

  it('moves in steps', async () => {
    const { arm, centre } = await grabbed('min="0" step="15"');
    await moveThrough(polar(centre, 60, 41));
    expect(arm.angle).to.equal(45);
  });

  it('is not flung by passing over the pivot', async () => {
    const { arm, centre } = await grabbed();
    await moveThrough(
      { x: centre.x + 2, y: centre.y + 1 },
      { x: centre.x - 2, y: centre.y + 1 },
      polar(centre, 60, 180),
      polar(centre, 60, 2),
    );
    expect(arm.angle).to.be.closeTo(0, 3);
  });

  it('goes back to its start on Escape', async () => {
    const { arm, centre, events } = await grabbed('angle="10"');
    await moveThrough(polar(centre, 60, 50));
    await press('Escape');
    await moveThrough(polar(centre, 60, 80));
    await release();
    expectAngle(drawnAngle(arm), 10);
    expect(typesOf(events)).to.eql(['grab', 'input', 'input', 'release']);
  });

  it('ends when the left button comes up, though the right one is down', async () => {
    // The events that all three engines send. WebKit's driver cannot get a second button up again.
    const arm = await mount(knob());
    const [centre, events, handle] = [centreOf(arm), listen(arm, ...GESTURE), arm.firstElementChild];
    fakePointer(handle, 'pointerdown', polar(centre, 60, 0), { button: 0, buttons: 1 });
    fakePointer(handle, 'pointermove', polar(centre, 60, 30), { button: 2, buttons: 3 });
    fakePointer(handle, 'pointermove', polar(centre, 60, 30), { button: 0, buttons: 2 });
    fakePointer(handle, 'pointermove', polar(centre, 60, 80), { button: -1, buttons: 2 });
    expect(typesOf(events)).to.eql(GESTURE);
    expect(arm.angle).to.be.closeTo(30, 1);
  });

  const interruptions = { removal: (arm) => arm.remove(), disabling: (arm) => (arm.disabled = true) };
  for (const [name, interrupt] of Object.entries(interruptions)) {
    it(`ends cleanly on ${name}`, async () => {
      const { arm, centre, events } = await grabbed();
      await moveThrough(polar(centre, 60, 30));
      interrupt(arm);
      await moveThrough(polar(centre, 60, 60));
      await release();
      expect(arm.angle).to.be.closeTo(30, 1);
      expect(typesOf(events)).to.eql(GESTURE);
    });
  }

  it('ignores the right button and a second finger, and ends on pointercancel', async () => {
    const arm = await mount(knob());
    const [centre, events, handle] = [centreOf(arm), listen(arm, ...GESTURE), arm.firstElementChild];
    fakePointer(handle, 'pointerdown', polar(centre, 60, 0), { button: 2 });
    expect(events).to.eql([]);
    fakePointer(handle, 'pointerdown', polar(centre, 60, 0));
    for (const type of ['pointerdown', 'pointermove', 'pointerup'])
      fakePointer(handle, type, polar(centre, 60, 90), { pointerId: 78 });
    fakePointer(handle, 'pointermove', polar(centre, 60, 20));
    fakePointer(handle, 'pointercancel', centre);
    fakePointer(handle, 'pointermove', polar(centre, 60, 50));
    expect(arm.angle).to.be.closeTo(20, 1);
    expect(typesOf(events)).to.eql(GESTURE);
  });

  it('drags under a finger on the tonearm, and scrolls under one beside it', async function () {
    const arm = await mount(
      '<pivot-arm interactive style="width: 120px; margin: 0 200px 3000px"></pivot-arm>',
    );
    const swipe = async (x, y, dx, dy) => {
      for (let step = 0; step <= 6; step++) {
        const touchPoints = step < 6 ? [{ x: x + step * dx, y: y + step * dy }] : [];
        await devtools(this, 'Input.dispatchTouchEvent', {
          type: step ? (step < 6 ? 'touchMove' : 'touchEnd') : 'touchStart',
          touchPoints,
        });
        await settle();
      }
    };
    await swipe(260, 440, -20, -15);
    const turned = arm.angle;
    expect([turned > 15, scrollY]).to.eql([true, 0]);
    await swipe(310, 450, 0, -20);
    expect([arm.angle, scrollY > 0]).to.eql([turned, true]);
  });
});
