import { expect } from '@open-wc/testing';
import '../../src/elements/index.ts';
import { settle, until } from '../support/clock.js';
import { change, mount, part } from '../support/dom.js';
import { centreOf, expectNear } from '../support/geometry.js';
import { mountInQuirksMode } from '../support/frame.js';

const svgUrl = (attributes) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" ${attributes}/>`)}`;
const pictureOf = (width, height) => svgUrl(`width="${width}" height="${height}"`);
const TITLE = `<p style="margin: 0">${'A long title '.repeat(30)}</p>`;

/** No row is taller than what is put in it, since that would stretch the picture and we keep our shape. */
const LAYOUTS = {
  'a line': (item) => `<div>${item}</div>`,
  'a block': (item) => item.replace('style="', 'style="display: block; '),
  'a float': (item) => `<div style="float: left">${item}</div><br clear="all">`,
  'a positioned box': (item) => item.replace('style="', 'style="position: absolute; '),
  'a flex row, beside a long title': (item) =>
    `<div style="display: flex; align-items: start">${item}${TITLE}</div>`,
  'a flex row that scrolls': (item) =>
    `<div style="display: flex; overflow-x: auto">${item}${item}<p style="flex: 0 0 900px; margin: 0"></p></div>`,
  'a short flex column': (item) =>
    `<div style="display: flex; flex-direction: column; align-items: start; height: 50px">${item}</div>`,
  'a grid': (item) =>
    `<div style="display: grid; grid-template-columns: auto 1fr; place-items: start">${item}${TITLE}</div>`,
  'a table': (item) => `<table><tr><td>${item}<td>${TITLE}</table>`,
};

function sizeOf(element) {
  const { width, height } = element.getBoundingClientRect();
  return [width, height];
}

function expectSize(element, [width, height], what = '') {
  const actual = sizeOf(element);
  const wrong = Math.max(Math.abs(actual[0] - width), Math.abs(actual[1] - height));
  expect(wrong, `${what} is ${actual.join(' x ')}, not ${width} x ${height}`).to.be.at.most(1);
}

async function loaded(page) {
  await until(() =>
    [...page.querySelectorAll('[src]')].every(
      (item) => item.shadowRoot?.querySelector('img')?.complete ?? item.complete,
    ),
  );
  await settle();
  return page;
}

const SIZES = ['', 'width: 50px', 'height: 100px', 'height: 300px', 'width: auto; height: 100px'];
const SHAPES = [
  { tag: 'spin-record', natural: [200, 200], drawing: true, styles: [...SIZES, 'max-height: 100px'] },
  { tag: 'pivot-arm', natural: [60, 240], drawing: true, styles: [...SIZES, 'max-height: 100px'] },
  {
    tag: 'pivot-arm',
    attributes: `src="${pictureOf(50, 150)}"`,
    natural: [50, 150],
    drawing: true,
    styles: ['width: 40px', 'width: auto; height: 100px', 'width: auto; height: 300px'],
  },
  {
    tag: 'spin-photos',
    attributes: `src="${pictureOf(240, 160)}"`,
    natural: [240, 160],
    drawing: true,
    styles: [...SIZES, 'max-height: 100px'],
  },
  {
    tag: 'spin-photos',
    attributes: `src="${pictureOf(240, 160)}"`,
    natural: [240, 160],
    styles: ['width: 200px; height: 50px', 'width: 200px; aspect-ratio: 2'],
  },
  { tag: 'spin-wheel', natural: [360, 360], drawing: true, styles: [...SIZES, 'max-height: 100px'] },
  { tag: 'pivot-dial', natural: [160, 160], drawing: true, styles: [...SIZES, 'max-height: 100px'] },
  { tag: 'pixel-zoom', natural: [320, 240], styles: ['', 'width: 100px', 'width: auto; height: 90px'] },
];
const CAPTIONED = [
  ...['', 'height: 100px', 'max-height: 100px'].map((height) => ({
    tag: 'record-sleeve',
    width: 100,
    height,
    picture: 'jacket',
    first: 'title',
    last: 'artist',
  })),
  ...['', 'height: 300px', 'max-height: 300px', 'height: 100px'].map((height) => ({
    tag: 'record-player',
    width: 400,
    // It gives way in a flex row, down to 280 px.
    extra: 'flex: none',
    height,
    picture: 'platter',
    first: 'controls',
    last: 'controls',
  })),
];

