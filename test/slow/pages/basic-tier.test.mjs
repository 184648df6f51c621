/* global until, inTurn, inside, picturesLoaded, record, arm, player, problems, TurntableElements */
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { PNG } from 'pngjs';
import { availableEngines } from '../../../scripts/browsers/find.mjs';
import { BASIC_BROWSERS, driverOf, toEs5 } from '../../support/basic-browsers.mjs';
import { folder, HOSTILE, other, PLACES, script, strict, write } from '../../support/hosts.mjs';
import { openPage } from '../../support/page.mjs';
import { expectColour, findPixels } from '../../support/picture.mjs';

writeFileSync(join(folder, 'in-page.js'), toEs5(readFileSync('test/support/in-page.js', 'utf8')));
cpSync('demo/images/arm.gif', join(folder, 'arm.gif'));
writeFileSync(
  join(folder, 'disc.svg'),
  '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><path d="M0 0h9v9H0z"/></svg>',
);
/** Three frames of 20 by 10: red, green and blue. */
const strip = new PNG({ width: 20, height: 30 });
strip.data.forEach((_, at) => (strip.data[at] = [3, Math.floor(at / 800)].includes(at % 4) ? 255 : 0));
writeFileSync(join(folder, 'strip.png'), PNG.sync.write(strip));
// Qt's window has no width until it takes its picture.
writeFileSync(
  join(folder, 'page.css'),
  'body { position: relative; width: 900px; margin: 0; background: #fff } .block { display: block }',
);

const pageOf = (body, { before = '', library = 'dist/turntable.js' } = {}) =>
  write(
    `<meta charset="utf-8">${script('in-page.js')}${before}${script(library)}<link rel="stylesheet" href="page.css"><body>${body}`,
  );

const PAPER = [201, 64, 42];
const isInk = (red, green, blue) => red > 230 && green > 215 && blue > 180 && blue < 235;
const isGreen = (red, green, blue) => green > 200 && red < 80 && blue < 80;
const isCartridge = (red, green, blue) => red > 200 && green < 120 && blue < 90;
const DOT =
  '<i style="position: absolute; left: 90px; top: 10px; width: 20px; height: 20px; background: #0f0"></i>';

function expectNear({ x, y }, expected, tolerance) {
  assert.ok(
    Math.hypot(x - expected.x, y - expected.y) <= tolerance,
    `It is at ${x}, ${y}, not ${expected.x}, ${expected.y}`,
  );
}

const SIZES = [
  '',
  'width: 90px',
  'width: 300px',
  'width: 25%',
  'min-width: 260px',
  'max-width: 40px',
  'min-height: 300px',
  'height: 100px',
  'max-height: 100px',
  'width: 80px; height: 200px',
  'width: 80px; padding: 5px; border: 2px solid',
  'display: block; margin: auto',
  'position: absolute; height: 50px',
];
const PHOTO = '<img src="photo.jpg" width="60" height="40">';
const LAYOUTS = [
  ...SIZES.flatMap((style) => [
    `<spin-record paused style="${style}"></spin-record>`,
    `<pivot-arm style="${style}"></pivot-arm>`,
  ]),
  '<spin-record paused src="photo.jpg"></spin-record>',
  '<spin-record paused hidden></spin-record>',
  '<spin-record paused class="ruled"></spin-record>',
  '<pivot-arm src="arm.gif"></pivot-arm>',
  '<pivot-arm src="arm.gif" style="width: auto"></pivot-arm>',
  `<spin-record paused>${PHOTO}</spin-record>`,
  `<pivot-arm style="width: 128px; height: 128px">${PHOTO}</pivot-arm>`,
  `<pivot-arm pivot="0 0" style="width: 128px; height: 128px">${PHOTO}</pivot-arm>`,
  '<pivot-arm style="width: 90px"><img src="photo.jpg" style="width: 100%"></pivot-arm>',
  '<pivot-arm style="width: 100px; height: 100px"><div style="width: 4px; height: 50%"></div></pivot-arm>',
  '<pivot-arm><svg viewBox="0 0 1 2"></svg></pivot-arm>',
  '<div style="display: flex; height: 300px"><spin-record paused style="width: 100px"></spin-record><p style="flex: 0 0 900px"></p></div>',
  '<div style="width: 120px"><spin-record paused></spin-record></div>',
  '<pivot-arm src="arm.gif" style="height: 100px"></pivot-arm>',
  '<spin-record paused style="height: 40px"><img src="photo.jpg"></spin-record>',
  '<div style="column-count: 1"><spin-record paused></spin-record></div>',
  '<button style="margin: 0; padding: 0; border: 0"><spin-record paused></spin-record></button>',
  '<div class="eased"><spin-record paused></spin-record></div>',
  '<div style="display: flex"><record-player></record-player><p style="flex: 0 0 900px"></p></div>',
  '<div style="float: left"><record-player style="width: 100%"></record-player></div><br clear="all">',
  '<record-player></record-player>',
  '<record-player style="width: 400px"><a href="/media/tone-1.wav">A</a><a href="/media/tone-2.wav">B</a></record-player>',
];
const LAYOUT_PAGE = pageOf(
  `<style>.ruled { width: 70px; margin-left: 9px } .eased * { transition: all 1s }</style>${LAYOUTS.map((item) => `<section style="width: 600px; line-height: 0">${item}</section>`).join('')}`,
);
/** Each element's place and size, and those of the page's own content in it. */
const readLayout = () =>
  inTurn(
    picturesLoaded,
    () => new Promise((resolve) => setTimeout(resolve, 100)),
    () =>
      Array.from(document.querySelectorAll('section')).map((section) => {
        const element = section.querySelector('spin-record, pivot-arm, record-player');
        const own = element.querySelector('img[src="photo.jpg"], svg, div') || element;
        const [outer, box, inner] = [section, element, own].map((each) => each.getBoundingClientRect());
        return [
          box.left - outer.left,
          box.width,
          box.height,
          inner.left - box.left,
          inner.top - box.top,
          inner.width,
          inner.height,
        ];
      }),
  );

