import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { settle, until, useClock } from '../../support/clock.js';
import { devtools, listen, part, warnings } from '../../support/dom.js';
import { centreOf, distance, expectAngle, expectNear } from '../../support/geometry.js';
import { colourAt, dotPicture, findGreen, screenshot } from '../../support/pixels.js';
import {
  allParts,
  announced,
  colourUnderMarker,
  directionOfPart,
  mountWheel,
  numbered,
  onWheel,
  SPIN_MS,
  wedgeUnderMarker,
} from '../../support/wheel.js';

const clock = useClock();

const sizeOf = (label) => parseFloat(getComputedStyle(label).fontSize);
const isCut = (label) =>
  label.scrollWidth > label.clientWidth + 1 || label.scrollHeight > 1.2 * label.clientHeight;

describe('wedges', () => {
  it('have their weights and their colours, however those are written', async () => {
    const wheel = await mountWheel(
      '',
      `<option data-weight="50%" data-color=" #F00 "></option><option data-weight="25,0" data-color="hsl(240 100% 50%)"></option>
       <option data-weight="25" data-color="#0f08"></option>`,
    );
    const image = await screenshot();
    const seen = [-88, 88, 92, 178, 182, 268].map((degrees) =>
      colourAt(image, onWheel(wheel, degrees)).join(),
    );
    expect(seen).to.eql(['255,0,0', '255,0,0', '0,0,255', '0,0,255', '119,255,119', '119,255,119']);
  });

  it('take the defaults for bad values, with one warning for each', async () => {
    const wheel = await mountWheel(
      '',
      '<option data-weight="lots" data-color="goldish">A<option data-weight="-1">B',
    );
    wheel.append(new Option('C'), new Option('D'));
    await settle();
    await clock.advance(1000);
    expect(warnings.map((text) => /data-\w+=".*?"/.exec(text)[0])).to.eql([
      'data-weight="lots"',
      'data-color="goldish"',
      'data-weight="-1"',
    ]);
    expect([-44, 44, 46].map((aside) => wedgeUnderMarker(wheel, aside))).to.eql(['A', 'A', 'B']);
  });

  it('close up over a few frames when one is removed, and then rest', async () => {
    const wheel = await mountWheel();
    const directionOfBlue = () =>
      directionOfPart(
        wheel,
        allParts(wheel, 'label').find(({ textContent }) => textContent === 'blue'),
      );
    wheel.options[1].remove();
    const directions = [];
    for (let frame = 0; frame < 30; frame++) {
      await clock.advance(frame && 16);
      directions.push(directionOfBlue());
      expect(wedgeUnderMarker(wheel)).to.equal('red');
    }
    expectAngle(directions[0], 144, 0.5);
    expectAngle(directions.at(-1), 90, 0.5);
    directions
      .slice(1)
      .forEach((degrees, index) => expect(directions[index] - degrees).to.be.within(-0.5, 9));
    expect(clock.pendingTimers).to.equal(0);
  });

  it('show an image, and tell of one that is missing', async () => {
    const wheel = await mountWheel(
      '',
      `<option data-image="${dotPicture(50, 50, 30)}"></option><option>B</option>`,
    );
    await until(() => part(wheel, 'image').naturalWidth);
    expectNear(findGreen(await screenshot()), onWheel(wheel, 0, 0.325), 1.5);
    const errors = listen(wheel, 'error');
    wheel.options[1].dataset.image = 'data:image/png,';
    expect((await until(() => errors[0])).message).to.include('data:image/png,');
    await clock.advance(1000);
    expect(allParts(wheel, 'image')).to.have.length(1);
  });

  for (const media of [{ media: 'print' }, { features: [{ name: 'forced-colors', value: 'active' }] }]) {
    it(`keep their colours and their text under ${JSON.stringify(media)}`, async function () {
      const wheel = await mountWheel();
      await devtools(this, 'Emulation.setEmulatedMedia', media);
      const seen = [await colourUnderMarker(wheel), getComputedStyle(allParts(wheel, 'label')[2]).color];
      await devtools(this, 'Emulation.setEmulatedMedia', { media: '', features: [] });
      expect(seen).to.eql(['red', 'rgb(255, 255, 255)']);
    });
  }
});

