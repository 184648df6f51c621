import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { useClock } from '../../support/clock.js';
import { change, listen, mount, typesOf, useMotionPreference, warnings } from '../../support/dom.js';
import { centreOf, drawnAngle, expectAngle, polar } from '../../support/geometry.js';
import { fakePointer, moveThrough, press, pressAt, release } from '../../support/input.js';

const FACE = '<div style="width: 100px; height: 100px; background: #888; border-radius: 50%"></div>';
const HERTZ = 'value-min="20" value-max="20000" value-step="1" scale="log"';

const mountKnob = (attributes, face = FACE) =>
  mount(
    `<form style="margin: 250px"><pivot-arm interactive name="knob" ${attributes}>${face}</pivot-arm></form>`,
    'pivot-arm',
  );
const submitted = (knob) => new FormData(knob.form).get('knob');
const aria = (knob) => ['min', 'max', 'now', 'text'].map((name) => knob.getAttribute(`aria-value${name}`));

describe('an arm with a range of values', () => {
  it('submits, announces and resets in its own units, whatever the order of its attributes', async () => {
    const knob = await mountKnob(`value="817" ${HERTZ} min="-150" max="150"`);
    expect([knob.value, knob.valueAsNumber, submitted(knob), aria(knob)]).to.eql([
      '817',
      817,
      '817',
      ['20', '20000', '817', null],
    ]);
    expect(knob.currentAngle).to.be.closeTo(-150 + 100 * Math.log10(817 / 20), 1e-9);
    await change(knob, { angle: 50, valueText: (hertz) => `${hertz} Hz` });
    expect([submitted(knob), aria(knob)[3]]).to.eql(['2000', '2000 Hz']);
    for (const [given, kept] of [
      [1e9, '20000'],
      [-1, '20'],
      ['99.6', '100'],
    ]) {
      knob.value = given;
      expect(submitted(knob)).to.equal(kept);
    }
    knob.form.reset();
    expect([submitted(knob), warnings]).to.eql(['817', []]);
  });

  it('moves by value-step for a key, and to its ends', async () => {
    const knob = await mountKnob('value-min="-1" value-max="1" value-step="0.1" value="0.2"');
    const seen = [];
    knob.addEventListener('change', () => seen.push(knob.value));
    knob.focus();
    for (const key of ['ArrowUp', 'PageDown', 'End', 'ArrowUp', 'Home']) await press(key);
    expect([seen, knob.currentAngle]).to.eql([['0.3', '-0.7', '1', '-1'], -135]);
  });

  it('moves with each key in a narrow log range', async () => {
    const knob = await mountKnob('scale="log" value-min="415" value-max="466" value="440"');
    const events = listen(knob, 'change');
    knob.focus();
    for (const key of ['Home', ...Array(10).fill('ArrowUp')]) await press(key);
    expect([knob.value, events.length]).to.eql(['420', 11]);
  });

  it('goes to an end for an infinite value, as a level meter does for silence', async () => {
    const meter = await mountKnob('value-min="-60" value-max="0" value="-15"');
    await change(meter, { value: 20 * Math.log10(0) });
    expect([meter.value, meter.currentAngle]).to.eql(['-60', -135]);
    await change(meter, { value: Infinity });
    expect([meter.value, meter.currentAngle, warnings]).to.eql(['0', 135, []]);
  });

  it('says that value-step needs a range', async () => {
    await mountKnob('wrap value-step="1"');
    expect(warnings.splice(0).join()).to.match(/value-step="1".*value-min and value-max.*step/);
  });

  it('says what it did with a value that it cannot use', async () => {
    const meter = await mountKnob('value-min="-60" value-max="0" value="-15"');
    const values = [];
    for (const properties of [
      { value: NaN },
      { value: 'loud' },
      { valueMin: null, valueMax: null, value: Infinity },
    ]) {
      await change(meter, properties);
      values.push(meter.value);
    }
    expect(values).to.eql(['-15', '-30', '0']);
    expect(warnings.map((warning) => warning.split('. ')[0])).to.eql([
      '<pivot-arm> ignored value="NaN"',
      '<pivot-arm> used its default in place of value="loud"',
      '<pivot-arm> used its default in place of value="Infinity"',
    ]);
  });

  it('ends on its last step, where the steps do not fill the range', async () => {
    const knob = await mountKnob('value-min="1" value-max="10" value-step="2"');
    knob.focus();
    await press('End');
    expect([knob.value, knob.currentAngle]).to.eql(['9', 105]);
  });

  it('gives a round value after a free drag, with a step or without', async () => {
    for (const [step, pattern] of [
      ['value-step="5"', /^80$/],
      ['', /^7[78]$/],
    ]) {
      const knob = await mountKnob(`value-min="0" value-max="100" value="50" ${step}`);
      await pressAt(polar(centreOf(knob), 40, 0));
      await moveThrough(polar(centreOf(knob), 200, 0), polar(centreOf(knob), 200, 75));
      await release();
      expect(submitted(knob)).to.match(pattern);
      knob.parentNode.remove();
    }
  });

  it('warns of a range that cannot be, and is then an angle or linear', async () => {
    const values = [];
    for (const range of [
      'value-min="5"',
      'value-min="5" value-max="5"',
      'value-min="0" value-max="100" scale="log"',
    ])
      values.push((await mountKnob(`${range} angle="0"`)).value);
    expect([values, warnings.length]).to.eql([['0', '0', '50'], 3]);
  });
});

