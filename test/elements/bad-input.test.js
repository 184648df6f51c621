import { expect } from '@open-wc/testing';
import '../../src/elements/index.ts';
import { settle, useClock } from '../support/clock.js';
import { change, mount, warnings } from '../support/dom.js';
import { drawnAngle, expectAngle } from '../support/geometry.js';
import { useStandIns } from '../support/stand-ins.mjs';

const clock = useClock();
const replace = useStandIns();

describe('follow()', () => {
  for (const given of [[NaN, 45], [10, Infinity], [10, 20_000], ['north', 45], [10], [1e308, 45]]) {
    it(`warns of ${given.join(' and ')}, and leaves the record turning`, async () => {
      const record = await mount('<spin-record rpm="10"></spin-record>');
      record.follow(...given);
      await clock.advance(500);
      expectAngle(drawnAngle(record), 30);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.match(/^<spin-record> ignored follow\(\) with (degrees|rpm)=/);
    });
  }

  it('reads text as the attributes do', async () => {
    const record = await mount('<spin-record paused></spin-record>');
    record.follow('12', '10 rpm');
    await clock.advance(500);
    expect([record.unwrappedAngle, record.rpm, record.paused]).to.eql([42, 10, false]);
  });
});

it("one record's error does not stop the others that share its timer", async () => {
  const errors = [];
  replace(window, 'reportError', { value: ({ message }) => errors.push(message) });
  const broken = await mount('<spin-record renderer="matrix-filter" rpm="10"></spin-record>'.repeat(2));
  replace(broken.shadowRoot.querySelector('.face'), 'dataset', {
    get() {
      if (errors.length === 0) throw new Error('Broken');
      return {};
    },
  });
  await clock.advance(1000);
  expectAngle(drawnAngle(broken.nextSibling), 60, 1.5);
  expect(errors).to.eql(['Broken']);
});

describe('absurd numbers', () => {
  const ABSURD = [1e308, -1e308, 5e-324, 1e30, 1e-30, 1e13];
  const NUMBERS = {
    'spin-record interactive stop-at="10"': 'angle rpm fps spinUp spinDown stopAt stopStep friction',
    'pivot-arm interactive rpm="10"': 'angle value valueAsNumber min max step rpm fps swingTime',
    'pivot-arm interactive value-min="1" value-max="9"': 'value valueMin valueMax valueStep step min max',
    'pivot-arm interactive wrap value-min="1" value-max="9"': 'angle value valueMin valueMax valueStep min',
  };

  for (const [markup, names] of Object.entries(NUMBERS)) {
    it(`leave <${markup}> drawn where it says that it is`, async () => {
      const cases = names.split(' ').flatMap((name) => ABSURD.map((number) => [name, number]));
      const first = await mount(
        `<${markup} style="position: absolute"></${markup.split(' ')[0]}>`.repeat(cases.length),
      );
      const elements = [...first.parentNode.children];
      cases.forEach(([name, number], index) => (elements[index][name] = number));
      await clock.advance(100);
      for (const element of elements) {
        element.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowUp' }));
        element.pause?.();
      }
      await clock.advance(100);
      const wrong = cases.filter((_, index) => {
        const { currentAngle, unwrappedAngle = currentAngle, valueAsNumber = 0, velocity } = elements[index];
        const miss = Math.abs(((((drawnAngle(elements[index]) - unwrappedAngle) % 360) + 540) % 360) - 180);
        const isSmooth = elements[index].fps === undefined && Math.abs(velocity) < 1e5;
        return ![unwrappedAngle, valueAsNumber, velocity].every(Number.isFinite) || (isSmooth && !(miss < 1));
      });
      expect(wrong).to.eql([]);
    });
  }

  it('are refused with their limit, and change nothing', async () => {
    const arm = await mount('<pivot-arm angle="30"></pivot-arm>');
    await change(arm, { angle: 1e308, valueStep: 5e-324 });
    expect([arm.angle, arm.valueStep]).to.eql([30, undefined]);
    expect(warnings.join()).to.match(/ignored angle=.*1e13.*ignored value-step=.*1e-30/);
  });
});

for (const pivot of ['var(--myPivot)', 'VAR(--centre1,5px) Var(--Y)']) {
  it(`pivot="${pivot}" keeps the names as they are written`, async () => {
    const style = '--myPivot: 10px 20px; --centre1: 10px; --Y: 20px';
    const arm = await mount(`<pivot-arm pivot="${pivot}" style="${style}"></pivot-arm>`);
    const { transformOrigin } = getComputedStyle(arm.shadowRoot.querySelector('[part=arm]'));
    expect([transformOrigin, warnings]).to.eql(['10px 20px', []]);
  });
}

for (const href of ['javascript:alert(1)', ' \u0001JaVa\tScript\n:alert(1)']) {
  it(`a sleeve refuses href=${JSON.stringify(href)}`, async () => {
    const sleeve = await mount('<record-sleeve href="javascript.html"></record-sleeve>');
    expect(sleeve.shadowRoot.querySelector('a').pathname).to.match(/javascript\.html$/);
    sleeve.href = href;
    await settle();
    expect([sleeve.shadowRoot.querySelector('[href]'), warnings.length]).to.eql([null, 1]);
    expect(warnings[0]).to.match(/^<record-sleeve> ignored href=[^]*It would run script/);
  });
}
