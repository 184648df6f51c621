// A drag among the other things on a page.
import { expect } from '@open-wc/testing';
import '../../src/elements/index.ts';
import { listen, mount, part, typesOf } from '../support/dom.js';
import { centreOf, polar } from '../support/geometry.js';
import { arc, clickAt, moveThrough, pressAt, release } from '../support/input.js';
import { groove, mountPlayer, toneUrl } from '../support/player.js';
import '../support/fake-player.js';

const FACE = 'width: 200px; height: 200px; background: #ccc';

for (const tag of ['pivot-arm', 'spin-record']) {
  describe(`inside an interactive <${tag}>,`, () => {
    const mountWith = (inner) =>
      mount(
        `<${tag} interactive paused value="0"><div style="${FACE}; padding: 30px">${inner}</div></${tag}>`,
      );

    for (const control of ['<button>Spin</button>', '<a href="#">More</a>', '<input type="checkbox">']) {
      it(`${control} takes its click, and nothing is grabbed`, async () => {
        const element = await mountWith(control);
        const inner = element.firstChild.firstChild;
        const [clicks, grabs] = [listen(inner, 'click'), listen(element, 'grab')];
        inner.addEventListener('click', (event) => event.preventDefault());
        await clickAt(centreOf(inner));
        expect([clicks.length, grabs.length]).to.eql([1, 0]);
      });
    }

    it('any other content takes a click, but not the end of a drag', async () => {
      const element = await mountWith('<b>Wedge</b>');
      const inner = element.querySelector('b');
      const clicks = listen(inner, 'click');
      await clickAt(centreOf(inner));
      expect(clicks.length).to.equal(1);
      await pressAt(centreOf(inner));
      await moveThrough(polar(centreOf(element), 120, 270), polar(centreOf(element), 120, 300));
      await release();
      expect([clicks.length, element.angle > 45]).to.eql([1, true]);
    });
  });
}

describe('under perspective', () => {
  const inPerspective = (tilt, markup) =>
    `<div style="perspective: 500px; width: 400px; margin: 100px"><div style="transform: ${tilt}; position: relative">${markup}</div></div>`;

  for (const tilt of ['rotateX(50deg)', 'rotateY(-40deg) rotateX(30deg) rotate(20deg)']) {
    it(`a drag of 90° turns a knob by 90°, with ${tilt}`, async () => {
      const marks = [20, 50, 80, 110]
        .map((degrees) => polar({ x: 100, y: 100 }, 90, degrees))
        .map(({ x, y }) => `<i style="position: absolute; left: ${x}px; top: ${y}px"></i>`);
      const arm = await mount(
        inPerspective(
          tilt,
          `<pivot-arm interactive style="display: block"><div style="${FACE}"></div></pivot-arm>${marks.join('')}`,
        ),
        'pivot-arm',
      );
      const [start, ...path] = [...arm.parentNode.querySelectorAll('i')].map(centreOf);
      await pressAt(start);
      await moveThrough(...path);
      await release();
      expect(arm.angle).to.be.closeTo(90, 1);
    });
  }

  it('an arm finds its groove at the same angle as without', async () => {
    const pair = (id) =>
      `<spin-record id="${id}" paused></spin-record><pivot-arm for="${id}" progress="0.5"></pivot-arm>`;
    const flat = await mount(inPerspective('none', pair('flat')), 'pivot-arm');
    const tilted = await mount(inPerspective('rotateX(50deg)', pair('tilted')), 'pivot-arm');
    expect(Math.abs(flat.currentAngle)).to.be.above(10);
    expect(tilted.currentAngle).to.be.closeTo(flat.currentAngle, 0.1);
  });
});

describe('a carousel', () => {
  /** What the page hears of a drag. Carousels listen on the document, and some capture. */
  async function heardOf(from, ...path) {
    const listening = new AbortController();
    const heard = [];
    await pressAt(from);
    for (const type of ['pointermove', 'mousemove', 'pointerup'])
      document.addEventListener(type, (event) => heard.push(event), {
        capture: true,
        signal: listening.signal,
      });
    await moveThrough(...path);
    await release();
    const whileDown = typesOf(heard.splice(0));
    await moveThrough({ x: 700, y: 5 });
    listening.abort();
    return [whileDown.slice(0, whileDown.indexOf('pointerup') + 1), heard.length > 0];
  }
  const ONLY_THE_RELEASE = [['pointerup'], true];

  it('hears no moves of a drag on a knob, but does on one that is disabled', async () => {
    const arm = await mount(`<pivot-arm interactive><div style="${FACE}"></div></pivot-arm>`);
    const drag = () => heardOf(polar(centreOf(arm), 60, 0), ...arc(centreOf(arm), 60, 0, 60));
    expect([await drag(), Math.round(arm.angle)]).to.eql([ONLY_THE_RELEASE, 60]);
    arm.disabled = true;
    expect((await drag())[0]).to.include('pointermove');
  });

  it("hears none on the player's record or volume, which still follow", async () => {
    const player = await mountPlayer(`src="${toneUrl(60)}" volume="0.5"`);
    const [start, volume] = [groove(player, 100), centreOf(part(player, 'volume'))];
    expect(await heardOf(start, { x: start.x + 20, y: start.y - 30 })).to.eql(ONLY_THE_RELEASE);
    expect(await heardOf(volume, { ...volume, x: volume.x - 15 }, { ...volume, x: volume.x - 70 })).to.eql(
      ONLY_THE_RELEASE,
    );
    expect(player.volume).to.equal(0);
  });

  it('hears none on a pixel zoom, which still pans', async () => {
    const viewer = await mount('<pixel-zoom src="/demo/images/lake.jpg" x="20" y="20"></pixel-zoom>');
    const events = listen(viewer, 'input');
    expect([await heardOf({ x: 100, y: 100 }, { x: 60, y: 100 }), events.length > 0]).to.eql([
      ONLY_THE_RELEASE,
      true,
    ]);
  });
});
