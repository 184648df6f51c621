import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { settle, until, useClock } from '../../support/clock.js';
import { change, imagesShown, listen, mount, part } from '../../support/dom.js';
import { centreOf, distance, expectNear, polar } from '../../support/geometry.js';
import { colourAt, dotPicture, findGreen, screenshot } from '../../support/pixels.js';

describe("a record's looks", () => {
  it('is 200 px by default, and width alone resizes it', async () => {
    const record = await mount('<spin-record paused></spin-record>');
    expect([record.offsetWidth, record.offsetHeight]).to.eql([200, 200]);
    record.style.width = '32px';
    expect([part(record, 'disc').offsetWidth, record.offsetHeight]).to.eql([32, 32]);
  });

  for (const display of ['flex', 'grid']) {
    it(`keeps the size of what it turns in a taller ${display} container`, async () => {
      const content = '<div style="width: 64px; height: 40px"></div>';
      const { children } = await mount(`<div style="display: ${display}; height: 900px">
        <spin-record>${content}</spin-record><pivot-arm>${content}</pivot-arm>
        <spin-record></spin-record><pivot-arm></pivot-arm>
        <pivot-arm style="position: absolute">${content}</pivot-arm>
      </div>`);
      expect([...children].map((child) => `${child.offsetWidth} x ${child.offsetHeight}`)).to.eql([
        '64 x 40',
        '64 x 40',
        '200 x 200',
        '60 x 240',
        '64 x 40',
      ]);
    });
  }

  for (const [size, disc, label] of [
    [12, 301, 100],
    [10, 251, 100],
    [7, 175, 92],
  ]) {
    it(`has the proportions of a ${size} inch record`, async () => {
      const record = await mount(
        `<spin-record paused size="${size}" style="width: ${disc}px"></spin-record>`,
      );
      expect(part(record, 'label').offsetWidth).to.be.closeTo(label, 1);
    });
  }

  it("is not upset by the page's own custom properties", async () => {
    const record = await mount(
      `<spin-record paused src="${dotPicture(50, 50)}" style="--paper: ivory; --bands: 3"></spin-record>`,
    );
    await imagesShown(record);
    expect(part(record, 'label').offsetWidth).to.equal(200);
  });

  it('turns the label and leaves the sheen where it is', async () => {
    const record = await mount(
      `<spin-record paused cover="${dotPicture(80, 50)}" style="width: 301px"></spin-record>`,
    );
    await imagesShown(record);
    const centre = centreOf(record);
    const ring = (image) =>
      [0, 45, 90, 135, 180, 315].map((degrees) => colourAt(image, polar(centre, 120, degrees)));
    const before = await screenshot();
    await change(record, { angle: 90 });
    const after = await screenshot();
    expectNear(findGreen(before), polar(centre, 30, 0), 1.5);
    expectNear(findGreen(after), polar(centre, 30, 90), 1.5);
    expect(ring(after)).to.eql(ring(before));
    expect(ring(after)[5][0] - ring(after)[2][0]).to.be.above(15);
  });

  const titles = [
    'Go',
    'The Rise and Fall of a Rather Long Title '.repeat(8),
    '夜に駆ける東京のレコードと長い長い題名',
    'مرحبا بالعالم الجميل الكبير',
    'नमस्ते सुंदर दुनिया',
  ];
  for (const title of titles) {
    it(`fits "${title.slice(0, 20)}" on the label`, async () => {
      const record = await mount(
        `<spin-record paused label="${title}" artist="${title}" style="width: 560px; --record-ink-color: lime; --record-label-color: #000"></spin-record>`,
      );
      const centre = centreOf(record);
      const image = await screenshot();
      const inked = (from, to, degrees) => {
        for (let radius = from; radius < to; radius++) {
          const [red, green] = colourAt(image, polar(centre, radius, degrees));
          if (green - red > 80) return true;
        }
        return false;
      };
      const all = Array.from({ length: 360 }, (_, degrees) => degrees);
      expect(all.filter((degrees) => inked(52, 80, degrees)).length, 'text').to.be.above(15);
      expect(
        all.filter((degrees) => inked(93, 130, degrees)),
        'ink off the label',
      ).to.eql([]);
      expect([inked(52, 80, 11), inked(52, 80, 169)], 'the gaps between the lines').to.eql([false, false]);
    });
  }

  it('shows markup in a label as text, and names the record by it', async () => {
    const record = await mount('<spin-record label="<img src=x>" artist="&quot;Co&quot;"></spin-record>');
    expect(record.shadowRoot.querySelector('img')).to.equal(null);
    expect(record.shadowRoot.querySelector('text').textContent).to.equal('<img src=x>');
    expect(record.shadowRoot.querySelector('[role=img]').getAttribute('aria-label')).to.equal(
      '<img src=x>, "Co"',
    );
    await expect(record).to.be.accessible();
    await change(record, { label: '' });
    expect(record.shadowRoot.querySelector('[role], [aria-label], svg:not([aria-hidden])')).to.equal(null);
  });

  for (const attribute of ['src', 'cover']) {
    it(`keeps its artwork and fires error when ${attribute} fails`, async () => {
      const record = await mount('<spin-record paused></spin-record>');
      const before = await screenshot();
      const errors = listen(record, 'error');
      record.setAttribute(attribute, 'data:,not a picture');
      await until(() => errors.length);
      expect(errors.map(({ message }) => message)).to.eql(['Could not load the picture data:,not a picture']);
      const after = await screenshot();
      expect(after.data.every((value, index) => value === before.data[index])).to.equal(true);
    });
  }

  it('spins slotted content at its own size, and brings the disc back without it', async () => {
    const record = await mount(
      '<spin-record paused angle="90"> <div style="width: 80px; height: 20px"></div> </spin-record>',
    );
    const { width, height } = record.firstElementChild.getBoundingClientRect();
    expect([record.offsetWidth, Math.round(width), Math.round(height)]).to.eql([80, 20, 80]);
    record.firstElementChild.remove();
    await settle();
    expect(part(record, 'label').offsetWidth).to.equal(66);
  });

  for (const content of ['', `src="${dotPicture(50, 50)}"`]) {
    it(`makes no scrollbars and takes no clicks with its corners (${content ? 'picture' : 'built in'})`, async () => {
      const box = await mount(
        `<div style="width: 200px; height: 200px; overflow: auto; line-height: 0"><spin-record paused angle="45" ${content}></spin-record></div>`,
      );
      if (content) await imagesShown(box.firstChild);
      expect([box.scrollWidth, box.scrollHeight]).to.eql([200, 200]);
      const hits = [
        [5, 5],
        [195, 195],
        [220, 100],
        [100, 190],
      ].map(([x, y]) => document.elementFromPoint(x, y) === box.firstChild);
      expect(hits).to.eql([false, false, false, true]);
    });
  }

  describe('while it turns', () => {
    const clock = useClock();

    for (const [attribute, width] of [
      ['src', 101],
      ['src', 100.6],
      ['cover', 233],
      ['cover', 250.5],
    ]) {
      it(`keeps the centre of its ${attribute} within half a pixel at ${width} px`, async () => {
        const record = await mount(
          `<spin-record rpm="60" ${attribute}="${dotPicture(50, 50, 25)}" style="width: ${width}px; margin: 10.3px"></spin-record>`,
        );
        await imagesShown(record);
        const centres = [];
        for (let step = 0; step < 4; step++) {
          centres.push(findGreen(await screenshot()));
          await clock.advance(240);
        }
        expect(Math.max(...centres.flatMap((a) => centres.map((b) => distance(a, b))))).to.be.below(0.5);
      });
    }

    it('is the same on a right-to-left page', async () => {
      const record = await mount(
        `<div dir="rtl"><spin-record rpm="60" pivot="25% 50%" renderer="matrix-filter" src="${dotPicture(75, 50)}" style="margin: 60px"></spin-record></div>`,
        'spin-record',
      );
      await imagesShown(record);
      await clock.advance(256);
      const { x, y } = centreOf(record);
      expectNear(findGreen(await screenshot()), polar({ x: x - 50, y }, 100, 0.256 * 360), 1);
    });
  });
});