for (const [mode, show] of Object.entries({ 'standards mode': mount, 'quirks mode': mountInQuirksMode })) {
  const showPage = async (markup) => loaded(await show(`<div style="width: 600px">${markup}</div>`));

  describe(`in ${mode}`, () => {
    for (const [layout, around] of Object.entries(LAYOUTS)) {
      it(`those with one drawing are as big as an <img> in ${layout}`, async () => {
        const cases = SHAPES.flatMap((shape) => shape.styles.map((style) => ({ ...shape, style })));
        const page = await showPage(
          cases
            .map(
              ({ tag, attributes = '', natural, style }) => `<section>
                ${around(`<img src="${pictureOf(...natural)}" style="flex: none; ${style}">`)}
                ${around(`<${tag} paused ${attributes} style="${style}"></${tag}>`)}
              </section>`,
            )
            .join(''),
        );
        cases.forEach(({ tag, drawing, style }, index) => {
          const element = page.children[index].querySelector(tag);
          const expected = sizeOf(page.children[index].querySelector('img'));
          expectSize(element, expected, `${tag} with "${style}"`);
          if (drawing)
            expectSize(element.shadowRoot.querySelector('.stage'), expected, `Its drawing ("${style}")`);
        });
      });

      it(`a sleeve and a player keep their width, and stay within their height, in ${layout}`, async () => {
        const page = await showPage(
          CAPTIONED.map(
            ({ tag, width, height, extra = '' }) =>
              `<section>${around(`<${tag} style="width: ${width}px; ${height}; ${extra}"></${tag}>`)}</section>`,
          ).join(''),
        );
        CAPTIONED.forEach(({ tag, width, height, picture, first, last }, index) => {
          const element = page.children[index].querySelector(tag);
          const box = element.getBoundingClientRect();
          const what = `${tag} with "${height}"`;
          const [pictureWidth] = sizeOf(part(element, picture));
          expectSize(element, [width, parseInt(height.split(':')[1]) || box.height], what);
          expectSize(part(element, picture), [pictureWidth, pictureWidth], `The ${picture} of ${what}`);
          expect(part(element, last).getBoundingClientRect().bottom, what).to.be.closeTo(box.bottom, 1);
          const room = box.height - (box.bottom - part(element, first).getBoundingClientRect().top);
          expect(pictureWidth, `The ${picture} of ${what}`).to.be.within(0.8 * room - 1, room + 1);
        });
      });
    }

    for (const [tag, natural] of Object.entries({
      'spin-record': 200,
      'pivot-arm': 60,
      'pivot-dial': 160,
      'spin-wheel': 360,
      'pixel-zoom': 320,
      'record-sleeve': 160,
      'record-player': 560,
    })) {
      it(`${tag} has a natural width, which does not keep it from fitting a narrow column`, async () => {
        const item = (width) => `<${tag} label="${'Long '.repeat(20)}" style="width: ${width}"></${tag}>`;
        const page = await showPage(`${LAYOUTS['a float'](item('auto'))}
          <div style="display: grid; grid-template-columns: 1fr 1fr; width: 100px">${item('100%').repeat(2)}</div>`);
        expect([...page.querySelectorAll(tag)].map((each) => each.offsetWidth)).to.eql([natural, 50, 50]);
      });
    }

    for (const [width, height] of [
      [200, 100],
      [100, 200],
    ]) {
      it(`a record stays round in the middle of a ${width} x ${height} box`, async () => {
        const { firstChild: record } = await showPage(
          `<spin-record style="width: ${width}px; height: ${height}px"></spin-record>`,
        );
        expectSize(part(record, 'disc'), [100, 100]);
        expectNear(centreOf(part(record, 'disc')), centreOf(record), 1);
      });
    }

    it("an arm's src is 60 px wide, or with width: auto the picture's width", async () => {
      const { firstChild: arm } = await showPage(`<pivot-arm src="${pictureOf(50, 150)}"></pivot-arm>`);
      expectSize(arm, [60, 180]);
      arm.style.width = 'auto';
      expectSize(arm, [50, 150]);
      await change(arm, { src: '' });
      expectSize(arm, [60, 240]);
    });

    for (const [tag, natural] of Object.entries({ 'pivot-arm': 60, 'spin-record': 200 })) {
      const IMAGE = `<img src="${pictureOf(64, 64)}" style="margin: 0">`;
      for (const [name, content, style] of [
        ['a picture in a wider box', IMAGE, 'width: 128px'],
        ['a picture in a taller box', IMAGE, 'height: 128px'],
        ['a block in a wider box', '<div style="width: 64px; height: 64px"></div>', 'width: 128px'],
      ]) {
        it(`${tag} turns ${name} about its own centre`, async () => {
          const { firstChild: element } = await showPage(
            `<${tag} paused style="${style}">${content}</${tag}>`,
          );
          const before = centreOf(element.firstChild);
          await change(element, { angle: 90 });
          expectNear(centreOf(element.firstChild), before, 0.5);
          expectSize(element.firstChild, [64, 64]);
        });
      }

      const svg = (style = '') => `<svg viewBox="0 0 10 20" style="${style}"></svg>`;
      for (const [name, content, style, size] of [
        ['an SVG with no size', svg(), '', [natural, 2 * natural]],
        [
          'an SVG file with no size',
          `<img src="${svgUrl('viewBox="0 0 10 20"')}">`,
          '',
          [natural, 2 * natural],
        ],
        ['an SVG with no size, under a set width', svg(), 'width: 30px', [30, 60]],
        ['a picture, positioned', `<img src="${pictureOf(10, 30)}">`, 'position: absolute', [10, 30]],
        ['a small SVG sized by CSS', svg('height: 24px'), '', [12, 24]],
        ['a big SVG sized by CSS', svg('width: 250px'), '', [250, 500]],
        ['a small picture', `<img src="${pictureOf(10, 30)}">`, '', [10, 30]],
        ['a picture under a smaller height', `<img src="${pictureOf(80, 160)}">`, 'height: 50px', [25, 50]],
        [
          'a picture that fills it',
          `<img src="${pictureOf(10, 30)}" style="width: 100%">`,
          'width: 90px',
          [90, 270],
        ],
      ]) {
        it(`${tag} and ${name} are of one size`, async () => {
          const { firstChild: element } = await showPage(
            `<${tag} paused style="${style}">${content}</${tag}>`,
          );
          expectSize(element, size, tag);
          expectSize(element.firstChild, size, 'The picture');
        });
      }
    }

    it('an SVG with no size stays within a set height', async () => {
      const { firstChild: arm } = await showPage(
        '<pivot-arm style="height: 50px"><svg viewBox="0 0 1 2"></svg></pivot-arm>',
      );
      expect([arm.offsetWidth, arm.offsetHeight, sizeOf(arm.firstChild)[1]]).to.eql([60, 50, 50]);
      expectNear(centreOf(arm.firstChild), centreOf(arm), 0.5);
    });

    it('a percentage for a height fits the element into a box that has one, and means nothing in one that has not', async () => {
      for (const [tag, natural, fitted] of [
        ['spin-record', [200, 200], [100, 100]],
        ['pivot-arm', [60, 240], [25, 100]],
      ]) {
        const cases = [
          // In quirks mode these come from the viewport, for an <img> too.
          ...(mode === 'quirks mode'
            ? []
            : [
                ['', 'height: 100%', natural],
                ['', 'max-height: 100%', natural],
              ]),
          ['height: 300px', 'max-width: 100%; max-height: 100%', natural],
          ['height: 100px', 'height: 100%', fitted],
          ['height: 200px', 'height: 50%', fitted],
          ['', 'display: flex', natural],
          ['', `display: inline-flex; width: ${fitted[0]}px`, fitted],
        ];
        const page = await showPage(
          cases
            .map(([box, style]) => `<div style="${box}"><${tag} style="${style}"></${tag}></div>`)
            .join(''),
        );
        cases.forEach(([box, style, size], index) => {
          const element = page.children[index].firstChild;
          expectSize(element, size, `${tag} with "${style}" in "${box}"`);
          expectSize(element.shadowRoot.querySelector('.stage'), size, `Its drawing ("${style}")`);
        });
      }
    });

    for (const box of ['', 'display: flex; align-items: center', 'display: grid; grid-template-rows: 100%']) {
      it(`a record and an arm shrink to max-height: 100% of a box with "${box}"`, async () => {
        for (const [tag, size, natural] of [
          ['spin-record', [100, 100], [200, 200]],
          ['pivot-arm', [25, 100], [60, 240]],
        ]) {
          const page = await showPage(
            `<div style="height: 100px; ${box}"><${tag} style="max-height: 100%"></${tag}></div>`,
          );
          const element = page.querySelector(tag);
          const drawing = element.shadowRoot.querySelector('.stage');
          expectSize(drawing, size, `The drawing of ${tag}`);
          expectSize(element, size, tag);
          element.parentNode.style.height = '400px';
          await settle();
          expectSize(drawing, natural, `The drawing of ${tag} in a higher box`);
        }
      });
    }

    it('a record with a height and padding is square, by either box-sizing', async () => {
      const { children } = await showPage(`
        <spin-record style="box-sizing: border-box; height: 120px; padding: 10px"></spin-record>
        <spin-record style="height: 100px; padding: 10px"></spin-record>`);
      for (const record of children) {
        expectSize(record, [120, 120]);
        expectSize(part(record, 'disc'), [100, 100]);
      }
    });

    it('a box round a record follows the width that a height gives it', async () => {
      const { firstChild: box } = await showPage(
        '<div style="float: left"><spin-record></spin-record></div>',
      );
      for (const [height, width] of Object.entries({ '100px': 100, '300px': 300, '': 200 })) {
        box.firstChild.style.height = height;
        await settle();
        expect(box.offsetWidth).to.equal(width);
      }
    });

    it('a record keeps its size as it is taken out of the flow and put back', async () => {
      const { firstChild: record } = await showPage('<spin-record></spin-record>');
      for (const [style, side] of [
        ['position: absolute; height: 100px', 100],
        ['display: block', 200],
        ['position: fixed; height: 50px', 50],
      ]) {
        record.style.cssText = style;
        await settle();
        expectSize(record, [side, side], `A record with "${style}"`);
      }
    });

    it('a player and a sleeve stay within max-height: 100%', async () => {
      const { children } = await showPage(`
        <div style="height: 300px"><record-player style="max-height: 100%"></record-player></div>
        <div style="height: 100px"><record-sleeve style="max-height: 100%"></record-sleeve></div>`);
      ['controls', 'artist'].forEach((last, index) => {
        const box = children[index];
        const { bottom } = part(box.firstChild, last).getBoundingClientRect();
        expect(bottom).to.be.closeTo(box.getBoundingClientRect().bottom, 1);
      });
    });

    it('a record goes back to its natural size, and makes no scrollbars while it is smaller', async () => {
      const page = await showPage(
        '<div style="overflow: auto; line-height: 0"><spin-record></spin-record></div>',
      );
      const [box, record] = [page.firstChild, page.firstChild.firstChild];
      for (const [style, side] of [
        ['width: 50px', 50],
        ['', 200],
        ['max-height: 50px', 50],
        ['height: 80px', 80],
        ['', 200],
      ]) {
        record.style.cssText = style;
        await settle();
        expectSize(record, [side, side], `A record with "${style}"`);
        expect(box.scrollHeight).to.equal(side);
      }
    });

    it('a border on the disc stays inside the record', async () => {
      const page = await showPage(
        '<spin-record></spin-record><style>::part(disc) { border: 8px solid }</style>',
      );
      expectSize(part(page.firstChild, 'disc'), [200, 200]);
    });

    it('a needle reaches out of its hub at its own size', async () => {
      const { firstChild: arm } = await showPage(
        `<pivot-arm pivot="10px 10px" style="width: 20px; height: 20px"><img src="${pictureOf(20, 100)}"></pivot-arm>`,
      );
      expectSize(arm.firstChild, [20, 100]);
    });

    it('text in a bigger box turns about its own centre', async () => {
      const { firstChild: record } = await showPage(
        '<spin-record paused style="width: 100px; height: 100px">X</spin-record>',
      );
      const text = record.ownerDocument.createRange();
      text.selectNodeContents(record);
      expectNear(centreOf(text), centreOf(record), 2);
    });

    it('an affine box is as high as its content', async () => {
      const { firstChild: box } = await showPage(
        '<affine-box><div style="width: 40px; height: 20px"></div></affine-box>',
      );
      expectSize(box, [40, 20]);
    });

    it('an arm finds the size of an SVG that was hidden at first', async () => {
      const page = await showPage(
        '<p hidden><pivot-arm><svg viewBox="0 0 1 1" style="width: 24px"></svg></pivot-arm></p>',
      );
      page.firstChild.hidden = false;
      await settle();
      expectSize(page.querySelector('pivot-arm'), [24, 24]);
    });
  });
}

describe('in a column as wide as itself', () => {
  for (const [tag, attributes = ''] of [
    ['record-sleeve'],
    ['record-sleeve', 'href="#album"'],
    ['record-deck'],
    ['record-player'],
    ['pivot-arm', 'angle="-60"'],
    ['spin-record', 'paused angle="100" pivot="100% 100%"'],
  ]) {
    it(`<${tag} ${attributes}> makes nothing scroll sideways`, async () => {
      const column = await mount(
        `<div style="width: 300px; overflow: auto"><${tag} ${attributes} style="width: 100%"></${tag}></div>`,
      );
      expect(column.scrollWidth).to.equal(column.clientWidth);
    });
  }
});
