import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { settle, useClock } from '../../support/clock.js';
import { change, mount } from '../../support/dom.js';
import { centreOf } from '../../support/geometry.js';
import { moveThrough, moveTo } from '../../support/input.js';

const AWAY = { x: 700, y: 500 };

describe('play-on="hover"', () => {
  const clock = useClock();
  beforeEach(() => moveTo(AWAY));

  it('turns only under the pointer, with its motor and its brake', async () => {
    const record = await mount('<spin-record play-on="hover" spin-up="1s" spin-down="1s"></spin-record>');
    const speeds = [record.velocity];
    for (const point of [centreOf(record), AWAY]) {
      await moveThrough(point);
      for (const ms of [500, 500]) await clock.advance(ms).then(() => speeds.push(record.velocity));
    }
    expect(speeds).to.eql([0, 100, 200, 100, 0]);
    await change(record, { playOn: null, spinUp: 0 });
    expect(record.velocity).to.equal(200);
  });

  for (const [tag, attribute] of [
    ['a', 'href="#"'],
    ['button', ''],
  ]) {
    it(`turns while the <${tag}> round it is hovered`, async () => {
      const words = await mount(
        `<${tag} ${attribute}><spin-record play-on="hover"></spin-record><b>Buy</b></${tag}>`,
        'b',
      );
      await moveThrough(centreOf(words));
      expect(words.previousSibling.velocity).to.equal(200);
      await moveThrough(AWAY);
      expect(words.previousSibling.velocity).to.equal(0);
    });

    it(`turns while the <${tag}> round it has the focus, unless it is paused`, async () => {
      const control = await mount(
        `<${tag} ${attribute}><span><spin-record play-on="hover"></spin-record></span></${tag}>`,
      );
      const record = control.querySelector('spin-record');
      control.focus();
      await settle();
      expect(record.velocity).to.equal(200);
      await change(record, { paused: true });
      expect(record.velocity).to.equal(0);
      await change(record, { paused: false });
      control.blur();
      await settle();
      expect(record.velocity).to.equal(0);
    });
  }
});
