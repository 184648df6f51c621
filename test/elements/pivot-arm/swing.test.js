import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { settle, until, useClock } from '../../support/clock.js';
import { change, imagesShown, listen, mount, part, useMotionPreference } from '../../support/dom.js';
import { centreOf, drawnAngle, expectAngle, expectNear, polar } from '../../support/geometry.js';
import { dotPicture, findGreen, screenshot } from '../../support/pixels.js';

describe('a pivoting arm', () => {
  const clock = useClock();
  const preferReducedMotion = useMotionPreference();

  it('swings the tonearm about its bearing, 230 mm from the stylus', async () => {
    const arm = await mount('<pivot-arm angle="30" style="width: 80px; margin-left: 200px"></pivot-arm>');
    const { x, y } = arm.getBoundingClientRect();
    expectNear(centreOf(part(arm, 'stylus')), polar({ x: x + 40, y: y + 70 }, 230, 120), 0.3);
  });

  it('turns a picture about its centre', async () => {
    const arm = await mount(
      `<pivot-arm angle="90" src="${dotPicture(90, 50)}" style="width: 100px"></pivot-arm>`,
    );
    await imagesShown(arm);
    expectNear(findGreen(await screenshot()), polar(centreOf(arm), 40, 90), 1);
  });

  it('is at a new angle at once without rpm', async () => {
    const arm = await mount('<pivot-arm></pivot-arm>');
    await change(arm, { angle: 50 });
    expectAngle(drawnAngle(arm), 50);
  });

  it('rests exactly on its target from `settle` on, whatever the clock does', async () => {
    const arm = await mount('<pivot-arm angle="100" swing-time="1s"></pivot-arm>');
    const events = listen(arm, 'settle');
    // A second after this time, less this time, rounds to under a second.
    await clock.advance(100.2);
    await change(arm, { angle: 0.1 });
    await clock.advance(1000);
    // The first frame after a stall is older than the time that stood in for it.
    clock.frameLagMs = 10;
    expect([events.map(({ angle }) => angle), arm.currentAngle, arm.velocity]).to.eql([[0.1], 0.1, 0]);
  });

  it('travels 5° from 275° to 280°, and then costs nothing', async () => {
    const arm = await mount('<pivot-arm angle="275" rpm="1"></pivot-arm>');
    expectAngle(drawnAngle(arm), 275);
    await change(arm, { angle: 280 });
    expect(arm.angle).to.equal(280);
    await clock.advance(500);
    expectAngle(drawnAngle(arm), 278);
    await clock.advance(500);
    expectAngle(drawnAngle(arm), 280);
    expect([arm.currentAngle, clock.pendingTimers, clock.animations.length]).to.eql([280, 0, 0]);
  });

  it('goes on from where it is to a new target, or at a new speed', async () => {
    const arm = await mount('<pivot-arm rpm="10"></pivot-arm>');
    await change(arm, { angle: 90 });
    await clock.advance(500);
    await change(arm, { angle: -90 });
    expectAngle(drawnAngle(arm), 30);
    await clock.advance(250);
    await change(arm, { rpm: 20 });
    await clock.advance(250);
    expectAngle(drawnAngle(arm), -15);
  });

  it('fires `settle` once when a swing at rpm ends, also at a new speed, and never for a jump', async () => {
    const arm = await mount('<pivot-arm rpm="10"></pivot-arm>');
    const events = listen(arm, 'settle');
    const anglesAfter = (ms) => clock.advance(ms).then(() => events.map(({ angle }) => angle));
    await change(arm, { angle: 60 });
    expect([await anglesAfter(990), await anglesAfter(20)]).to.eql([[], [60]]);
    await change(arm, { angle: 180 });
    await change(arm, { rpm: 40 });
    expect([await anglesAfter(490), await anglesAfter(20)]).to.eql([[60], [60, 180]]);
    await change(arm, { angle: 0, rpm: 0 });
    expect(await anglesAfter(3000)).to.eql([60, 180]);
  });

  it('swings in steps with fps', async () => {
    const arm = await mount('<pivot-arm rpm="10" fps="2"></pivot-arm>');
    await change(arm, { angle: 100 });
    await clock.advance(900);
    expectAngle(drawnAngle(arm), 30);
    await clock.advance(1200);
    expectAngle(drawnAngle(arm), 100);
  });

  it('stays within min and max, whichever is set first', async () => {
    const arm = await mount('<pivot-arm angle="100" max="45" min="-45"></pivot-arm>');
    expectAngle(drawnAngle(arm), 45);
    await change(arm, { max: 120 });
    expectAngle(drawnAngle(arm), 100);
  });

  it('does not swing under reduced motion', async () => {
    const arm = await mount('<pivot-arm rpm="1"></pivot-arm>');
    await preferReducedMotion(true);
    await change(arm, { angle: 40 });
    expectAngle(drawnAngle(arm), 40);
  });

  it('moves its shadow, and not its stylus, when lifted', async () => {
    const arm = await mount('<pivot-arm style="width: 80px"></pivot-arm>');
    await preferReducedMotion(true);
    const [shadow, stylus] = [centreOf(part(arm, 'shadow')), centreOf(part(arm, 'stylus'))];
    await change(arm, { lifted: true });
    await settle();
    expect(centreOf(part(arm, 'shadow')).x - shadow.x).to.be.above(2);
    expectNear(centreOf(part(arm, 'stylus')), stylus, 0);
  });

  it('keeps the tonearm and fires error when src fails', async () => {
    const arm = await mount('<pivot-arm></pivot-arm>');
    const errors = listen(arm, 'error');
    await change(arm, { src: 'data:,no' });
    await until(() => errors.length);
    expect(part(arm, 'stylus').getBoundingClientRect().width).to.be.above(0);
  });
});
