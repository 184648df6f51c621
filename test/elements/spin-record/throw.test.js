import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { useClock } from '../../support/clock.js';
import { listen, mount, part, typesOf } from '../../support/dom.js';
import { centreOf, drawnAngle, expectAngle, polar } from '../../support/geometry.js';
import { arc, fling, moveThrough, press, pressAt, release } from '../../support/input.js';

describe('an interactive record', () => {
  const clock = useClock();

  it('stops under the hand, follows it, and takes up its speed again', async () => {
    const record = await mount('<spin-record interactive rpm="45"></spin-record>');
    const centre = centreOf(record);
    await clock.advance(100);
    await pressAt(polar(centre, 80, 0));
    await clock.advance(1000);
    expectAngle(drawnAngle(record), 27);
    await moveThrough(...arc(centre, 80, 0, -420));
    expect(record.unwrappedAngle).to.be.closeTo(-393, 1);
    expectAngle(drawnAngle(record), -393, 1);
    await release();
    await clock.advance(5000);
    const before = drawnAngle(record);
    await clock.advance(100);
    expectAngle(drawnAngle(record), before + 27);
  });

  it('has its label on a layer of its own only while it is held', async () => {
    const record = await mount('<spin-record interactive paused label="Jog"></spin-record>');
    const layer = () => getComputedStyle(part(record, 'label')).willChange;
    await pressAt(polar(centreOf(record), 80, 0));
    expect(layer()).to.equal('transform');
    await release();
    expect(layer()).to.equal('auto');
  });

  for (const rate of [30, 60, 240]) {
    it(`leaves the hand at its speed and coasts the same way with ${rate} moves a second`, async () => {
      const record = await mount('<spin-record interactive paused></spin-record>');
      const events = listen(record, 'release');
      await fling(clock, record, rate);
      expect(events[0].velocity).to.be.closeTo(600, 3);
      await clock.advance(10);
      expectAngle(drawnAngle(record), 126, 0.3);
      await clock.advance(3000);
      expectAngle(drawnAngle(record), 120 + 360, 4);
      expect(record.velocity).to.equal(0);
    });
  }

  it('is not thrown by a hand that has come to rest', async () => {
    const record = await mount('<spin-record interactive paused></spin-record>');
    await fling(clock, record, 60, 150);
    await clock.advance(1000);
    expectAngle(drawnAngle(record), 120, 0.2);
  });

  it('is nudged by the arrow keys', async () => {
    const record = await mount('<spin-record interactive paused label="Jog"></spin-record>');
    const events = listen(record, 'input', 'change');
    record.focus();
    await press('ArrowLeft');
    expectAngle(drawnAngle(record), -5);
    expect([typesOf(events), events[0].angle, record.ariaValueText, record.ariaLabel]).to.eql([
      ['input', 'change'],
      -5,
      '355°',
      'Jog',
    ]);
  });
});