const engines = await availableEngines();
const today = driverOf(await openPage(engines[0]));
const { result: fullLayout } = await today
  .visit(PLACES.served + LAYOUT_PAGE, readLayout)
  .finally(today.close);

for (const [name, { options, open }] of Object.entries(BASIC_BROWSERS)) {
  describe(`turntable.js in ${name}`, options, () => {
    let browser;
    before(async () => (browser = await open()));
    after(() => browser.close());
    const visit = (body, work, how) => browser.visit(PLACES.served + pageOf(body, how), work);

    const at = (x, y, more) => `style="position: absolute; left: ${x}px; top: ${y}px; ${more}"`;
    for (const [kind, arm] of Object.entries({
      tonearm: `${at(290, 0, 'width: 75px')}></pivot-arm>`,
      'own content': `pivot="20px 20px" stylus="50% 97.5%" ${at(300, 30, '')}><div style="position: relative; width: 40px; height: 200px">
        <i ${at(15, 190, 'width: 10px; height: 10px; background: #e2552f')}></i></div></pivot-arm>`,
    })) {
      it(`puts the stylus of a ${kind} on a record's groove, inside a transform and after a change`, async () => {
        const { picture } = await visit(
          `<div ${at(100, 100, 'width: 400px; height: 400px; -webkit-transform: rotate(90deg)')}><pivot-arm id="arm" for="record" progress="0" ${arm}
            <spin-record id="record" paused src="disc.svg" ${at(0, 20, 'width: 300px; z-index: -1')}></spin-record></div>`,
          () => inTurn(picturesLoaded, () => (arm.progress = 0.5)),
        );
        const { x, y } = findPixels(picture, { x: 0, y: 0, width: 700, height: 700 }, isCartridge);
        // The middle of the music, on a disc of 301 mm. The cartridge's own middle is 2 mm from its stylus.
        assert.ok(Math.abs(Math.hypot(x - 330, y - 250) - (150 * 203.9) / 301) < 2.5, `It is at ${x}, ${y}`);
      });
    }

    it('shows a film strip with no transform and no filter, and nothing of the next frame', async () => {
      const { picture, result } = await visit(
        `<pivot-arm id="arm" src="strip.png" src-frames="3" min="0" max="90" ${at(10, 10, 'width: 100px')}></pivot-arm>
         <spin-record id="record" src="strip.png" src-frames="3" rpm="300" stop-at="120" ${at(200, 10, '')}></spin-record>`,
        () =>
          inTurn(
            picturesLoaded,
            () => {
              arm.angle = 45;
              record.pause();
            },
            () => until(() => record.angle === 120),
            () => [
              arm.offsetHeight,
              record.offsetHeight,
              inside(arm, '*').some(({ style }) => /rotate|Matrix/.test(style.cssText)),
            ],
          ),
      );
      const all = { x: 0, y: 0, width: 450, height: 150 };
      const isOtherFrame = (red, green, blue) => green < 250 || Math.abs(red - blue) > 4;
      assert.deepEqual([result, findPixels(picture, all, isOtherFrame).count], [[50, 100, false], 0]);
      assert.ok(findPixels(picture, all, isGreen).count > 0.85 * (100 * 50 + 200 * 100));
    });

    it('shows vinyl-src under a label of label-size, and a solid disc for a pattern', async () => {
      const { picture } = await visit(
        `<spin-record paused vinyl-src="strip.png" label-size="60" ${at(0, 0, '')}></spin-record>
         <spin-record paused vinyl="marble" ${at(200, 0, '')}></spin-record>`,
        () =>
          inTurn(
            () => until(() => inside(document.querySelector('spin-record'), 'img').length === 3),
            picturesLoaded,
          ),
      );
      expectColour(picture, { x: 180, y: 100 }, [0, 235, 0], 40);
      expectColour(picture, { x: 152, y: 100 }, PAPER);
      expectColour(picture, { x: 360, y: 160 }, [17, 17, 19]);
    });

    it('points a gauge at its value, and turns a record with play-on only while its link has the focus', async () => {
      const { result } = await visit(
        '<pivot-arm id="arm" value-min="0" value-max="10" value="7.5" min="-60" max="60"></pivot-arm><a href="#"><spin-record id="record" play-on="hover"></spin-record></a>',
        () => {
          const seen = [];
          return inTurn(
            picturesLoaded,
            () => new Promise((resolve) => setTimeout(resolve, 100)),
            () => seen.push(arm.angle, record.angle),
            () => record.parentNode.dispatchEvent(new Event('focus')),
            () => until(() => record.angle > 0),
            () => seen,
          );
        },
      );
      assert.deepEqual(result, [30, 0]);
    });

    const BARE =
      '<spin-record paused class="block"></spin-record><pivot-arm angle="-90" class="block"></pivot-arm>';
    for (const [place, url] of Object.entries({
      served: PLACES.served + pageOf(BARE),
      'from disk': PLACES['from disk'] + pageOf(BARE),
      'from another origin': PLACES.served + pageOf(BARE, { library: `${other.url}/dist/turntable.js` }),
      'under the documented policy': `${strict.url}/${pageOf(BARE)}`,
    })) {
      it(`draws a bare record and a swung arm, ${place}`, async () => {
        const { result, picture } = await browser.visit(url, () =>
          // Without constructed style sheets, the policy refuses our `<style>`, and we do without.
          inTurn(picturesLoaded, () => [
            TurntableElements.tier,
            problems.filter((each) => !/^style-src/.test(each) || document.adoptedStyleSheets),
          ]),
        );
        assert.deepEqual(result, ['basic', []]);
        expectColour(picture, { x: 100, y: 196 }, [17, 17, 19]);
        expectColour(picture, { x: 123, y: 100 }, PAPER);
        expectColour(picture, { x: 10, y: 10 }, [255, 255, 255]);
        // The stylus is 172.5 px from the bearing, which is at 30, 252.5.
        expectNear(
          findPixels(picture, { x: 0, y: 210, width: 400, height: 240 }, isCartridge),
          { x: 203, y: 253 },
          3,
        );
      });
    }

    it('lays a page out as the full elements do', async () => {
      const { result } = await browser.visit(PLACES.served + LAYOUT_PAGE, readLayout);
      const wrong = LAYOUTS.flatMap((markup, index) =>
        result[index].every((value, at) => Math.abs(value - fullLayout[index][at]) <= 1)
          ? []
          : `${markup}: ${result[index]}, not ${fullLayout[index]}`,
      );
      assert.deepEqual(wrong, []);
    });

    it('turns the built-in label, and slotted content, to where their angle says', async () => {
      const { result, picture } = await visit(
        `<spin-record id="record" rpm="20" class="block"></spin-record>
        <spin-record id="arm" rpm="20" class="block"><div style="position: relative; width: 200px; height: 200px">${DOT}</div></spin-record>`,
        () =>
          inTurn(
            () => until(() => record.angle > 80),
            () => [record, arm].map((each) => (each.pause(), each.angle)),
          ),
      );
      const [label, own] = result.map((degrees) => (degrees * Math.PI) / 180);
      const sun = findPixels(picture, { x: 82, y: 82, width: 36, height: 36 }, isInk);
      assert.ok(
        Math.cos(Math.atan2(sun.x - 100, 100 - sun.y) - label) > 0.9,
        `The sun is at ${sun.x}, ${sun.y} for ${result[0]}°`,
      );
      expectNear(
        findPixels(picture, { x: 0, y: 200, width: 200, height: 200 }, isGreen),
        { x: 100 + 80 * Math.sin(own), y: 300 - 80 * Math.cos(own) },
        1.5,
      );
    });

    it('follows attributes, within min and max, and takes in what is added later', async () => {
      const { result, picture } = await visit(
        `<pivot-arm id="arm" min="-90" max="180" class="block"><div style="position: relative; width: 200px; height: 200px">${DOT}</div></pivot-arm>`,
        () =>
          inTurn(
            () => arm.setAttribute('angle', '1turn'),
            () => until(() => arm.angle === 180),
            () => arm.setAttribute('max', '90'),
            () => until(() => arm.angle === 90),
            () =>
              document.body.insertAdjacentHTML(
                'beforeend',
                '<spin-record id="record" class="block" paused></spin-record>',
              ),
            () => until(() => record.offsetHeight === 200),
            () => record.setAttribute('style', 'width: 100px'),
            () => until(() => record.offsetHeight === 100),
            () => void (record.textContent = 'Own'),
            () => until(() => record.offsetHeight < 50),
            () => void (record.textContent = ''),
            () => until(() => record.offsetHeight === 100),
            () => record.setAttribute('cover', '/media/green.png'),
            picturesLoaded,
            () => problems,
          ),
      );
      assert.deepEqual(result, []);
      expectNear(
        findPixels(picture, { x: 0, y: 0, width: 200, height: 200 }, isGreen),
        { x: 180, y: 100 },
        1,
      );
      expectNear(
        findPixels(picture, { x: 0, y: 200, width: 200, height: 200 }, (red, green) => green > red + 60),
        { x: 50, y: 250 },
        1,
      );
    });

    it('goes back to its size when a rule stops applying, and lets a framework move its children', async () => {
      const { result } = await visit(
        `<style>.a #record { height: 300px } .b #record { max-height: 100px } .c #record { min-height: 250px }</style>
        <spin-record id="record" paused></spin-record><pivot-arm id="arm"><b>1</b><b>2</b></pivot-arm>`,
        () => {
          const under = (name, width) => () => {
            document.body.className = name;
            return until(() => record.offsetWidth === width);
          };
          const children = arm.querySelectorAll('b');
          arm.insertBefore(document.createTextNode('0'), children[0]);
          arm.removeChild(children[1]);
          return inTurn(
            under('a', 300),
            under('', 200),
            under('b', 100),
            under('', 200),
            under('c', 250),
            under('', 200),
            () => arm.textContent,
          );
        },
      );
      assert.equal(result, '01');
    });

    it('keeps the record on its platter in right-to-left text', async () => {
      const { picture } = await visit(
        '<div dir="rtl" style="width: 400px"><record-player></record-player></div>',
        () => picturesLoaded(),
      );
      expectColour(picture, { x: 232, y: 160 }, PAPER);
    });

    it("follows and loops the page's own element, refuses to play nothing, and keeps its volume in range", async () => {
      const { result } = await visit(
        `<audio id="own" src="/media/tone-0.5.wav"></audio><record-player id="player" for="own" src="other.mp3" loop></record-player>
        <record-player id="record" volume="0.5"></record-player>`,
        () => {
          let ends = 0;
          window.own.addEventListener('ended', () => ends++);
          record.volume = 1.1;
          return inTurn(
            () => void player.play(),
            () => until(() => ends > 0),
            () =>
              record
                .play()
                .catch((error) => [
                  error.message,
                  record.paused,
                  record.volume,
                  player.paused,
                  window.own.getAttribute('src'),
                ]),
          );
        },
      );
      assert.deepEqual(result, [
        'There is no record on the player.',
        true,
        0.5,
        false,
        '/media/tone-0.5.wav',
      ]);
    });

    it("leaves the page's own element alone once it is removed, and follows it again when it is back", async () => {
      const { result } = await visit(
        '<audio id="song" src="/media/tone-1.wav"></audio><record-player id="player" for="song" loop></record-player>',
        () => {
          const [song, follower] = [document.getElementById('song'), player];
          const heard = [];
          follower.addEventListener('volumechange', () => heard.push(song.volume));
          const setVolume = (volume) => () =>
            new Promise((resolve) => {
              song.addEventListener('volumechange', resolve);
              song.volume = volume;
            });
          const aMoment = () => new Promise((resolve) => setTimeout(resolve, 100));
          return inTurn(
            () => until(() => follower.play),
            setVolume(0.75),
            () => document.body.removeChild(follower),
            aMoment,
            setVolume(0.5),
            () => document.body.appendChild(follower),
            aMoment,
            setVolume(0.25),
            aMoment,
            () => heard,
          );
        },
      );
      assert.deepEqual(result, [0.75, 0.25]);
    });

    it("keeps a label's text as text", async () => {
      const { result, picture } = await visit(
        `<spin-record id="record" paused class="block" label="${HOSTILE}" artist="💿 &#1; ${'é'.repeat(99)}"></spin-record>`,
        () =>
          inTurn(picturesLoaded, () => [
            inside(record, '[role=img]')[0].getAttribute('aria-label').slice(0, 8),
            problems,
          ]),
      );
      assert.deepEqual(result, [`"'><img `, []]);
      expectColour(picture, { x: 100, y: 92 }, [253, 241, 216]);
    });

    it("plays a player's links as one record", async () => {
      const { result } = await visit(
        '<record-player id="player"><a href="/media/tone-0.5.wav">One</a><a href="/media/tone-1.wav">Two</a></record-player>',
        () => {
          const events = [];
          ['play', 'pause', 'trackchange', 'ended'].forEach((type) =>
            player.addEventListener(type, () => events.push(type)),
          );
          return inTurn(
            () => void player.play(),
            () => until(() => events.indexOf('ended') >= 0),
            () => events.concat(player.track, inside(player, 'audio')[0].controls),
          );
        },
      );
      assert.deepEqual(result, ['play', 'trackchange', 'pause', 'ended', 1, true]);
    });

    it("plays a player's link at a click, turns its disc only then, and seeks", async () => {
      const { result } = await visit(
        '<record-player id="player"><a href="/media/tone-1.wav">One</a><a href="/media/tone-60.wav">Two</a></record-player>',
        () => {
          const events = [];
          const turn = () =>
            inside(player, '*')
              .concat(...inside(player, 'span').map((each) => (each.shadowRoot ? inside(each, '*') : [])))
              .map((each) => each.style.transform)
              .join('');
          let still;
          ['play', 'pause', 'trackchange'].forEach((type) =>
            player.addEventListener(type, () => events.push(type)),
          );
          return inTurn(
            () => void (still = turn()),
            () => inside(player, 'a[title=Two]')[0].click(),
            () => until(() => player.currentTime > 0.2 && turn() !== still),
            () => player.pause(),
            () => until(() => events.indexOf('pause') >= 0),
            () => void (still = turn()),
            () => new Promise((resolve) => setTimeout(resolve, 200)),
            () => events.push(turn() === still),
            // Last, since Qt's own <audio> may never play on after a seek.
            () => void (player.currentTime = 59),
            () => until(() => inside(player, 'audio')[0].currentTime > 58),
            () => events.concat(player.track, Math.round(inside(player, 'audio')[0].currentTime)),
          );
        },
      );
      assert.deepEqual(result, ['trackchange', 'play', 'pause', true, 1, 59]);
    });

    it('is a link to the file where there is no <audio>', async () => {
      const { result } = await visit(
        '<record-player id="player" src="/media/low%20tide.mp3"></record-player>',
        () => {
          player.play();
          return [
            inside(player, 'a[href]').map((link) => [link.pathname, link.textContent, link.offsetHeight > 0]),
            inside(player, 'audio').length,
            problems,
          ];
        },
        { before: '<script>delete HTMLMediaElement.prototype.canPlayType</script>' },
      );
      assert.deepEqual(result, [[['/media/low%20tide.mp3', 'low tide', true]], 0, []]);
    });

    it('draws its GIFs where there is no SVG', async () => {
      const { picture } = await visit(BARE, () => picturesLoaded(), {
        before: '<script>delete window.SVGSVGElement</script>',
      });
      expectColour(picture, { x: 123, y: 100 }, PAPER);
      expectNear(
        findPixels(picture, { x: 0, y: 210, width: 400, height: 240 }, isCartridge),
        { x: 203, y: 253 },
        3,
      );
    });
  });
}
