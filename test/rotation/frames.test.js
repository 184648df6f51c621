import { expect } from '@open-wc/testing';
import '../../src/elements/index.ts';
import { STACK_LIMIT_BYTES } from '../../src/rotation/renderers/stack-cache.ts';
import { settle, until, useClock } from '../support/clock.js';
import { change, devtools, imagesShown, mount, otherOrigin } from '../support/dom.js';
import { bearing, centreOf, expectAngle } from '../support/geometry.js';
import { dotPicture, findGreen, screenshot } from '../support/pixels.js';

describe('the frame stack', () => {
  const clock = useClock();
  const { createImageBitmap } = window;
  let made;
  const kept = () => made.filter(({ width }) => width);
  const canvasOf = (record) => record.shadowRoot.querySelector('canvas');
  const seenAngle = async (record) => bearing(centreOf(record), findGreen(await screenshot()));
  const markup = (attributes) =>
    `<spin-record renderer="frames" ${attributes} src="${dotPicture(80, 50)}"></spin-record>`;

  /** Lets the pictures be made, without moving the clock. */
  async function built(count) {
    await until(async () => {
      await clock.runDue();
      return kept().length === count;
    }, `${count} pictures`);
    await clock.runDue();
    await settle();
  }

  beforeEach(() => {
    made = [];
    window.createImageBitmap = async (...args) => {
      const picture = await createImageBitmap(...args);
      made.push(picture);
      return picture;
    };
  });
  afterEach(() => void (window.createImageBitmap = createImageBitmap));

  for (const [rpm, frames] of [
    ['45', 20],
    ['78', 11],
    ['33⅓', 27],
  ]) {
    it(`makes ${frames} pictures at ${rpm} rpm, and no more while it plays`, async () => {
      const record = await mount(markup(`rpm="${rpm}"`));
      await imagesShown(record);
      await built(frames);
      const count = made.length;
      await clock.advance(180_000 + 3.5 * (60_000 / record.rpm / frames));
      expectAngle(await seenAngle(record), (3 * 360) / frames, 1);
      expect(made.length).to.equal(count);
    });
  }

  it('skips frames after a late tick', async () => {
    const record = await mount(markup('rpm="45"'));
    await built(20);
    await clock.block(680);
    await clock.advance(20);
    expectAngle(await seenAngle(record), 180, 1);
  });

  it('shares pictures and one timer, and gives both up when no record is visible', async () => {
    const record = await mount(markup('rpm="45"').repeat(3));
    await imagesShown(...record.parentNode.children);
    await built(20);
    expect(clock.pendingTimers).to.equal(1);
    record.parentNode.style.marginTop = '5000px';
    await settle();
    await built(0);
    expect(clock.pendingTimers).to.equal(0);
  });

  it('draws the true angle when the stack would pass the memory limit', async () => {
    const record = await mount(markup('rpm="5" style="width: 400px"'));
    await imagesShown(record);
    await until(() => canvasOf(record));
    await built(0);
    expect(180 * 400 * 400 * 4).to.be.above(STACK_LIMIT_BYTES);
    await clock.advance(1030);
    expectAngle(await seenAngle(record), 30, 1);
    expect(kept()).to.eql([]);
  });

  it('draws the true angle when a turn has under three frames', async () => {
    const record = await mount(markup('rpm="500"'));
    await imagesShown(record);
    await until(() => canvasOf(record));
    await clock.advance(100);
    expectAngle(await seenAngle(record), 200, 1);
    expect(made).to.eql([]);
  });

  it('is never blank while it rebuilds, and makes one picture to a task', async () => {
    const record = await mount(markup('rpm="45"'));
    await built(20);
    const inked = () => canvasOf(record).getContext('2d').getImageData(50, 50, 1, 1).data[3];
    for (const rebuild of [
      () => (record.rpm = 78),
      () => (record.style.width = '150px'),
      () => (record.src = dotPicture(20, 50)),
    ]) {
      const before = made.length;
      rebuild();
      await until(async () => {
        expect(inked()).to.equal(255);
        if (made.length > before) return true;
        await clock.runDue();
      });
      await settle();
      expect(made.length).to.equal(before + 1);
      await built(11);
    }
    expect(canvasOf(record).width).to.equal(150);
    expectAngle(await seenAngle(record), 180, 1);
  });

  it('has a pixel for each of the screen inside CSS zoom', async () => {
    const record = await mount(`<div style="zoom: 2">${markup('paused')}</div>`, 'spin-record');
    await until(() => canvasOf(record));
    await settle();
    expect(canvasOf(record).width).to.equal(400);
  });

  it('rebuilds for a new pixel ratio', async function () {
    const record = await mount(markup('paused'));
    await until(() => canvasOf(record)?.width === 200);
    await devtools(this, 'Emulation.setDeviceMetricsOverride', {
      width: 801,
      height: 600,
      deviceScaleFactor: 2,
      mobile: false,
    });
    try {
      await until(() => canvasOf(record).width !== 200);
      expect(canvasOf(record).width).to.equal(400);
    } finally {
      await devtools(this, 'Emulation.setDeviceMetricsOverride', {
        width: 800,
        height: 600,
        deviceScaleFactor: 1,
        mobile: false,
      });
    }
  });

  it('takes a cross-origin picture without CORS', async () => {
    const record = await mount(
      `<spin-record renderer="frames" rpm="45" src="${otherOrigin('/test/support/dot.svg')}"></spin-record>`,
    );
    await imagesShown(record);
    await built(20);
    await clock.advance(360);
    expectAngle(await seenAngle(record), 90, 1);
  });

  it("copies the label's text and colours", async () => {
    const record = await mount(
      '<spin-record paused angle="60" label="Copied text" style="width: 400px; --record-ink-color: lime"></spin-record>',
    );
    const live = findGreen(await screenshot());
    await change(record, { renderer: 'frames' });
    await until(() => canvasOf(record));
    const copied = findGreen(await screenshot());
    expect(Math.hypot(live.x - copied.x, live.y - copied.y)).to.be.below(1);
  });
});
