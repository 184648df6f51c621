import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { applyChange, ATTRIBUTE_CHANGES, expectedAngles, nameOf } from '../support/attribute-changes.mjs';
import { isForgotten, openOldPage as open, set, turned } from './old-ie.mjs';

const sizeOf = ({ element }) => [element.offsetWidth, element.offsetHeight];

describe('the basic tier, in a stand-in for old IE,', () => {
  it('turns the GIF beside it for a bare record, and has no timer once that is paused', () => {
    const page = open('spin-record', { rpm: '45' });
    page.advance(70);
    const { angle, picture } = turned(page);
    assert.deepEqual([angle, picture, sizeOf(page)], [18, 'lib/turntable-record.gif', [200, 200]]);
    set(page, 'paused', '');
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
    set(page, 'angle', '30');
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
    set(page, 'paused', '');
    const angles = [1001, 1000, 2000].map((ms) => page.advance(ms) ?? turned(page).angle);
    // 450° from 270° a second takes 3⅓ s. It is drawn 15 times a second.
    assert.deepEqual([angles, page.timers.size], [[230, 18, 90], 0]);
  });

  it('swings the short way with wrap', () => {
    const page = open('pivot-arm', { wrap: '', angle: '350', rpm: '5' });
    set(page, 'angle', '10');
    assert.deepEqual(
      [401, 400].map((ms) => page.advance(ms) ?? turned(page).angle),
      [2, 10],
    );
  });

  it('keeps its speed when it is given one past the limit', () => {
    const page = open('spin-record', { rpm: '45' });
    set(page, 'rpm', '20000');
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

  it('turns a record that is put back, with its settings, after a scan', () => {
    const page = open('spin-record', {});
    set(page, 'rpm', '45');
    page.body.removeChild(page.element);
    page.advance(70);
    page.body.appendChild(page.element);
    page.run('TurntableElements.scan()');
    page.advance(70);
    assert.equal(turned(page).angle, 36);
  });

  it('turns a clone by itself, with none of the pictures that it was copied with', () => {
    const page = open('spin-record', { rpm: '45' });
    const clone = page.body.appendChild(page.element.cloneNode(true));
    clone.setAttribute('rpm', '-45');
    page.run('TurntableElements.scan()');
    page.advance(70);
    assert.deepEqual([turned(page).angle, turned({ element: clone }).angle], [18, 342]);
  });

  it('warns of bad values and uses the defaults', () => {
    const page = open('spin-record', { rpm: 'fast', pivot: 'middle' });
    page.advance(460);
    assert.deepEqual([page.warnings.length, turned(page).angle], [2, 80]);
  });

  it('keeps a record turning when another throws, and tells of that once', () => {
    const page = open('spin-record', { rpm: '45' });
    const other = page.body.appendChild(page.element.cloneNode(true));
    page.run('TurntableElements.scan()');
    Object.defineProperty(page.element, 'offsetWidth', { get: () => assert.fail('Broken') });
    page.advance(0);
    assert.throws(() => page.advance(0), /Broken/);
    page.advance(70);
    assert.equal(turned({ element: other }).angle, 18);
  });

  it('makes no link of a src that would run script', () => {
    const { element } = open('record-player', { src: 'javascript:alert(1)' });
    assert.deepEqual(
      element.getElementsByTagName('a').filter((link) => link.href ?? link.getAttribute('href')),
      [],
    );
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
