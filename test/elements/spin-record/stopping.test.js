import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { settle, useClock } from '../../support/clock.js';
import { change, listen, mount, part, useMotionPreference } from '../../support/dom.js';
import { centreOf, drawnAngle, expectAngle, polar } from '../../support/geometry.js';
import { clickAt, fling, press } from '../../support/input.js';

describe('a record that comes to rest', () => {
  const clock = useClock();
  const preferReducedMotion = useMotionPreference();

  async function mountWheel(attributes) {
    const wheel = await mount(
      `<spin-record ${attributes}><div style="width: 200px; height: 200px"></div></spin-record>`,
    );
    return [wheel, listen(wheel, 'settle')];
  }

  for (const renderer of ['css', 'frames', 'matrix-filter']) {
    for (const rpm of [45, -45]) {
      it(`brakes to stop-at from ${rpm} rpm under ${renderer}, never backwards, and settles once`, async () => {
        const [wheel, events] = await mountWheel(
          `renderer="${renderer}" rpm="${rpm}" spin-down="2s" stop-at="33.3"`,
        );
        await clock.advance(3210);
        await change(wheel, { paused: true });
        expect(wheel.velocity).to.be.closeTo(6 * rpm, 1e-6);
        for (let ms = 0, before = drawnAngle(wheel); ms < 5000; ms += 100) {
          if (ms < 2000) expect(events).to.eql([]);
          await clock.advance(100);
          const turned = (Math.sign(rpm) * (drawnAngle(wheel) - before) + 360.01) % 360;
          expect(turned).to.be.below(45);
          before = drawnAngle(wheel);
        }
        expectAngle(drawnAngle(wheel), 33.3);
        expect([wheel.angle, wheel.velocity, events.length, clock.pendingTimers]).to.eql([33.3, 0, 1, 0]);
      });
    }
  }

  it('brakes on the compositor, with no script for each frame', async () => {
    const [wheel] = await mountWheel('spin-down="4s" stop-at="0"');
    await change(wheel, { paused: true });
    for (let timer = 0; timer < 9; timer++) await clock.next();
    expect([wheel.velocity, clock.pendingTimers]).to.eql([0, 0]);
  });

  it('takes a stop-at that comes while it brakes, and a new angle, but not one that comes at rest', async () => {
    const [wheel, events] = await mountWheel('spin-down="2s"');
    await change(wheel, { paused: true });
    await clock.advance(1000);
    await change(wheel, { stopAt: 200 });
    expect(wheel.velocity).to.be.closeTo(100, 1e-6);
    await clock.advance(500);
    await change(wheel, { angle: 10, label: 'Wheel' });
    await clock.advance(9000);
    await change(wheel, { stopAt: 20 });
    await clock.advance(9000);
    expect([wheel.angle, events.length]).to.eql([200, 1]);
  });

  it('makes a whole spin of a play and a pause in one task', async () => {
    const [wheel, events] = await mountWheel('paused rpm="120" spin-down="4s" stop-at="90"');
    wheel.play();
    wheel.pause();
    await clock.advance(6000);
    expect(events.map(({ angle }) => angle)).to.eql([4 * 360 + 90]);
  });

  it('rests on the nearest step after a pause, a flick, a drop or a key', async () => {
    const [wheel, events] = await mountWheel('interactive spin-down="1s" stop-at="10" stop-step="45"');
    const restAfter = async (act) => {
      await act();
      await clock.advance(3000);
      return Math.round(drawnAngle(wheel) + 360) % 360;
    };
    // It would have gone 100°, then 480°, then 120°.
    expect(await restAfter(() => wheel.pause())).to.equal(100);
    expect(await restAfter(() => fling(clock, wheel))).to.equal(235);
    expect(await restAfter(() => fling(clock, wheel, 60, 150))).to.equal(10);
    wheel.focus();
    const seen = [];
    for (const key of ['ArrowLeft', 'Home', 'End']) seen.push(await restAfter(() => press(key)));
    expect([seen, events.length]).to.eql([[325, 10, 325], 3]);
  });

  it('slows by its friction, for as long as that takes', async () => {
    const [wheel, events] = await mountWheel('interactive paused friction="100"');
    await fling(clock, wheel);
    await clock.advance(5000);
    expect([Math.round(wheel.velocity), events.length]).to.eql([100, 0]);
    await clock.advance(1100);
    expect(events).to.have.length(1);
    // WebKit gives a pointer in whole pixels.
    expect(events[0].angle).to.be.closeTo(120 + 1800, 5);
  });

  it('settles without a stop too, but not at the start, on a click, or when it is started again first', async () => {
    const [wheel, events] = await mountWheel('interactive paused spin-down="1s"');
    await clickAt(polar(centreOf(wheel), 80, 0));
    for (const paused of [false, true, false]) {
      await change(wheel, { paused });
      await clock.advance(500);
    }
    await clock.advance(5000);
    expect(events.length).to.equal(0);
    await change(wheel, { rpm: 0 });
    await clock.advance(5000);
    await change(wheel, { paused: true });
    await clock.advance(5000);
    expect(events.length).to.equal(1);
  });

  it('settles out of sight, on time', async () => {
    const [wheel, events] = await mountWheel(
      'spin-down="3.6s" stop-at="0" angle="1" style="margin-top: 5000px"',
    );
    await change(wheel, { paused: true });
    await clock.advance(7100);
    expect(events.length).to.equal(0);
    await clock.advance(100);
    wheel.scrollIntoView();
    await settle();
    expect([events.length, Math.round(drawnAngle(wheel))]).to.eql([1, 0]);
  });

  it('is there at once under reduced motion', async () => {
    const [wheel, events] = await mountWheel('spin-down="5s" stop-at="120"');
    await preferReducedMotion(true);
    await clock.advance(100);
    expect([wheel.angle, events.length]).to.eql([0, 0]);
    await change(wheel, { paused: true });
    await clock.advance(0);
    expectAngle(drawnAngle(wheel), 120);
    expect(events.length).to.equal(1);
  });

  it("is no event of a deck's", async () => {
    const deck = await mount('<record-deck playing duration="100" label="A"></record-deck>');
    const [inside, outside] = [part(deck, 'record'), deck].map((each) => listen(each, 'settle'));
    await clock.advance(2000);
    await change(deck, { playing: false });
    await clock.advance(5000);
    expect([inside.length, outside.length]).to.eql([1, 0]);
  });
});
