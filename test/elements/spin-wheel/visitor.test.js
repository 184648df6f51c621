import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { settle, useClock } from '../../support/clock.js';
import { change, listen, part, typesOf } from '../../support/dom.js';
import { centreOf, expectAngle } from '../../support/geometry.js';
import { arc, clickAt, moveThrough, press, pressAt, release } from '../../support/input.js';
import { useStandIns } from '../../support/stand-ins.mjs';
import {
  announced,
  dragWheel,
  faceOf,
  mountWheel,
  onWheel,
  SPIN_MS,
  turnOf,
  watch,
  wedgeUnderMarker,
} from '../../support/wheel.js';

const clock = useClock();
const replace = useStandIns();

const ASKS = {
  'a click on the hub': (wheel) => clickAt(centreOf(wheel)),
  Enter: (wheel) => (wheel.focus(), press('Enter')),
  Space: (wheel) => (wheel.focus(), press(' ')),
  'a flick': (wheel) => dragWheel(clock, wheel, 90, 200),
};

for (const [name, ask] of Object.entries(ASKS)) {
  describe(name, () => {
    it('starts a spin that chance decides', async () => {
      replace(crypto, 'getRandomValues', { value: (array) => array.fill(2 ** 31) });
      const wheel = await mountWheel('interactive');
      const events = listen(wheel, 'beforespin', 'result');
      await ask(wheel);
      await clock.advance(SPIN_MS);
      expect([typesOf(events), announced(wheel), wedgeUnderMarker(wheel)]).to.eql([
        ['beforespin', 'result'],
        'blue',
        'blue',
      ]);
    });

    it("gives way to the page's winner, or to its refusal", async () => {
      const wheel = await mountWheel('interactive');
      const results = listen(wheel, 'result');
      wheel.addEventListener('beforespin', (event) => event.preventDefault(), { once: true });
      await ask(wheel);
      const left = turnOf(faceOf(wheel));
      await clock.advance(SPIN_MS);
      expect([results, turnOf(faceOf(wheel))]).to.eql([[], left]);
      wheel.addEventListener('beforespin', () => wheel.spin(Promise.resolve('cyan')));
      await ask(wheel);
      await clock.advance(SPIN_MS);
      expect(results.map(({ value }) => value)).to.eql(['cyan']);
    });

    it('does nothing to a wheel that is spinning, disabled or not interactive', async () => {
      const wheel = await mountWheel('interactive');
      const events = listen(wheel, 'beforespin');
      const spin = watch(wheel.spin('lime'));
      await ask(wheel);
      await clock.advance(SPIN_MS);
      for (const settings of [{ disabled: true }, { disabled: false, interactive: false }]) {
        await change(wheel, settings);
        await ask(wheel);
      }
      expect([events, spin.value, wedgeUnderMarker(wheel)]).to.eql([[], 'lime', 'lime']);
    });
  });
}

describe('a drag', () => {
  for (const way of [1, -1]) {
    it(`that ends in a flick spins it that way: ${way}`, async () => {
      const wheel = await mountWheel('interactive');
      await dragWheel(clock, wheel, way * 60, 200);
      await clock.advance(100);
      expectAngle(turnOf(faceOf(wheel)), way * (60 + 53.4), 0.5);
    });
  }

  it('that is slow turns it and flicks the marker, with steps and no result', async () => {
    const wheel = await mountWheel('interactive');
    wheel.spin('red');
    await clock.advance(SPIN_MS);
    const start = turnOf(faceOf(wheel));
    const events = listen(wheel, 'step', 'result', 'beforespin');
    await pressAt(onWheel(wheel, 90));
    await moveThrough(...arc(centreOf(wheel), 90, 0, 144));
    expect(turnOf(part(wheel, 'marker'))).to.be.below(-20);
    await clock.advance(200);
    await release();
    await clock.advance(SPIN_MS);
    expectAngle(turnOf(faceOf(wheel)), start + 144, 1);
    expect(events.map(({ type, value }) => `${type} ${value}`)).to.eql(['step cyan', 'step yellow']);
    expect([wheel.value, announced(wheel)]).to.eql(['yellow', '']);
  });

  it('loses the wheel to spin()', async () => {
    const wheel = await mountWheel('interactive');
    await pressAt(onWheel(wheel, 90));
    const spin = watch(wheel.spin('blue'));
    await moveThrough(...arc(centreOf(wheel), 90, 0, 60));
    await release();
    await clock.advance(SPIN_MS);
    expect([spin.value, wedgeUnderMarker(wheel)]).to.eql(['blue', 'blue']);
  });
});

describe('the hub', () => {
  it('keeps the focus through a spin, and leaves the arrow keys to the page', async () => {
    const wheel = await mountWheel('interactive');
    const keys = listen(wheel, 'keydown');
    wheel.focus();
    await press('ArrowDown');
    await press('Enter');
    expect(part(wheel, 'hub').getAttribute('aria-disabled')).to.equal('true');
    await clock.advance(SPIN_MS);
    expect([wheel.shadowRoot.activeElement, keys[0].defaultPrevented]).to.eql([part(wheel, 'hub'), false]);
  });

  it('is off while nothing can win', async () => {
    const wheel = await mountWheel('interactive', '');
    expect(part(wheel, 'hub').disabled).to.equal(true);
    wheel.append(new Option('A'));
    await settle();
    expect(part(wheel, 'hub').disabled).to.equal(false);
  });

  for (const [content, tag] of [
    ['<span slot="hub">Drehen</span>', 'button'],
    ['<button slot="hub">Go</button>', 'div'],
  ]) {
    it(`is one button, which spins, with ${content}`, async () => {
      const wheel = await mountWheel('interactive', `<option>A</option><option>B</option>${content}`);
      await clickAt(centreOf(wheel.lastChild));
      expect([part(wheel, 'hub').localName, wheel.spinning]).to.eql([tag, true]);
    });
  }
});
