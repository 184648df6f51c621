/* global inTurn, inside, until, TABLE, applyChange, problems */
// The same pages in the full elements and in the basic tier.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { availableEngines } from '../../../scripts/browsers/find.mjs';
import * as table from '../../support/attribute-changes.mjs';
import { BASIC_BROWSERS, driverOf, toEs5 } from '../../support/basic-browsers.mjs';
import { folder, PLACES, script, write } from '../../support/hosts.mjs';
import { openPage } from '../../support/page.mjs';

const ROWS = table.ATTRIBUTE_CHANGES;
writeFileSync(
  join(folder, 'in-page.js'),
  toEs5(
    `${readFileSync('test/support/in-page.js', 'utf8')}; var TABLE = ${JSON.stringify(ROWS)}; ${table.applyChange}`,
  ),
);
const pageOf = (body) =>
  PLACES.served +
  write(
    `<meta charset="utf-8">${script('in-page.js')}${script('dist/turntable.js')}<body style="margin: 0">${body}`,
  );

/** A mark at three o'clock shows the angle. */
const DIAL = `<div style="position: relative; width: 100px; height: 100px">
  <i style="position: absolute; left: 95px; top: 45px; width: 10px; height: 10px"></i></div>`;

function drawnAngles() {
  const elements = Array.from(document.querySelectorAll('spin-record, pivot-arm'));
  const angles = elements.map(() => []);
  const centreOf = (box) => [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
  const drawn = () => new Promise((resolve) => setTimeout(resolve, 0));
  function read(element, row) {
    const [centre, mark] = [element, element.querySelector('i')].map((each) =>
      centreOf(each.getBoundingClientRect()),
    );
    angles[row].push((Math.atan2(mark[1] - centre[1], mark[0] - centre[0]) * 180) / Math.PI);
  }
  const steps = [() => until(() => elements.every((element) => inside(element, 'span, div.stage').length))];
  elements.forEach((element, row) => {
    steps.push(() => read(element, row));
    TABLE[row].changes.forEach((change) =>
      steps.push(
        () => applyChange(element, change),
        drawn,
        () => read(element, row),
      ),
    );
  });
  return inTurn.apply(null, steps).then(() => ({ angles, problems }));
}

const ROUND =
  '<svg viewBox="0 0 2 2" width="300" height="300"><circle id="shape" cx="1" cy="1" r="1"/></svg>';
const TURNED = {
  'an SVG in a record': `<spin-record id="own" paused angle="45">${ROUND}</spin-record>`,
  'an SVG in an arm': `<pivot-arm id="own" angle="45">${ROUND}</pivot-arm>`,
  "a record's src":
    '<spin-record id="own" paused angle="45" src="photo.jpg" style="width: 300px"></spin-record>',
};
const ABOVE_A_BUTTON = Object.values(TURNED).map(
  (markup, index) => `<div style="position: absolute; left: ${320 * index}px; top: 0; width: 300px">${markup}
    <button id="button" style="display: block; width: 300px; height: 50px"></button></div>`,
);

function whatIsHit() {
  const elements = Array.from(document.querySelectorAll('spin-record, pivot-arm'));
  return inTurn(
    () => until(() => inside(elements[2], 'img').some((image) => /photo/.test(image.src))),
    () =>
      elements.map((_, index) => [150, 325].map((y) => document.elementFromPoint(320 * index + 150, y).id)),
  );
}

const [engine] = await availableEngines();
const BROWSERS = {
  [`the full elements in ${engine}`]: { options: {}, open: async () => driverOf(await openPage(engine)) },
  ...BASIC_BROWSERS,
};

for (const [name, { options, open }] of Object.entries(BROWSERS)) {
  describe(name, options, () => {
    let browser;
    let changed;
    before(async () => {
      browser = await open();
      const markup = ROWS.map(({ tag, attributes }) => `<${tag} ${attributes}>${DIAL}</${tag}>`).join('');
      changed = (await browser.visit(pageOf(markup), drawnAngles)).result;
    });
    after(() => browser.close());

    ROWS.forEach((row, index) =>
      it(`draws ${table.nameOf(row)}`, () => {
        const toHalves = (angle) => Math.round(2 * angle) / 2 + 0;
        assert.deepEqual(
          [changed.angles[index].map(toHalves), changed.problems],
          [table.expectedAngles(row), []],
        );
      }),
    );

    const skip = name === 'Qt WebKit' && 'Its window has no width until it takes its picture';
    it('leaves a button its clicks under the empty corners of what has turned', { skip }, async () => {
      const { result } = await browser.visit(pageOf(ABOVE_A_BUTTON.join('')), whatIsHit);
      assert.deepEqual(result, [
        ['shape', 'button'],
        ['shape', 'button'],
        ['own', 'button'],
      ]);
    });
  });
}
