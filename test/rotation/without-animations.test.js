// What a screenshot shows once it has switched animations off, as Playwright's does.
import { expect } from '@open-wc/testing';
import '../../src/elements/index.ts';
import { settle, useClock } from '../support/clock.js';
import { change, listen, mount } from '../support/dom.js';
import { drawnAngle, expectAngle } from '../support/geometry.js';

function switchAnimationsOff({ shadowRoot }) {
  for (const animation of shadowRoot.getAnimations()) {
    if (Number.isFinite(animation.effect.getComputedTiming().endTime)) animation.finish();
    else animation.cancel();
  }
}

describe('with animations switched off,', () => {
  const clock = useClock();

  for (const attributes of ['', 'fps="15"', 'spin-up="2s"', 'vinyl="split" pivot="0 0"']) {
    it(`a record with ${attributes || 'nothing more'} is at its angle, however long it has turned`, async () => {
      const record = await mount(`<spin-record angle="25" ${attributes}></spin-record>`);
      await clock.advance(377);
      await change(record, { rpm: 45, label: 'Later' });
      await clock.advance(123);
      expect(Math.abs(record.angle - 25)).to.be.above(5);
      switchAnimationsOff(record);
      expectAngle(drawnAngle(record), 25);
    });
  }

  it('so is one that starts during the screenshot, of which the page hears nothing', async () => {
    const record = await mount('<spin-record angle="25" paused></spin-record>');
    const heardByPage = listen(record, 'animationstart');
    record.shadowRoot.addEventListener('animationstart', () => switchAnimationsOff(record));
    await change(record, { paused: false });
    await clock.advance(377);
    expect(Math.abs(record.angle - 25)).to.be.above(5);
    expectAngle(drawnAngle(record), 25);
    expect(heardByPage).to.eql([]);
  });

  it('so is one that has left the view', async () => {
    const record = await mount('<spin-record angle="25"></spin-record>');
    await clock.advance(377);
    record.style.marginTop = '3000px';
    await settle();
    expectAngle(drawnAngle(record), 25);
  });

  it('a record that brakes and an arm that swings are where they will end', async () => {
    const record = await mount(
      '<spin-record spin-down="9s" stop-at="70"></spin-record><pivot-arm rpm="1"></pivot-arm>',
    );
    await Promise.all([change(record, { paused: true }), change(record.nextSibling, { angle: 80 })]);
    await clock.advance(200);
    [record, record.nextSibling].forEach(switchAnimationsOff);
    expectAngle(drawnAngle(record), 70);
    expectAngle(drawnAngle(record.nextSibling), 80);
  });
});
