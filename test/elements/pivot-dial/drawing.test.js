import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { settle, useClock } from '../../support/clock.js';
import { directionOf, filledArc, labelsOf, mountDial, numberOf, radiusOf } from '../../support/dial.js';
import { change, devtools, listen, mount, part, warnings } from '../../support/dom.js';
import { centreOf, distance, expectAngle } from '../../support/geometry.js';
import { differenceOf, findGreen, screenshot } from '../../support/pixels.js';

const clock = useClock();

const textsOf = (dial) => labelsOf(dial).map(({ textContent }) => textContent);

async function expectFill(dial, expected) {
  const seen = filledArc(await screenshot(), dial);
  expect(seen).to.have.length(2);
  seen.forEach((degrees, index) => expect(degrees).to.be.closeTo(expected[index], 0.8));
}

describe("a dial's arc, with its round ends,", () => {
  for (const [attributes, expected] of [
    ['max="100" value="50"', [-135, 0]],
    ['max="100" value="100"', [-135, 135]],
    ['max="100" value="10"', [-135, -108]],
    ['max="100" value="2"', [-135, -129.6]],
    ['min="-20" max="70" origin="0" value="25"', [-75, 0]],
    ['min="-20" max="70" origin="0" value="-15"', [-120, -75]],
    ['max="100" value="50" sweep="180"', [-90, 0]],
    ['max="100" value="25" sweep="360" start-angle="0"', [0, 90]],
    ['max="100" value="100" sweep="360"', [-180, 179.75]],
    ['min="10" max="10000" scale="log" value="100"', [-135, -45]],
    ['wrap max="24" value="27"', [0, 45]],
  ]) {
    it(`reaches from ${expected.join('° to ')}° with ${attributes}`, async () => {
      await expectFill(await mountDial(attributes), expected);
    });
  }

  it('is as long at any thickness', async () => {
    const dial = await mountDial('max="100" value="50"');
    dial.style.setProperty('--dial-thickness', '50px');
    await expectFill(dial, [-135, 0]);
  });

  it('leaves not a speck at its origin', async () => {
    await mountDial('max="100" value="0"');
    expect(findGreen(await screenshot())).to.equal(undefined);
  });

  it("gives way to a needle's zones, whatever the value", async () => {
    const dial = await mountDial('appearance="needle" max="100" high="50" optimum="0" value="95"');
    await expectFill(dial, [-135, 0]);
  });

  it('has the colour of its zone', async () => {
    const dial = await mountDial('max="100" low="30" high="70" optimum="0"');
    dial.style.cssText += '--dial-warning-color: yellow; --dial-danger-color: red';
    const colours = [];
    for (const value of [30, 31, 71]) {
      await change(dial, { value });
      colours.push(getComputedStyle(part(dial, 'fill')).stroke);
    }
    expect(colours).to.eql(['rgb(0, 255, 0)', 'rgb(255, 255, 0)', 'rgb(255, 0, 0)']);
  });
});

describe('in a swing', () => {
  it('the arc, the pointer and the number agree at every moment', async () => {
    const dial = await mountDial('appearance="knob" max="270" value="20" swing-time="1s"');
    const settles = listen(dial, 'settle');
    const seen = [];
    for (const value of [250, 250, 250, 40, 40, 40, 40, 40, 40]) {
      if (dial.valueAsNumber !== value) await change(dial, { value });
      await clock.advance(200);
      const degrees = Number(numberOf(dial)) - 135;
      expectAngle(directionOf(dial, part(dial, 'pointer')), degrees, 0.6);
      await expectFill(dial, [-135, directionOf(dial, part(dial, 'pointer'))]);
      seen.push(numberOf(dial));
    }
    expect([new Set(seen).size > 6, seen.at(-1), settles.length]).to.eql([true, '40', 1]);
  });

  it('a new range reads as no other value', async () => {
    const dial = await mountDial('max="100" value="50" swing-time="1s"');
    await change(dial, { max: 1000 });
    await clock.advance(100);
    expect(numberOf(dial)).to.equal('50');
    await expectFill(dial, [-135, -121.5]);
  });

  it('a compass goes through north, and never reads 360', async () => {
    const dial = await mountDial('appearance="needle" wrap max="360" value="350" rpm="1"');
    await change(dial, { value: 10 });
    const seen = new Set();
    for (let step = 0; step < 80; step++) {
      await clock.advance(50);
      seen.add(Number(numberOf(dial)));
    }
    expect([...seen]).to.eql(Array.from({ length: 21 }, (_, index) => (350 + index) % 360));
  });

  it('a screen reader has the new value at once, and at rest no timer runs', async () => {
    const dial = await mountDial('max="100" value="0" unit="km/h" swing-time="1s"');
    await change(dial, { value: 80 });
    expect([dial.ariaValueText, numberOf(dial)]).to.eql(['80 km/h', '0']);
    await clock.advance(1100);
    expect([numberOf(dial), clock.pendingTimers]).to.eql(['80', 0]);
  });
});

