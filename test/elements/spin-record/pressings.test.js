import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { until, useClock } from '../../support/clock.js';
import { change, imagesShown, listen, mount, part, warnings } from '../../support/dom.js';
import { centreOf, distance, expectNear, polar } from '../../support/geometry.js';
import { colourAt, differenceOf, dotPicture, findGreen, screenshot } from '../../support/pixels.js';

const RED_AND_BLUE = '--record-color: red; --record-second-color: blue';
const everyDegree = Array.from({ length: 360 }, (_, degrees) => degrees);
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

const mountRecord = (attributes, css = '') =>
  mount(`<spin-record ${attributes} style="width: 300px; ${css}"></spin-record>`);

async function ringOf(record, radius = 110, turned = 0) {
  const image = await screenshot();
  return everyDegree.map((degrees) => colourAt(image, polar(centreOf(record), radius, degrees + turned)));
}
const blueness = (ring) => ring.map(([red, , blue]) => blue - red);
const unlikeness = (a, b) => mean(a.map((value, index) => Math.abs(value - b[index])));

describe('a pressing', () => {
  const clock = useClock();

  for (const vinyl of ['marble', 'splatter', 'split']) {
    it(`of ${vinyl} has both colours, and falls the same way for the same title`, async () => {
      const record = await mountRecord(
        `paused vinyl="${vinyl}" label="Low Tide" label-text="none"`,
        RED_AND_BLUE,
      );
      const [first, ring] = [await screenshot(), blueness(await ringOf(record))];
      expect([Math.min(...ring) < -150, Math.max(...ring) > 50]).to.eql([true, true]);
      await change(record, { label: 'High Tide' });
      expect(differenceOf(first, await screenshot())).to.not.equal('');
      await change(record, { label: 'Low Tide' });
      expect(differenceOf(first, await screenshot())).to.equal('');
    });
  }

  for (const renderer of ['css', 'frames', 'matrix-filter']) {
    it(`turns its pattern and leaves the light, under ${renderer}`, async () => {
      const record = await mountRecord(`rpm="15" fps="1" vinyl="split" renderer="${renderer}"`, RED_AND_BLUE);
      const before = await ringOf(record);
      await clock.advance(1100);
      const [turned, inPlace] = [await ringOf(record, 110, 90), await ringOf(record)];
      expect(unlikeness(blueness(before), blueness(turned))).to.be.below(45);
      expect(unlikeness(blueness(before), blueness(inPlace))).to.be.above(150);
      // Only the light has any green in it.
      const [light, later] = [before, inPlace].map((ring) => ring.map(([, green]) => green));
      expect([Math.max(...light) > 50, unlikeness(light, later) < 1]).to.eql([true, true]);
    });
  }

  it('turns vinyl-src, in its own colours, and tells if that fails', async () => {
    const record = await mountRecord(`paused angle="90" vinyl-src="${dotPicture(85, 50)}"`);
    await imagesShown(record);
    const [image, dot] = [await screenshot(), polar(centreOf(record), 105, 90)];
    expectNear(findGreen(image), dot, 1.5);
    expect(colourAt(image, dot)[1]).to.be.above(215);
    const errors = listen(record, 'error');
    await change(record, { vinylSrc: '/missing.png' });
    await until(() => errors.length === 1);
  });

  it('is white in white vinyl, and lets the page through translucent vinyl', async () => {
    const record = await mountRecord('paused', '--record-color: #fff');
    expect(mean((await ringOf(record)).flat())).to.be.above(232);
    record.style.cssText = 'width: 300px; --record-color: #f008; background: blue';
    for (const radius of [54, 110])
      expect(mean((await ringOf(record, radius)).map(([, , blue]) => blue))).to.be.within(95, 150);
  });

  it("has a label of label-size round a hole of the usual size, and an arm's last groove outside it", async () => {
    const record = await mount(
      `<div style="position: relative"><spin-record id="disc" paused label-size="66%" style="width: 301px; --record-ink-color: #fff; --record-label-color: #fff"></spin-record>
      <pivot-arm for="disc" progress="1" style="position: absolute; left: 290px; width: 75px"></pivot-arm></div>`,
      '#disc',
    );
    const stylusRadius = async () => {
      await record.nextElementSibling.updateComplete;
      return distance(centreOf(part(record.nextElementSibling, 'stylus')), centreOf(record));
    };
    const isDark = async (radius) => mean((await ringOf(record, radius)).flat()) < 100;
    expect(part(record, 'label').offsetWidth).to.be.closeTo(199, 1);
    expect([await isDark(2), await isDark(6), await isDark(96), await isDark(102)]).to.eql([
      true,
      false,
      false,
      true,
    ]);
    expect(await stylusRadius()).to.be.closeTo(106.9, 1);
    await change(record, { labelSize: null });
    expect([part(record, 'label').offsetWidth, Math.round(await stylusRadius())]).to.eql([100, 58]);
    await change(record, { labelSize: 90 });
    expect(warnings.join()).to.match(/ignored label-size="90".*from 0 to 80/);
  });

  it('leaves a cover unprinted with label-text="none", and keeps its name', async () => {
    const record = await mountRecord(`paused cover="${dotPicture(50, 20, 20)}"`);
    await imagesShown(record);
    const bare = await screenshot();
    await change(record, { label: 'Low Tide', artist: 'Ann', labelText: 'none' });
    expect([
      differenceOf(bare, await screenshot()),
      record.shadowRoot.querySelector('[role=img]').getAttribute('aria-label'),
    ]).to.eql(['', 'Low Tide, Ann']);
  });

  for (const tag of ['record-deck', 'record-player src="/media/tone-6.wav"', 'record-sleeve']) {
    it(`reaches the disc in <${tag}>`, async () => {
      const element = await mount(
        `<${tag} vinyl="split" vinyl-src="${dotPicture(1, 1)}" label-size="60" label-text="none">`,
      );
      expect(element.shadowRoot.querySelector('spin-record')).to.include({
        vinyl: 'split',
        vinylSrc: dotPicture(1, 1),
        labelSize: 60,
        labelText: 'none',
      });
    });
  }
});
