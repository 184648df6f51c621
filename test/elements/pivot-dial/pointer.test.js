import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { settle, useClock } from '../../support/clock.js';
import { mountDial, numberOf, onTrack, radiusOf } from '../../support/dial.js';
import { change, listen, part, typesOf } from '../../support/dom.js';
import { centreOf } from '../../support/geometry.js';
import { arc, clickAt, moveThrough, press, pressAt, release } from '../../support/input.js';

useClock();

/** A value is 10° from the next. */
const SLIDER = 'interactive min="0" max="27" value="3"';
const angleOf = (value) => 10 * value - 135;
const alongTrack = (dial, from, to) =>
  moveThrough(...arc(centreOf(dial), radiusOf(dial), from - 90, to - 90));

describe('a click on the track', () => {
  // Each at another place, or two tests' clicks could make a double one.
  for (const [more, value] of [
    ['', 8],
    ['drag="linear"', 11],
    ['appearance="knob"', 14],
    ['appearance="knob" drag="linear"', 17],
    ['appearance="needle"', 23],
  ]) {
    it(`sets the value of a dial with ${more || 'no more attributes'}`, async () => {
      const dial = await mountDial(`${SLIDER} ${more}`);
      const events = listen(dial, 'input', 'change');
      await clickAt(onTrack(dial, angleOf(value)));
      expect([dial.value, numberOf(dial), typesOf(events)]).to.eql([
        `${value}`,
        `${value}`,
        ['input', 'change'],
      ]);
      expect(document.activeElement).to.equal(dial);
    });
  }

  it('finds the value in a dial that the page has turned and scaled', async () => {
    const dial = await mountDial(SLIDER);
    const point = onTrack(dial, angleOf(20) + 90);
    dial.style.transform = 'rotate(90deg) scale(1.02)';
    await clickAt(point);
    expect(dial.value).to.equal('20');
  });

  for (const attributes of ['max="27" value="3"', `${SLIDER} disabled`]) {
    it(`does nothing with ${attributes}`, async () => {
      const dial = await mountDial(attributes);
      await clickAt(onTrack(dial, 0));
      expect(dial.valueAsNumber).to.equal(3);
    });
  }

  it('means an end just past that end, and nothing in the middle of the gap', async () => {
    const dial = await mountDial(SLIDER);
    await clickAt(onTrack(dial, 180));
    expect(dial.value).to.equal('3');
    await clickAt(onTrack(dial, 145));
    expect(dial.value).to.equal('27');
  });
});

it("a click on an option's name chooses it", async () => {
  const dial = await mountDial('interactive appearance="knob" options="Sine, Saw, Square"');
  await clickAt(centreOf(dial.shadowRoot.querySelector('[part="label"]:last-of-type')));
  expect([dial.value, numberOf(dial)]).to.eql(['Square', 'Square']);
});

describe('a drag on a ring', () => {
  it('stays at max right across the gap, and follows again from there', async () => {
    const dial = await mountDial(SLIDER);
    const events = listen(dial, 'input');
    await pressAt(onTrack(dial, angleOf(20)));
    await alongTrack(dial, angleOf(20), 300);
    expect([dial.value, Math.min(...events.map(({ value }) => value))]).to.eql(['27', 20]);
    await alongTrack(dial, 300, angleOf(22));
    await release();
    expect(dial.value).to.equal('22');
  });

  for (const [how, steps] of Object.entries({ slowly: [60, 10, -10, -60], 'in one move': [] })) {
    it(`follows a pointer that cuts across the middle ${how}`, async () => {
      const dial = await mountDial(SLIDER);
      const { x, y } = centreOf(dial);
      await pressAt(onTrack(dial, 85));
      await moveThrough(...steps.map((step) => ({ x: x + step, y: y + 8 })), onTrack(dial, -105));
      await alongTrack(dial, -105, 5);
      await release();
      expect(dial.value).to.equal('14');
    });
  }

  it('gives fractions with step="any"', async () => {
    const dial = await mountDial('interactive step="any"');
    await clickAt(onTrack(dial, 9.5));
    expect(dial.valueAsNumber).to.be.within(53.2, 53.8);
  });

  it('goes round and round with wrap', async () => {
    const dial = await mountDial('interactive wrap max="24" value="22"');
    await pressAt(onTrack(dial, -30));
    await alongTrack(dial, -30, 45);
    await release();
    expect(dial.value).to.equal('3');
  });

  it('is undone by Escape, with the jump that began it', async () => {
    const dial = await mountDial(SLIDER);
    const changes = listen(dial, 'change');
    await pressAt(onTrack(dial, angleOf(20)));
    expect(dial.value).to.equal('20');
    await press('Escape');
    await release();
    expect([dial.value, changes]).to.eql(['3', []]);
  });

  it('does not start in the centre', async () => {
    const dial = await mountDial(SLIDER);
    const { x, y } = centreOf(dial);
    await pressAt({ x: x + 60, y });
    await moveThrough({ x, y: y - 60 }, onTrack(dial, -20));
    await release();
    expect(dial.value).to.equal('3');
  });
});

describe('a knob', () => {
  it('is turned by its cap, from the value that it has', async () => {
    const dial = await mountDial(`${SLIDER} appearance="knob"`);
    const { x, y } = centreOf(dial);
    await pressAt({ x, y: y - 80 });
    await moveThrough(...arc({ x, y }, 80, -90, 0));
    await release();
    expect(dial.value).to.equal('12');
  });

  it('is dragged up with drag="linear", and catches at a detent', async () => {
    const dial = await mountDial(
      'interactive appearance="knob" drag="linear" min="-50" max="50" detent="0" value="-20"',
    );
    const { x, y } = centreOf(dial);
    await pressAt({ x, y });
    await moveThrough({ x, y: y - 20 }, { x, y: y - 43 });
    await release();
    expect(dial.value).to.equal('0');
  });

  it('is reset by a double click, and the others are not', async () => {
    const values = [];
    for (const appearance of ['knob', 'ring', 'needle']) {
      const dial = await mountDial(`${SLIDER} appearance="${appearance}"`);
      await change(dial, { value: 9 });
      part(dial, 'centre').dispatchEvent(new MouseEvent('dblclick', { bubbles: true, composed: true }));
      values.push(dial.value);
    }
    expect(values).to.eql(['3', '9', '9']);
  });
});

describe('a button in the centre', () => {
  const BUTTON = '<button onclick="parentNode.stepUp()">Up</button>';

  it('takes its own clicks and keys', async () => {
    const dial = await mountDial(SLIDER, BUTTON);
    await clickAt(centreOf(dial.firstChild));
    dial.firstChild.focus();
    await press('End');
    await press('Enter');
    expect(dial.value).to.equal('5');
  });

  it('is beside the slider for a screen reader, and not hidden in it', async () => {
    const dial = await mountDial(SLIDER, BUTTON);
    dial.focus();
    await press('ArrowUp');
    const slider = dial.shadowRoot.activeElement;
    expect([dial.role, slider.role, slider.ariaLabel, slider.ariaValueNow]).to.eql([
      'group',
      'slider',
      'Test',
      '4',
    ]);
    dial.firstChild.remove();
    await settle();
    expect([dial.role, dial.tabIndex, slider.role]).to.eql(['slider', 0, null]);
  });
});
