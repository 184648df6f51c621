import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parse } from 'acorn';
import { openOldPage, sourceOf, turned } from './old-ie.mjs';

for (const file of ['turntable.js', 'turntable-basic.min.js']) {
  it(`${file} is ES3, and one function that leaves no helper on the page`, () => {
    const { body } = parse(sourceOf(`lib/${file}`), { ecmaVersion: 3, allowReserved: 'never' });
    assert.deepEqual(
      body.map(({ type }) => type),
      ['ExpressionStatement'],
    );
  });
}

describe('turntable.js, in a stand-in for old IE,', () => {
  const scriptsOf = (page) =>
    page.run('document.getElementsByTagName("script")').map(({ src }) => src.replace(/\?.*/, ''));

  it("has the elements ready by the page's load event, without ES5's built-ins", () => {
    const page = openOldPage('spin-record', { rpm: '33⅓' });
    assert.equal(
      page.run('[typeof [].forEach, typeof "".trim, typeof Object.keys, typeof JSON, typeof Promise].join()'),
      'undefined,undefined,undefined,undefined,undefined',
    );
    page.advance(460);
    assert.deepEqual(
      [turned(page).angle, typeof page.element.play, page.run('TurntableElements.tier')],
      [80, 'function', 'basic'],
    );
    assert.deepEqual(scriptsOf(page), ['lib/turntable.js', 'lib/turntable-basic.min.js', 'page.js']);
  });

  for (const tag of ['record-deck', 'record-sleeve', 'affine-box', 'pixel-zoom']) {
    it(`lets <${tag}> keep its children`, () =>
      assert.equal(openOldPage(tag, {}, { child: true }).element.firstChild.src, 'child.gif'));
  }

  it('finds its folder when it is deferred, and answers load() once the basic tier has come', () => {
    const page = openOldPage('spin-record', {}, { deferred: true });
    const seen = [];
    const ask = () =>
      page.run('TurntableElements.load("spin-record")').then(() => seen.push(turned(page).picture));
    ask();
    assert.deepEqual(seen, []);
    page.deliverScripts();
    ask();
    assert.deepEqual(seen, ['lib/turntable-record.gif', 'lib/turntable-record.gif']);
  });
});