describe('the number', () => {
  it("follows the page's language", async () => {
    const dial = await mount(
      '<p lang="de"><pivot-dial value="0.5" ticks="0.5"></pivot-dial></p>',
      'pivot-dial',
    );
    expect([numberOf(dial), textsOf(dial)]).to.eql(['0,5', ['0', '0,5', '1']]);
    dial.parentNode.lang = 'ar-EG';
    await settle();
    expect([numberOf(dial), dial.ariaValueText, dial.value]).to.eql(['٠٫٥', '٠٫٥', 0.5]);
  });

  it('and the unit give way to valueText, which stays text', async () => {
    const dial = await mountDial('max="10" value="4" unit="kg"');
    await change(dial, { valueText: (value) => `<b>${value}`, ticks: 10 });
    expect(textsOf(dial)).to.eql(['<b>0', '<b>10']);
    expect([part(dial, 'value').textContent.trim(), dial.ariaValueText]).to.eql(['<b>4', '<b>4']);
  });

  it("gives way to the page's content, for as long as that is there", async () => {
    const dial = await mountDial('', '<option value="0" label="Off"></option><b>Hall</b>');
    expect(distance(centreOf(dial.lastChild), centreOf(dial))).to.be.below(1);
    expect(part(dial, 'number').offsetWidth).to.equal(0);
    dial.lastChild.remove();
    await settle();
    expect(part(dial, 'number').offsetWidth).to.be.above(0);
  });

  for (const appearance of ['ring', 'knob', 'needle']) {
    it(`shrinks to fit a ${appearance}`, async () => {
      const dial = await mountDial(`appearance="${appearance}" min="-1e13" max="1e13"`);
      for (const [value, unit] of [
        [8, ''],
        [-8888, '°C'],
        [-8888888888888, '%'],
        [88, 'kilowatt hours a day'],
      ]) {
        await change(dial, { value, unit });
        const room = appearance === 'ring' ? 0.9 * radiusOf(dial) : part(dial, 'centre').offsetWidth / 2;
        const range = new Range();
        for (const words of [part(dial, 'number'), part(dial, 'unit')].filter(Boolean)) {
          range.selectNodeContents(words);
          const { left, right } = range.getBoundingClientRect();
          expect(Math.max(right - centreOf(dial).x, centreOf(dial).x - left), value + unit).to.be.below(room);
        }
      }
    });
  }
});

describe('labels', () => {
  for (const [attributes, content, expected] of [
    ['min="5" max="35" ticks="10"', '', { 10: -90, 20: 0, 30: 90 }],
    ['min="-30" max="-3" ticks="10" appearance="needle"', '', { '-30': -135, '-20': -35, '-10': 65 }],
    [
      'min="1" max="1e6" scale="log" ticks="auto" sweep="240"',
      '',
      { 1: -120, 10: -80, 100: -40, '1K': 0, '10K': 40, '100K': 80, '1M': 120 },
    ],
    ['wrap max="24" ticks="8" appearance="knob"', '', { 0: 0, 8: 120, 16: -120 }],
    ['options="Sine, Saw, <b>"', '', { Sine: -135, Saw: 0, '<b>': 135 }],
    [
      'max="10"',
      '<option value="0" label="Off"><option value="5">Half<option value="11" label="Past">',
      { Off: -135, Half: 0 },
    ],
  ]) {
    it(`stand at their values with ${attributes}`, async () => {
      const dial = await mountDial(`lang="en" ${attributes}`, content);
      expect(textsOf(dial)).to.have.members(Object.keys(expected));
      for (const label of labelsOf(dial))
        expectAngle(directionOf(dial, label), expected[label.textContent], 1.5);
      expect(warnings).to.eql([]);
    });
  }

  it("stay inside a needle's arc, however thick that is", async () => {
    const dial = await mountDial('appearance="needle" max="100" ticks="50"');
    dial.style.setProperty('--dial-thickness', '40px');
    const top = dial.getBoundingClientRect().top + 40;
    expect(labelsOf(dial)[1].getBoundingClientRect().top).to.be.within(top, top + 25);
  });

  it('come from a <datalist>, and follow it', async () => {
    const dial = await mount(
      '<pivot-dial list="marks"></pivot-dial><datalist id="marks"><option value="0" label="Low"></datalist>',
    );
    dial.nextSibling.append(new Option('High', 1));
    await settle();
    expect(textsOf(dial)).to.eql(['Low', 'High']);
  });

  it('are thinned out, and never collide, at any size', async () => {
    const dial = await mountDial('min="-50" max="50" ticks="2.5"');
    for (const appearance of ['ring', 'needle']) {
      const counts = [];
      for (const width of [32, 100, 200, 600]) {
        dial.style.width = `${width}px`;
        await change(dial, { appearance });
        await settle();
        // A text's box has its line's spacing in it, above and below the digits.
        const boxes = labelsOf(dial).map((label) => label.getBoundingClientRect());
        const touch = (a, b) => a.left < b.right && b.left < a.right && Math.abs(a.y - b.y) < 0.8 * a.height;
        expect(boxes.filter((a) => boxes.some((b) => a !== b && touch(a, b)))).to.eql([]);
        counts.push(boxes.length);
      }
      expect(counts[0] === 0 && counts[1] > 1 && counts[3] > counts[1], counts.join()).to.equal(true);
    }
  });
});