describe('drag="linear"', () => {
  async function mountLinear(face) {
    const knob = await mountKnob(
      'drag="linear" value-min="0" value-max="100" value-step="1" value="20"',
      face,
    );
    await knob.updateComplete;
    return knob;
  }
  const wheel = (knob, deltaY) => knob.dispatchEvent(new WheelEvent('wheel', { deltaY, cancelable: true }));

  it('is more for up or right, from a corner that nothing is drawn in, and answers at once at an end', async () => {
    const knob = await mountLinear('<svg width="100" height="100"><circle cx="50" cy="50" r="9"/></svg>');
    const events = listen(knob, 'grab', 'release', 'change');
    const { x, y } = polar(centreOf(knob), 55, 45);
    const seen = [];
    await pressAt({ x, y });
    for (const [right, up] of [
      [0, 40],
      [20, 40],
      [20, 250],
      [20, 230],
    ]) {
      await moveThrough({ x: x + right, y: y - up });
      seen.push(knob.value);
    }
    await release();
    expect([seen, typesOf(events)]).to.eql([
      ['40', '50', '100', '90'],
      ['grab', 'release', 'change'],
    ]);
  });

  for (const [limits, ups, angles] of [
    ['', [-50, 250], [-90, 450]],
    ['angle="720"', [50], [810]],
    ['min="0"', [-50, 200], [0, 450]],
    ['max="0"', [50, -200], [0, -450]],
  ]) {
    it(`is a turn for 200 px, and stops only at a limit, with ${limits || 'none'}`, async () => {
      const knob = await mountKnob(`drag="linear" ${limits}`);
      await knob.updateComplete;
      const { x, y } = centreOf(knob);
      await pressAt({ x, y });
      const seen = [];
      for (const up of ups) {
        await moveThrough({ x, y: y - up });
        seen.push(knob.angle);
      }
      await release();
      expect(seen).to.eql(angles);
    });
  }

  it('is ten times as fine with Shift, from where it has got to', async () => {
    const knob = await mountLinear();
    const { x, y } = centreOf(knob);
    fakePointer(knob.firstChild, 'pointerdown', { x, y });
    fakePointer(knob, 'pointermove', { x, y: y - 20 });
    fakePointer(knob, 'pointermove', { x, y: y - 120 }, { shiftKey: true });
    fakePointer(knob, 'pointerup', { x, y: y - 120 });
    expect(knob.value).to.equal('35');
  });

  it('takes the wheel only while it has the focus, and a double click for its starting value', async () => {
    const knob = await mountLinear();
    await change(knob, { wheel: true });
    const events = listen(knob, 'input', 'change');
    expect([wheel(knob, -100), knob.value]).to.eql([true, '20']);
    knob.focus();
    expect([wheel(knob, -100), wheel(knob, -100), wheel(knob, 100), knob.value]).to.eql([
      false,
      false,
      false,
      '21',
    ]);
    knob.dispatchEvent(new MouseEvent('dblclick'));
    expect([knob.value, events.length]).to.eql(['20', 8]);
    await change(knob, { wheel: false });
    expect([wheel(knob, -100), knob.value]).to.eql([true, '20']);
  });
});

describe('swing-time', () => {
  const clock = useClock();
  const preferReducedMotion = useMotionPreference();

  it('eases on the compositor, turns round without a jolt, and settles once', async () => {
    const needle = await mount('<pivot-arm swing-time="1s" rpm="1"></pivot-arm>');
    const events = listen(needle, 'settle');
    await change(needle, { angle: 100 });
    const start = performance.now();
    const drawnAfter = (ms) => clock.showAnimations(start + ms) ?? drawnAngle(needle);
    [2.8, 15.625, 50, 84.375, 97.2].forEach((angle, index) =>
      expectAngle(drawnAfter([100, 250, 500, 750, 900][index]), angle),
    );

    await clock.advance(300);
    const { velocity, currentAngle } = needle;
    await change(needle, { angle: -30 });
    expect(velocity).to.be.above(50);
    expect(needle.velocity).to.be.closeTo(velocity, 20);
    expect(needle.currentAngle).to.be.closeTo(currentAngle, 5);
    for (const ms of [50, 200, 500]) {
      await clock.advance(ms);
      expectAngle(drawnAngle(needle), needle.currentAngle);
    }
    await clock.advance(3000);
    expect([events.map(({ angle }) => angle), needle.velocity]).to.eql([[-30], 0]);
  });

  it('is there at once under reduced motion, and still settles', async () => {
    await preferReducedMotion(true);
    const needle = await mount('<pivot-arm swing-time="9s"></pivot-arm>');
    const events = listen(needle, 'settle');
    await change(needle, { angle: 100 });
    await clock.advance(50);
    expect([needle.currentAngle, events.length]).to.eql([100, 1]);
  });
});
