import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { settle, useClock } from '../../support/clock.js';
import { change, listen, mount, part, warnings } from '../../support/dom.js';
import { centreOf, drawnAngle, expectAngle, polar } from '../../support/geometry.js';
import { fakePointer, press } from '../../support/input.js';

const FACE = '<div style="width: 100px; height: 100px; background: #888; border-radius: 50%"></div>';
const WAVES = 'options="Sine, Saw, <b>Square, Noise"';

const mountKnob = (attributes) =>
  mount(
    `<form style="margin: 250px"><pivot-arm interactive name="knob" ${attributes}>${FACE}</pivot-arm></form>`,
    'pivot-arm',
  );
const submitted = (knob) => new FormData(knob.form).get('knob');
const aria = (knob) => ['min', 'max', 'now', 'text'].map((name) => knob.getAttribute(`aria-value${name}`));

/** Drags through points, and gives the value at each after the first. */
function valuesAlong(knob, [first, ...points]) {
  fakePointer(part(knob, 'arm'), 'pointerdown', first);
  const values = points.map((point) => {
    fakePointer(knob, 'pointermove', point);
    return knob.value;
  });
  fakePointer(knob, 'pointerup', points.at(-1));
  return values;
}
const turning = (knob, ...angles) =>
  valuesAlong(
    knob,
    [0, ...angles].map((degrees) => polar(centreOf(knob), 90_000, degrees)),
  );
const sliding = (knob, ...ups) =>
  valuesAlong(
    knob,
    [0, ...ups].map((up) => ({ x: 300, y: 300 - up })),
  );

async function valuesAfter(knob, ...keys) {
  knob.focus();
  const values = [];
  for (const key of keys) await press(key).then(() => values.push(knob.value));
  return values;
}

describe('an arm with wrap', () => {
  const clock = useClock();

  for (const renderer of ['css', 'frames', 'matrix-filter']) {
    it(`swings from 350 to 10 and back the short way, under ${renderer}`, async () => {
      const arm = await mountKnob(`wrap angle="350" swing-time="1s" fps="60" renderer="${renderer}"`);
      for (const angle of [10, -10]) {
        await change(arm, { angle });
        await clock.advance(500);
        expectAngle(drawnAngle(arm), 0, 1.5);
        await clock.advance(600);
        expectAngle(drawnAngle(arm), angle);
      }
      expect([arm.angle, arm.currentAngle, arm.value]).to.eql([350, 350, '350']);
    });
  }

  it('goes round for script, keys and drags, whose events count the turns', async () => {
    const knob = await mountKnob('wrap value-min="0" value-max="24" value-step="1" value="25"');
    expect([submitted(knob), knob.angle, aria(knob)]).to.eql(['1', 15, ['0', '24', '1', null]]);
    expect(await valuesAfter(knob, 'ArrowDown', 'ArrowDown', 'ArrowUp', 'End', 'Home')).to.eql([
      '0',
      '23',
      '0',
      '23',
      '0',
    ]);
    const events = listen(knob, 'change');
    expect(turning(knob, -90, -180, -270, -360)).to.eql(['18', '12', '6', '0']);
    expect(events.map(({ angle }) => angle)).to.eql([-360]);
    await change(knob, { drag: 'linear' });
    expect(sliding(knob, 150, 250, -50)).to.eql(['18', '6', '18']);
  });

  it('goes the way of its key, though that is half a turn and it has not arrived', async () => {
    const knob = await mountKnob('wrap options="On, Off" swing-time="1s"');
    const events = listen(knob, 'change');
    await valuesAfter(knob, 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp');
    expect(events.map(({ angle }) => angle)).to.eql([-180, -360, -540, -360]);
  });
});

describe('an arm with options', () => {
  it('submits and speaks names, and starts at the first', async () => {
    const knob = await mountKnob(WAVES);
    expect([submitted(knob), knob.angle, aria(knob)]).to.eql(['Sine', -135, ['0', '3', '0', 'Sine']]);
    expect(await valuesAfter(knob, 'ArrowUp', 'End', 'ArrowUp', 'ArrowDown')).to.eql([
      'Saw',
      'Noise',
      'Noise',
      '<b>Square',
    ]);
    expect([submitted(knob), knob.valueAsNumber, aria(knob)[3]]).to.eql(['<b>Square', 2, '<b>Square']);
    expect(turning(knob, -40, -50)).to.eql(['<b>Square', 'Saw']);
    expectAngle(drawnAngle(knob), -45);
  });

  it('takes a name before its options, keeps it when they change or it is copied, and resets', async () => {
    const knob = await mountKnob(`value="saw" ${WAVES}`);
    expect(knob.value).to.equal('Saw');
    await valuesAfter(knob, 'End');
    await change(knob, { options: ['Noise', 'Saw'] });
    const copy = knob.form.appendChild(knob.cloneNode(true));
    await settle();
    expect([knob.value, knob.angle, copy.value]).to.eql(['Noise', -135, 'Noise']);
    knob.form.reset();
    await change(copy, { value: 45, options: '33, 45, 78' });
    expect([knob.value, copy.valueAsNumber, warnings]).to.eql(['Saw', 1, []]);
  });

  it('warns of a name that it lacks, and of too few', async () => {
    expect((await mountKnob('options="A, B" value="C"')).value).to.equal('A');
    await mountKnob('options="A"');
    expect(warnings).to.eql([
      '<pivot-arm> used its default in place of value="C". Use one of A, B.',
      '<pivot-arm> ignored options="A". Give two or more names, with commas between.',
    ]);
  });
});

describe('an arm with a detent', () => {
  const PAN = 'value-min="-135" value-max="135" detent="0"';

  it('catches a drag there, and lets it go on with the pointer', async () => {
    const knob = await mountKnob(`${PAN} value="-30"`);
    expect(turning(knob, 10, 25, 35, 38, 60)).to.eql(['-20', '0', '0', '3', '30']);
  });

  it('does not jump when it is taken hold of nearby, and keys pass it', async () => {
    const knob = await mountKnob(`${PAN} value="3"`);
    expect(turning(knob, 0, 2, -4)).to.eql(['3', '6', '0']);
    expect(await valuesAfter(knob, 'ArrowDown')).to.eql(['-3']);
  });

  it('gives exactly its value in a linear drag, which still reaches the ends', async () => {
    const knob = await mountKnob(
      'drag="linear" value-min="20" value-max="20000" scale="log" value="1000" detent="1234, 19000"',
    );
    expect(sliding(knob, 8, 500, -500)).to.eql(['1234', '20000', '20']);
  });
});

describe('the wheel and a double click', () => {
  for (const [attributes, values] of [
    ['wheel', ['31', '20']],
    ['wheel options="10, 20, 30, 40"', ['40', '20']],
    ['drag="linear" wrap detent="0"', ['30', '20']],
    ['', ['30', '20']],
    ['wheel disabled', ['30', '30']],
  ]) {
    it(`give ${values} on an arm with ${attributes || 'nothing more'}`, async () => {
      const knob = await mountKnob(`value="20" ${attributes}`);
      knob.value = 30;
      knob.focus();
      const seen = [new WheelEvent('wheel', { deltaY: -100 }), new MouseEvent('dblclick')].map(
        (event) => knob.dispatchEvent(event) && knob.value,
      );
      expect(seen).to.eql(values);
    });
  }
});
