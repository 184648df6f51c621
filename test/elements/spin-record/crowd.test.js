import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { settle, until, useClock } from '../../support/clock.js';
import { imagesShown, mount, part } from '../../support/dom.js';
import { centreOf, drawnAngle, expectAngle, expectNear, polar } from '../../support/geometry.js';
import { dotPicture, findGreen, screenshot } from '../../support/pixels.js';

const RECORD = '<spin-record paused style="display: block"></spin-record>';

/** The last of a column of records, far out of view. */
const lastOfCrowd = (markup) => mount(RECORD.repeat(200) + markup, ':scope > :last-child');

describe('a record in a crowd', () => {
  const clock = useClock();

  it('has its size and name before it is in view, and no artwork', async () => {
    const record = await lastOfCrowd('<spin-record label="Last" style="width: 120px"></spin-record>');
    expect([record.offsetWidth, record.offsetHeight]).to.eql([120, 120]);
    expect(record.shadowRoot.querySelector('[role=img]').ariaLabel).to.equal('Last');
    expect(part(record, 'label')).to.equal(null);
  });

  it('is drawn at its angle when it comes into view', async () => {
    const record = await lastOfCrowd(
      `<spin-record paused angle="90" src="${dotPicture(80, 50)}"></spin-record>`,
    );
    record.scrollIntoView();
    await imagesShown(record);
    expectNear(findGreen(await screenshot()), polar(centreOf(record), 60, 90), 1);
  });

  it('turns when it comes into view', async () => {
    const record = await lastOfCrowd('<spin-record></spin-record>');
    record.scrollIntoView();
    await until(() => clock.animations.length);
    await clock.advance(450);
    expectAngle(drawnAngle(record), 90);
  });

  it('is drawn before the page is printed', async () => {
    const record = await lastOfCrowd('<spin-record paused angle="30" label="Last"></spin-record>');
    dispatchEvent(new Event('beforeprint'));
    expect(part(record, 'label').textContent).to.equal('Last');
    expectAngle(drawnAngle(record), 30);
  });

  it('takes the size of content that is put into it out of view', async () => {
    const record = await lastOfCrowd('<spin-record></spin-record>');
    record.innerHTML = '<div style="width: 40px; height: 30px"></div>';
    await settle();
    expect([record.offsetWidth, record.offsetHeight]).to.eql([40, 30]);
  });

  it('is drawn at once if it is among the first', async () => {
    const { parentNode } = await mount('<p></p>');
    parentNode.innerHTML = RECORD.repeat(200);
    await parentNode.lastChild.updateComplete;
    expect(part(parentNode.children[49], 'label').offsetWidth).to.equal(66);
  });
});