describe('names', () => {
  const LONG = [
    'A weekend for two in a lighthouse by the sea, with breakfast and a boat trip',
    'W'.repeat(60),
    '東京タワーの展望台ペアチケットと豪華ディナー'.repeat(2),
    'رحلة نهاية الأسبوع لشخصين إلى البحر الأحمر مع الإقامة والإفطار وجولة بالقارب في الصباح الباكر',
    '🎁'.repeat(90),
  ];

  for (const count of [2, 9, 30, 100]) {
    it(`that are long are cut, and keep clear of the hub, the rim and the edges of ${count} wedges`, async () => {
      for (const name of LONG) {
        const wheel = await mountWheel('marker="90"', `<option>${name}</option>${numbered(count - 1)}`);
        const label = part(wheel, 'label');
        const { left, right, height } = label.getBoundingClientRect();
        const [inner, outer] = [left, right].map((x) => x - centreOf(wheel).x);
        const letters = label.matches('.lines-1') ? sizeOf(label) : height - 0.2 * sizeOf(label);
        expect(isCut(label), name).to.equal(true);
        expect(inner, name).to.be.above(30);
        expect(outer, name).to.be.below(121);
        if (count > 2) expect(letters, name).to.be.below(2 * inner * Math.tan(Math.PI / count));
      }
    });
  }

  it('shrink before they are cut, but no further than can be read', async () => {
    const wheel = await mountWheel(
      '',
      `${numbered(8)}<option>Christopher<option>Free coffee for a month<option>${LONG[1]}`,
    );
    const labels = allParts(wheel, 'label').slice(7);
    expect(labels.map(isCut)).to.eql([false, false, false, true]);
    expect(sizeOf(labels[1])).to.be.below(sizeOf(labels[0]));
    expect(sizeOf(labels[3])).to.be.within(9, 10);
  });

  it("keeps a winner's name when that option goes, but not for another list", async () => {
    const wheel = await mountWheel('', '<option>A<option>B<option>C');
    wheel.spin('A');
    await clock.advance(SPIN_MS);
    const nameAfter = async (edit) => (edit(), await settle(), part(wheel, 'winner')?.textContent);
    expect(await nameAfter(() => wheel.options[0].remove())).to.equal('A');
    expect(await nameAfter(() => wheel.replaceChildren(new Option('X'), new Option('Y')))).to.equal(
      undefined,
    );
  });

  it('can be read beside an image, without spaces, in the hub and as a long winner', async () => {
    const wheel = await mountWheel(
      'interactive',
      `<option data-image="${dotPicture(50, 50)}">Two tickets<option>東京ディズニーランドのペアチケット
       <option>${LONG[0]}</option><span slot="hub">Tourner la roue</span>`,
    );
    wheel.style.width = '360px';
    wheel.spin(LONG[0]);
    await clock.advance(SPIN_MS);
    const texts = [...allParts(wheel, 'label').slice(0, 2), part(wheel, 'hub'), part(wheel, 'winner')];
    expect(texts.map((text) => !isCut(text) && sizeOf(text) >= 10)).to.eql([true, true, true, true]);
  });

  it('stay text, also as the winner', async () => {
    const wheel = await mountWheel('', '<option value="x">&lt;img src=x onerror=alert(1)></option>');
    wheel.spin();
    await clock.advance(SPIN_MS);
    expect([part(wheel, 'label').textContent, announced(wheel)]).to.eql(
      Array(2).fill('<img src=x onerror=alert(1)>'),
    );
    expect(wheel.shadowRoot.querySelector('img')).to.equal(null);
  });
});

it("the page's hub and marker stay where they are in a spin", async () => {
  const wheel = await mountWheel('marker="90"', `${numbered(2)}<b slot="hub">*</b><b slot="marker">v</b>`);
  wheel.spin(new Promise(() => {}));
  await clock.advance(50);
  const [hub, marker] = wheel.querySelectorAll('b');
  expectNear(centreOf(hub), centreOf(wheel), 1);
  expectAngle(directionOfPart(wheel, marker), 90, 0.5);
  expect(distance(centreOf(marker), centreOf(wheel))).to.be.within(125, 150);
});

it('screen readers get a group, with a list of the names and a Spin button', async () => {
  const wheel = await mountWheel('interactive aria-label="Prizes"');
  const names = [...wheel.shadowRoot.querySelectorAll('[role="list"] > [role="listitem"]')];
  expect(names.map(({ textContent }) => textContent.trim())).to.eql(wheel.options.map(({ text }) => text));
  expect([wheel.getAttribute('role'), part(wheel, 'hub').textContent]).to.eql(['group', 'Spin']);
});