describe('on a page', () => {
  it('it takes the font and the colour, and nothing that would distort it', async () => {
    const page = await mount(`<div style="font-family: monospace; color: rgb(0, 0, 200)">
      <pivot-dial value="0.5" ticks="auto" unit="kg" style="position: absolute; top: 0; left: 0"></pivot-dial></div>`);
    const dial = page.firstElementChild;
    const { fontFamily, color } = getComputedStyle(part(dial, 'number'));
    expect([fontFamily, color, getComputedStyle(part(dial, 'fill')).stroke]).to.eql([
      'monospace',
      color,
      'rgb(0, 0, 200)',
    ]);
    const before = await screenshot();
    page.style.cssText += `font-size: 40px; line-height: 3; letter-spacing: 9px; text-indent: 30px; text-align: right;
      white-space: pre; writing-mode: vertical-rl; stroke: red; fill: red; --radius: 9px; --thickness: 9px`;
    expect(differenceOf(before, await screenshot())).to.equal('');
  });

  it("the page's own pointer turns about the centre", async () => {
    const dial = await mountDial(
      'max="270" value="225"',
      '<b slot="pointer" style="height: 100%"><i>|</i></b>',
    );
    expectAngle(directionOf(dial, dial.querySelector('i')), 90, 1);
  });

  it('in print a white number shows on white paper', async function () {
    const dial = await mountDial('value="0.5"');
    dial.style.color = 'white';
    await devtools(this, 'Emulation.setEmulatedMedia', { media: 'print' });
    const { color } = getComputedStyle(part(dial, 'number'));
    await devtools(this, 'Emulation.setEmulatedMedia', { media: '' });
    expect(Number(/^color\(srgb (\S+)/.exec(color)[1])).to.be.below(0.6);
  });

  it('in forced colours the fill stands out from the track', async function () {
    const dial = await mountDial('max="100" value="50"');
    const emulate = (value) =>
      devtools(this, 'Emulation.setEmulatedMedia', { features: [{ name: 'forced-colors', value }] });
    await emulate('active');
    const [fill, track] = ['fill', 'track'].map((name) => getComputedStyle(part(dial, name)).stroke);
    await emulate('');
    expect(new Set([fill, track, 'rgb(0, 255, 0)']).size).to.equal(3);
  });
});

describe('bad input', () => {
  for (const [attributes, named] of [
    ['appearance="gauge" max="10"', 'appearance'],
    ['max="10" ticks="0.00001"', 'ticks'],
    ['max="10" ticks="-1"', 'ticks'],
    ['max="10" sweep="0"', 'sweep'],
    ['max="10" scale="log"', 'scale'],
    ['max="10" options="One"', 'options'],
    ['max="10" low="cold"', 'low'],
    ['min="3"', 'max'],
    ['interactive step="0"', 'step'],
  ]) {
    it(`in ${attributes} warns once, and leaves a working dial`, async () => {
      const dial = await mountDial(attributes);
      await change(dial, { value: 4, unit: 'kg' });
      await change(dial, { value: 5, unit: 'g' });
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include('<pivot-dial>').and.include(`${named}=`);
      expect([numberOf(dial), labelsOf(dial).length < 14]).to.eql(['5', true]);
    });
  }

  it("is what a value above a gauge's default max is", async () => {
    const dial = await mountDial('value="72"');
    await change(dial, { value: 73 });
    expect([warnings.length, warnings[0].includes('Set max')]).to.eql([1, true]);
  });

  it('of any size leaves a number and a drawing', async () => {
    const NAMES = 'value min max step low high optimum origin ticks sweep startAngle'.split(' ');
    const wrong = [];
    for (const more of [
      'interactive ticks="auto"',
      'appearance="needle" scale="log" min="1" max="9"',
      'wrap ticks="auto"',
    ]) {
      for (const name of NAMES) {
        const dial = await mountDial(`${more} hidden`);
        for (const number of [1e308, -1e308, 5e-324, 1e30, -1e30, 1e-30, 1e13]) {
          await change(dial, { [name]: number });
          if (/NaN|Infinity|∞/.test(dial.shadowRoot.innerHTML + dial.value)) wrong.push([more, name, number]);
        }
      }
    }
    expect(wrong).to.eql([]);
  });
});
