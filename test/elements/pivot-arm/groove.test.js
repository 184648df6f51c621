import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { settle, useClock } from '../../support/clock.js';
import { change, imagesShown, mount, part, warnings } from '../../support/dom.js';
import { centreOf, distance } from '../../support/geometry.js';
import { findGreen, screenshot } from '../../support/pixels.js';

/** Of a 12 inch record's radius: its music runs from 292.6 mm across to 115.2, of 301. */
const shareAt = (progress) => (292.6 - 177.4 * progress) / 301;
const at = (x, y, more = '') => `style="position: absolute; left: ${x}px; top: ${y}px; ${more}"`;

/** The arm comes first, so that it has to wait for its record. */
async function mountPair({
  arm = '',
  content = '',
  armAt = at(290, 0, 'width: 75px'),
  record = '',
  round = '',
} = {}) {
  const box =
    await mount(`<div style="position: relative; width: 400px; height: 400px; margin: 100px; ${round}">
    <pivot-arm for="disc" ${arm} ${armAt}>${content}</pivot-arm>
    <spin-record id="disc" paused ${record} ${at(0, 20, 'width: 300px; z-index: -1')}></spin-record></div>`);
  return [box.children[0], box.children[1], box];
}

async function expectOnGroove(find, record, radius, tolerance = 0.6) {
  await settle();
  expect(distance(await find(), centreOf(record))).to.be.closeTo(radius, tolerance);
}

const stylusOf = (arm) => () => centreOf(part(arm, 'stylus'));

describe('an arm with for and progress', () => {
  const clock = useClock();

  for (const renderer of ['css', 'frames', 'matrix-filter']) {
    it(`puts its stylus on that groove, and without progress rests (${renderer})`, async () => {
      const [arm, record] = await mountPair({ arm: `renderer="${renderer}" angle="-5"` });
      for (const progress of [0, 0.5, 1]) {
        await change(arm, { progress });
        await expectOnGroove(stylusOf(arm), record, 150 * shareAt(progress));
      }
      await change(arm, { progress: null });
      expect([arm.currentAngle, arm.angle, warnings]).to.eql([-5, -5, []]);
    });
  }

  it('takes the solution that is nearer its rest, within min and max', async () => {
    const [arm, record] = await mountPair({ arm: 'progress="50%"' });
    const angles = [];
    for (const settings of [{ angle: 0 }, { angle: 140 }, { angle: 60, min: 55 }]) {
      await change(arm, settings);
      await expectOnGroove(stylusOf(arm), record, 150 * shareAt(0.5));
      angles.push(arm.currentAngle > 55);
    }
    expect(angles).to.eql([false, true, true]);
  });

  for (const [kind, settings] of Object.entries({
    'its stylus named': {
      arm: 'pivot="10px 20px" stylus="calc(100% - 5px) 97.5%"',
      dot: 'right: 0; bottom: 0',
    },
    'the far end, from a pivot at the bottom': {
      arm: 'pivot="bottom" angle="180"',
      dot: 'left: 15px; top: -5px',
      y: -150,
    },
  })) {
    it(`does so with its own content, and ${kind}`, async () => {
      const content = `<div style="position: relative; width: 40px; height: 200px"><i style="position: absolute; ${settings.dot}; width: 10px; height: 10px; background: #0f0"></i></div>`;
      const [, record] = await mountPair({
        arm: `progress="0.3" ${settings.arm}`,
        content,
        armAt: at(300, settings.y ?? 30),
        record: 'src="/demo/images/disc.svg"',
      });
      await imagesShown(record);
      await expectOnGroove(async () => findGreen(await screenshot()), record, 150 * shareAt(0.3), 1.5);
    });
  }

  it('follows a resize, a move, another size of record, and transforms round either', async () => {
    const [arm, record, box] = await mountPair({
      arm: 'progress="0.5"',
      round: 'transform: rotate(25deg) scale(-0.8, 0.8)',
    });
    const expectRadius = (pixels) => expectOnGroove(stylusOf(arm), record, 0.8 * pixels);
    await expectRadius(150 * shareAt(0.5));
    record.style.width = '260px';
    await expectRadius(130 * shareAt(0.5));
    arm.style.left = '240px';
    await expectRadius(130 * shareAt(0.5));
    record.size = 7;
    await expectRadius((130 * (168.3 + 106)) / 2 / 175);
    record.size = 12;
    record.style.transform = 'scale(1.2)';
    await expectRadius(156 * shareAt(0.5));
    arm.style.cssText += 'left: auto; right: 50px';
    await settle();
    box.style.width = '370px';
    await expectRadius(156 * shareAt(0.5));
  });

  it('goes as near as it can when it is too short, and warns once', async () => {
    const [arm, record] = await mountPair({ arm: 'progress="1"', armAt: at(330, 0, 'width: 40px') });
    for (const progress of [0.9, 0.8]) await change(arm, { progress }).then(() => clock.advance(1000));
    const pivot = { x: 100 + 350, y: 100 + 35 };
    expect(distance(stylusOf(arm)(), centreOf(record))).to.be.closeTo(
      distance(pivot, centreOf(record)) - 115,
      0.5,
    );
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('cannot reach the groove of "disc"');
  });

  it('warns of a for that names no record', async () => {
    const arm = await mount('<pivot-arm for="nothing" progress="0.5" angle="9"></pivot-arm>');
    await clock.advance(0);
    expect([arm.currentAngle, warnings]).to.eql([
      9,
      ['<pivot-arm> ignored for="nothing". Use the id of a <spin-record>.'],
    ]);
  });
});
