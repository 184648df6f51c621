import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { settle, useClock } from '../../support/clock.js';
import { change, mount, setTabHidden, useMotionPreference } from '../../support/dom.js';
import { drawnAngle, expectAngle } from '../../support/geometry.js';

describe('a spinning record', () => {
  const clock = useClock();
  const preferReducedMotion = useMotionPreference();

  it('makes 100 turns in 180 s by default, with no script running', async () => {
    const record = await mount('<spin-record></spin-record>');
    expect(clock.pendingTimers).to.equal(0);
    await clock.advance(450);
    expectAngle(drawnAngle(record), 90);
    await clock.advance(179_550);
    expectAngle(drawnAngle(record), 0);
    expect(record.unwrappedAngle).to.be.closeTo(36_000, 1e-6);
    expect([clock.pendingTimers, clock.animations.length]).to.eql([0, 1]);
  });

  it('starts at its angle and turns anticlockwise at a negative rpm', async () => {
    const record = await mount('<spin-record rpm="-45" angle="30"></spin-record>');
    await clock.advance(500);
    expectAngle(drawnAngle(record), -105);
    expect(record.angle).to.be.closeTo(255, 1e-9);
    await change(record, { angle: 10 });
    await clock.advance(100);
    expectAngle(drawnAngle(record), -17);
  });

  for (const attributes of ['rpm="0"', 'paused']) {
    it(`holds still and costs nothing with ${attributes}`, async () => {
      const record = await mount(`<spin-record ${attributes} angle="40" fps="15"></spin-record>`);
      await clock.advance(700);
      expectAngle(drawnAngle(record), 40);
      expect([clock.pendingTimers, clock.animations.length]).to.eql([0, 0]);
    });
  }

  const changes = [
    { paused: true },
    { rpm: 78 },
    { rpm: -45 },
    { rpm: 0 },
    { fps: 15 },
    { pivot: 'top left' },
    { renderer: 'matrix-filter' },
    { spinUp: 0 },
  ];
  for (const [when, ms] of [
    ['in mid-ramp', 430],
    ['at speed', 2430],
  ]) {
    for (const properties of changes) {
      it(`does not jump on ${JSON.stringify(properties)} ${when}`, async () => {
        const record = await mount('<spin-record rpm="45" spin-up="1s" spin-down="1s"></spin-record>');
        await clock.advance(ms);
        const before = drawnAngle(record);
        await change(record, properties);
        expectAngle(drawnAngle(record), before, 0.1);
        await clock.advance(10);
        expectAngle(drawnAngle(record), before + 1.35, 1.45);
      });
    }
  }

  it('speeds up and brakes evenly, in the times given', async () => {
    const record = await mount('<spin-record rpm="60" spin-up="1s" spin-down="500ms"></spin-record>');
    await clock.advance(500);
    expectAngle(drawnAngle(record), 45);
    await clock.advance(750);
    expectAngle(drawnAngle(record), 270);
    record.pause();
    await clock.advance(2000);
    expectAngle(drawnAngle(record), 360);
    expect(clock.animations).to.eql([]);
    record.play();
    await clock.advance(500);
    expectAngle(drawnAngle(record), 45);
  });

  it('draws a ramp of many seconds', async () => {
    const record = await mount('<spin-record rpm="60" spin-up="20s"></spin-record>');
    await clock.advance(11_000);
    expectAngle(drawnAngle(record), 9 * 121);
  });

  it('runs on past the end of a ramp while the main thread is busy', async () => {
    const record = await mount('<spin-record rpm="60" spin-up="0.5s"></spin-record>');
    clock.showAnimations(performance.now() + 1400);
    expectAngle(drawnAngle(record), 90 + 0.9 * 360);
  });

  it('shows fewer pictures with fps, at the same rpm', async () => {
    const record = await mount('<spin-record rpm="78" fps="15"></spin-record>');
    const seen = new Set();
    for (let ms = 0; ms < 1500; ms += 10) {
      await clock.advance(10);
      seen.add(Math.round(drawnAngle(record) + 360) % 360);
    }
    expect(seen.size).to.equal(11);
    await clock.advance(58_510);
    expectAngle(drawnAngle(record), 0);
  });

  it('keeps to fps when a turn has room for under three pictures', async () => {
    const record = await mount('<spin-record rpm="1000" fps="15"></spin-record>');
    await clock.advance(80);
    expectAngle(drawnAngle(record), 400, 1);
    await clock.advance(40);
    expectAngle(drawnAngle(record), 400, 1);
  });

  it('keeps its angle when it is moved in the DOM', async () => {
    const record = await mount('<spin-record rpm="45"></spin-record><p></p>');
    await clock.advance(300);
    record.nextSibling.append(record);
    await record.updateComplete;
    expectAngle(drawnAngle(record), 81);
    await settle();
    await clock.advance(100);
    expectAngle(drawnAngle(record), 108);
  });

  const absences = {
    'off screen': [
      (record) => (record.style.marginTop = '5000px'),
      (record) => (record.style.marginTop = ''),
    ],
    'in a hidden tab': [() => setTabHidden(true), () => setTabHidden(false)],
    removed: [(record) => record.remove(), (record, parent) => parent.append(record)],
  };
  for (const [where, [leave, comeBack]] of Object.entries(absences)) {
    for (const renderer of ['css', 'matrix-filter']) {
      it(`costs nothing ${where}, and comes back on time (${renderer})`, async () => {
        const record = await mount(`<spin-record rpm="45" renderer="${renderer}"></spin-record>`);
        const parent = record.parentNode;
        leave(record);
        await settle();
        const idle = [clock.pendingTimers, clock.animations.length];
        await clock.advance(10_100);
        comeBack(record, parent);
        await settle();
        expect(idle).to.eql([0, 0]);
        expectAngle(drawnAngle(record), 2727);
      });
    }
  }

  it('follows prefers-reduced-motion live, unless motion is "always"', async () => {
    const record = await mount(
      '<spin-record rpm="45" spin-down="1s"></spin-record><spin-record rpm="45" motion="always"></spin-record>',
    );
    await clock.advance(100);
    await preferReducedMotion(true);
    await clock.advance(100);
    expectAngle(drawnAngle(record), 27);
    expectAngle(drawnAngle(record.nextSibling), 54);
    await preferReducedMotion(false);
    await clock.advance(100);
    expectAngle(drawnAngle(record), 54);
  });
});
