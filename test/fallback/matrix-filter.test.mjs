import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import vm from 'node:vm';
import fc from 'fast-check';
import { filterPlacement, rotate } from '../../dist/esm/math/index.js';
import { entriesOf, filteredIn, openOldPage, set, turned } from './old-ie.mjs';

const filtersOf = ({ element }) => filteredIn(element).map(({ style }) => style.filter);
const stylesOf = ({ element }) => element.getElementsByTagName('span').map(({ style }) => style);
const armWithPicture = (attributes, size) => openOldPage('pivot-arm', attributes, { child: true, size });

describe('the matrix filter, in a stand-in for old IE,', () => {
  it('shows one of 20 copies that were turned beforehand, picked by the clock', () => {
    const page = openOldPage('spin-record', { rpm: '45' });
    const filters = filtersOf(page);
    assert.deepEqual([filters.length, new Set(filters).size], [20, 20]);
    page.advance(70);
    assert.equal(turned(page).angle, 18);
    page.advance(60_000 + 140);
    assert.deepEqual([turned(page).angle, filtersOf(page)], [54, filters]);
  });

  it('pauses, reverses and resumes from the same angle, with no timer while still or removed', () => {
    const page = openOldPage('spin-record', { rpm: '45' });
    page.advance(200);
    page.element.pause();
    page.advance(0);
    page.advance(500);
    assert.deepEqual([turned(page).angle, page.timers.size], [54, 0]);
    set(page, 'rpm', '-45');
    page.element.play();
    page.advance(0);
    page.advance(140);
    assert.deepEqual([turned(page).angle, page.timers.size], [18, 1]);
    page.element.parentNode.removeChild(page.element);
    page.advance(20);
    assert.equal(page.timers.size, 0);
  });

  it('turns the one picture when a stack would be too big', () => {
    const page = openOldPage('spin-record', { rpm: '1' });
    page.advance(10_000);
    assert.deepEqual([filtersOf(page).length, turned(page).angle], [1, 60]);
  });

  it('places an arm by the offsets, again after a resize, and swings it', () => {
    const page = armWithPicture({ angle: '30', pivot: '40% 33.3%', rpm: '10' }, { width: 50, height: 150 });
    const offsets = () => [turned(page).left, turned(page).top];
    assert.deepEqual(offsets(), ['-47px', '-3px']);
    page.size = { width: 100, height: 300 };
    page.resize();
    assert.deepEqual(offsets(), ['-95px', '-7px']);
    set(page, 'angle', '0.25turn');
    page.advance(410);
    assert.equal(turned(page).angle, 54);
    page.advance(1000);
    assert.deepEqual([turned(page).angle, page.timers.size], [90, 0]);
  });

  for (const transform of ['transform', 'msTransform', 'webkitTransform', 'MozTransform', 'OTransform']) {
    it(`gives way to ${transform}, and is never used with it`, () => {
      const page = openOldPage('spin-record', { rpm: '45', pivot: 'top left' }, { transform, child: true });
      page.advance(100);
      const turns = stylesOf(page).filter((style) => style[transform]);
      assert.deepEqual(
        [turns.map((style) => [style[transform], style[`${transform}Origin`]]), filtersOf(page)],
        [[['rotate(27.0000deg)', '0px 0px']], []],
      );
    });
  }

  for (const filters of [false, 'blocked']) {
    it(`leaves a still picture where filters are ${filters || 'missing'}`, () => {
      const page = openOldPage('spin-record', {}, { filters });
      const pictures = page.element.getElementsByTagName('img').map(({ src }) => src);
      assert.deepEqual([pictures, filtersOf(page), page.timers.size], [['lib/turntable-record.gif'], [], 0]);
    });
  }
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
      const [{ style }] = filteredIn(
        armWithPicture({ angle: `${degrees}`, pivot }, { width, height }).element,
      );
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
      entriesOf(theirs.filter).forEach((value, index) =>
        assert.ok(Math.abs(value - entriesOf(style.filter)[index]) < 1e-4, about),
      );
    }
  });
});
