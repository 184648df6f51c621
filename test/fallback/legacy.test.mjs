import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import vm from 'node:vm';
import { parse } from 'acorn';
import fc from 'fast-check';
import { filterPlacement, rotate } from '../../dist/esm/math/index.js';
import { isForgotten, LEGACY_SOURCE, openOldPage } from './old-ie.mjs';

const entries = (filter) => [...filter.matchAll(/M\d\d=([^,]+)/g)].map(([, value]) => Number(value));

function shownAngle(page) {
  assert.equal(page.shown().length, 1);
  const [cos, , sin] = entries(page.shown()[0].style.filter);
  return Math.round((Math.atan2(sin, cos) * 180) / Math.PI + 360) % 360;
}

describe('dist/legacy.js in a stand-in for old IE', () => {
  it('is ES3, in ASCII', () => {
    assert.equal(parse(LEGACY_SOURCE, { ecmaVersion: 3, allowReserved: 'never' }).type, 'Program');
    assert.doesNotMatch(LEGACY_SOURCE, /[^\n -~]/);
  });

  it('does nothing where custom elements exist', () => {
    const window = { customElements: {} };
    vm.runInNewContext(LEGACY_SOURCE, { window });
    assert.deepEqual(Object.keys(window), ['customElements']);
  });

  it("runs without ES5's built-ins", () => {
    const page = openOldPage('spin-record', { rpm: '33⅓' });
    assert.equal(
      page.run('[typeof [].forEach, typeof "".trim, typeof Object.keys, typeof JSON].join()'),
      'undefined,undefined,undefined,undefined',
    );
    assert.equal(page.controls.get('rpm'), 100 / 3);
  });

  it('shows one of 20 copies that were turned beforehand, picked by the clock', () => {
    const page = openOldPage('spin-record', { src: 'disc.gif', rpm: '45' });
    const copies = page.pictures().slice(2);
    const filters = copies.map(({ style }) => style.filter);
    assert.equal(new Set(filters).size, 20);
    page.advance(70);
    assert.equal(shownAngle(page), 18);
    page.advance(60_000 + 140);
    assert.equal(shownAngle(page), 54);
    assert.ok(copies.includes(page.shown()[0]));
    assert.deepEqual(
      copies.map(({ style }) => style.filter),
      filters,
    );
  });

  it('pauses, reverses and resumes from the same angle, with no timer while still or removed', () => {
    const page = openOldPage('spin-record', { rpm: '45' });
    page.advance(200);
    page.controls.pause();
    page.advance(500);
    assert.deepEqual([shownAngle(page), page.timers.size], [54, 0]);
    page.controls.set('rpm', -45);
    page.controls.play();
    page.advance(140);
    assert.deepEqual([shownAngle(page), page.timers.size], [18, 1]);
    page.element.parentNode.removeChild(page.element);
    page.advance(20);
    assert.equal(page.timers.size, 0);
  });

  it('lets go of a removed record', async () => {
    const page = openOldPage('spin-record', {});
    assert.ok(await isForgotten(page, 'TurntableLegacy.scan()', page.body, { src: 'disc.gif' }));
  });

  for (const [how, wake] of [
    ['a scan', (page) => page.run('TurntableLegacy.scan()')],
    ['its controls', (page) => page.controls.play()],
  ]) {
    it(`turns a record that is put back, with its settings, after ${how}`, () => {
      const page = openOldPage('spin-record', {});
      page.controls.set('rpm', 45);
      page.body.removeChild(page.element);
      page.advance(70);
      page.body.appendChild(page.element);
      wake(page);
      page.advance(70);
      assert.equal(shownAngle(page), 36);
    });
  }

  it('turns a clone by itself, with none of the pictures that it was copied with', () => {
    const page = openOldPage('spin-record', { rpm: '45' });
    const clone = page.body.appendChild(page.element.cloneNode(true));
    page.window.TurntableLegacy.get(clone).set('rpm', -45);
    page.advance(70);
    const shown = () =>
      clone.getElementsByTagName('img').filter(({ style }) => style.visibility !== 'hidden');
    assert.deepEqual([shownAngle(page), shownAngle({ shown })], [18, 342]);
  });

  it('turns the one picture when a stack would be too big', () => {
    const page = openOldPage('spin-record', { rpm: '1' });
    page.advance(10_000);
    assert.deepEqual([page.pictures().length, shownAngle(page)], [2, 60]);
  });

  it('places an arm by the offsets, again after a resize, and swings it', () => {
    const page = openOldPage(
      'pivot-arm',
      { angle: '30', pivot: '40% 33.3%', rpm: '10' },
      { size: { width: 50, height: 150 } },
    );
    const offsets = () => [page.shown()[0].style.left, page.shown()[0].style.top];
    assert.deepEqual(offsets(), ['-47px', '-3px']);
    page.size = { width: 100, height: 300 };
    page.resize();
    assert.deepEqual(offsets(), ['-95px', '-7px']);
    page.controls.set('angle', '0.25turn');
    page.advance(410);
    assert.equal(shownAngle(page), 54);
    page.advance(1000);
    assert.deepEqual([shownAngle(page), page.timers.size], [90, 0]);
  });

  for (const transform of ['transform', 'msTransform', 'webkitTransform', 'MozTransform', 'OTransform']) {
    it(`uses ${transform} where it exists, and never the filter too`, () => {
      const page = openOldPage('spin-record', { rpm: '45', pivot: 'top left' }, { transform });
      page.advance(100);
      const { style } = page.shown()[0];
      assert.deepEqual(
        [style[transform], style[`${transform}Origin`], style.filter],
        ['rotate(27.0000deg)', '0px 0px', ''],
      );
    });
  }

  for (const filters of [false, 'blocked']) {
    it(`shows a still picture where filters are ${filters || 'missing'}`, () => {
      const page = openOldPage('spin-record', {}, { filters });
      assert.deepEqual(
        [page.controls.renderer, page.shown().length, page.shown()[0].style.filter, page.timers.size],
        ['still', 1, '', 0],
      );
    });
  }

  it('warns of bad values and uses the defaults', () => {
    const page = openOldPage('spin-record', { rpm: 'fast', pivot: 'middle' });
    page.advance(460);
    assert.deepEqual([page.warnings.length, shownAngle(page)], [2, 80]);
  });
});

