import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parse } from 'acorn';
import { applyChange, ATTRIBUTE_CHANGES, expectedAngles, nameOf } from '../support/attribute-changes.mjs';
import { isForgotten, ONE_SCRIPT_SOURCE, openOldPage } from './old-ie.mjs';

const open = (tag, attributes, features) =>
  openOldPage(tag, attributes, { source: ONE_SCRIPT_SOURCE, child: false, ...features });

/** The one box that is turned and shown, with its angle in whole degrees. */
function turned({ element }) {
  const boxes = element
    .getElementsByTagName('span')
    .filter(({ style }) => style.filter && style.visibility !== 'hidden');
  assert.equal(boxes.length, 1);
  const [cos, , sin] = [...boxes[0].style.filter.matchAll(/M\d\d=([^,]+)/g)].map(([, value]) =>
    Number(value),
  );
  const { left, top } = boxes[0].style;
  return {
    angle: Math.round((Math.atan2(sin, cos) * 180) / Math.PI + 360) % 360,
    left,
    top,
    picture: boxes[0].filteredPictures[0]?.src,
  };
}
const sizeOf = ({ element }) => [element.offsetWidth, element.offsetHeight];

describe('dist/turntable.js in a stand-in for old IE', () => {
  it('is ES3, in ASCII', () => {
    assert.equal(parse(ONE_SCRIPT_SOURCE, { ecmaVersion: 3, allowReserved: 'never' }).type, 'Program');
    assert.doesNotMatch(ONE_SCRIPT_SOURCE, /[^\n -~]/);
  });

  it('is one function, and so leaves no helper of its own on the page', () => {
    assert.deepEqual(
      parse(ONE_SCRIPT_SOURCE, { ecmaVersion: 3 }).body.map(({ type }) => type),
      ['ExpressionStatement'],
    );
  });

  it('turns the GIF beside it for a bare record, and has no timer once that is paused', () => {
    const page = open('spin-record', { rpm: '45' });
    page.advance(70);
    const { angle, picture } = turned(page);
    assert.deepEqual([angle, picture, sizeOf(page)], [18, 'lib/turntable-record.gif', [200, 200]]);
    page.element.setAttribute('paused', '');
    page.advance(0);
    page.advance(500);
    assert.deepEqual([turned(page).angle, page.timers.size], [19, 0]);
  });

  it('places a bare arm about its bearing, within max, and follows its angle', () => {
    const page = open('pivot-arm', { angle: '120', max: '90' });
    // The bearing is at 30, 52.5 of 60 x 240.
    assert.deepEqual(turned(page), {
      angle: 90,
      left: '-157px',
      top: '23px',
      picture: 'lib/turntable-arm.gif',
    });
    page.element.setAttribute('angle', '30');
    page.advance(0);
    assert.deepEqual([turned(page).angle, sizeOf(page)], [30, [60, 240]]);
  });

  it("turns the page's own content, and keeps its upright size on the page", () => {
    const page = open(
      'pivot-arm',
      { angle: '30', pivot: '40% 33.3%' },
      { child: true, size: { width: 50, height: 150 } },
    );
    assert.deepEqual(turned(page), { angle: 30, left: '-47px', top: '-3px', picture: 'child.gif' });
    page.size = { width: 100, height: 300 };
    page.resize();
    assert.deepEqual([turned(page).left, sizeOf(page)], ['-95px', [100, 300]]);
  });

  it('is as small as the page asks, though IE6 would keep a line of text open', () => {
    const page = open('spin-record', { paused: '' });
    page.element.style.width = '12px';
    page.resize();
    assert.deepEqual(sizeOf(page), [12, 12]);
  });

  // Before IE9 a property is the attribute of its name, so these rows say it all.
  for (const row of ATTRIBUTE_CHANGES.filter(({ changes }) => changes.every(([name]) => name[0] !== '.'))) {
    it(`draws ${nameOf(row)}`, () => {
      const written = [...row.attributes.matchAll(/([\w-]+)(?:="(.*?)")?/g)];
      const page = open(row.tag, Object.fromEntries(written.map(([, name, text = '']) => [name, text])));
      const angles = [turned(page).angle];
      for (const change of row.changes) {
        applyChange(page.element, change);
        page.advance(0);
        angles.push(turned(page).angle);
      }
      const misses = expectedAngles(row).map((angle, index) =>
        Math.abs(((angles[index] - angle + 540) % 360) - 180),
      );
      assert.ok(Math.max(...misses) <= 0.5, `${angles}`);
    });
  }

  it('brakes forwards to stop-at, in at least spin-down', () => {
    const page = open('spin-record', { rpm: '45', 'stop-at': '90', 'spin-down': '2s' });
    page.element.setAttribute('paused', '');
    page.advance(0);
    const angles = [1001, 1000, 2000].map((ms) => page.advance(ms) ?? turned(page).angle);
    // 450° from 270° a second takes 3⅓ s. It is drawn 15 times a second.
    assert.deepEqual([angles, page.timers.size], [[230, 18, 90], 0]);
  });

  it('swings the short way with wrap', () => {
    const page = open('pivot-arm', { wrap: '', angle: '350', rpm: '5' });
    page.element.setAttribute('angle', '10');
    page.advance(0);
    assert.deepEqual(
      [401, 400].map((ms) => page.advance(ms) ?? turned(page).angle),
      [2, 10],
    );
  });

  it('keeps its speed when it is given one past the limit', () => {
    const page = open('spin-record', { rpm: '45' });
    page.element.setAttribute('rpm', '20000');
    page.advance(0);
    page.advance(70);
    assert.equal(turned(page).angle, 18);
    assert.match(page.warnings.join(), /^<spin-record> ignored rpm="20000"/);
  });

  it('lets go of a removed record, also one that listened to the link round it', async () => {
    const page = open('spin-record', {});
    const link = page.body.appendChild(page.run('document.createElement("a")'));
    assert.ok(await isForgotten(page, 'TurntableElements.scan()', link, { 'play-on': 'hover' }));
    assert.deepEqual(link.listeners, []);
  });

  it("links to a player's file", () => {
    const { element, warnings } = open('record-player', { src: 'music/low%20tide.mp3' });
    const [link] = element.getElementsByTagName('a');
    element.play();
    assert.deepEqual(
      [link.getAttribute('href'), link.firstChild.nodeValue, warnings],
      ['music/low%20tide.mp3', 'low tide', []],
    );
  });
});