describe('against GSAP 2.1.3, which did run on IE', () => {
  function loadGsap() {
    const style = () => ({ cssText: '', zoom: '', removeAttribute() {} });
    const window = {
      navigator: { userAgent: 'Mozilla/4.0 (compatible; MSIE 8.0; Windows NT 6.1; Trident/4.0)' },
      document: { createElement: () => ({ style: style() }), documentElement: {} },
      setTimeout: () => 0,
      clearTimeout: () => {},
      // It then falls back on IE's `currentStyle`.
      getComputedStyle: () => undefined,
    };
    window.window = window;
    vm.createContext(window);
    for (const file of ['TweenLite.js', 'CSSPlugin.js']) {
      vm.runInContext(readFileSync(`node_modules/gsap-2/umd/${file}`, 'utf8'), window);
    }
    return (width, height, vars) => {
      const element = {
        nodeType: 1,
        childNodes: [],
        offsetWidth: width,
        offsetHeight: height,
        style: style(),
      };
      element.currentStyle = {
        position: 'absolute',
        filter: '',
        marginLeft: '0px',
        marginTop: '0px',
        marginRight: '0px',
        marginBottom: '0px',
      };
      window.TweenLite.set(element, vars);
      return element.style;
    };
  }

  it('agrees within 0.51 px on 1,000 seeded cases', () => {
    const gsapSet = loadGsap();
    const between = (min, max) => fc.noBias(fc.integer({ min, max }));
    const cases = fc.sample(
      fc.tuple(
        between(1, 600),
        between(1, 600),
        between(-200, 800),
        between(-200, 800),
        between(-7200, 7200),
      ),
      { seed: 1998, numRuns: 1000 },
    );
    for (const [width, height, x, y, tenths] of cases) {
      const [degrees, pivot] = [tenths / 10, `${x}px ${y}px`];
      const theirs = gsapSet(width, height, { rotation: degrees, transformOrigin: pivot });
      const exact = filterPlacement(rotate(degrees), { width, height }, { x, y });
      const { style } = openOldPage(
        'pivot-arm',
        { angle: `${degrees}`, pivot },
        { size: { width, height } },
      ).shown()[0];
      const about = `${width} x ${height} at ${degrees}° about ${pivot}`;
      for (const [side, margin] of [
        ['left', 'marginLeft'],
        ['top', 'marginTop'],
      ]) {
        assert.ok(
          Math.abs(exact[side] - parseFloat(theirs[margin])) <= 0.51,
          `${about}: ${exact[side]} against ${theirs[margin]}`,
        );
        assert.equal(parseFloat(style[side]), Math.round(exact[side]) + 0, about);
      }
      entries(theirs.filter).forEach((value, index) =>
        assert.ok(Math.abs(value - entries(style.filter)[index]) < 1e-4, about),
      );
    }
  });
});
