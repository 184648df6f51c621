import { expect } from '@open-wc/testing';
import { settle } from '../../support/clock.js';
import { change, devtools, listen, mount, part, warnings } from '../../support/dom.js';
import { comeToRest, isSounding } from '../../support/fake-player.js';
import { centreOf, distance, expectNear } from '../../support/geometry.js';
import { clickAt, moveThrough, press, pressAt, release } from '../../support/input.js';
import { colourAt, findGreen, screenshot } from '../../support/pixels.js';
import { groove, spindle, tracks } from '../../support/player.js';

describe('a sleeve', () => {
  async function mountCrate(attributes = '') {
    const page = await mount(`<div style="display: flex; align-items: start">
      <record-player style="width: 280px"></record-player><record-player id="second" style="width: 280px"></record-player>
      <div style="overflow: hidden; rotate: 5deg"><record-sleeve ${attributes} label="Album" rpm="45" size="10">${tracks(6, 3)}</record-sleeve></div></div>`);
    return [page.querySelector('record-sleeve'), ...page.children];
  }
  const travelling = (sleeve) => sleeve.shadowRoot.querySelector(':popover-open');

  it('carries its disc under the pointer to the player that it is dropped on', async () => {
    const [sleeve, first, second] = await mountCrate();
    await pressAt(centreOf(part(sleeve, 'jacket')));
    await moveThrough(spindle(first), groove(second, 30));
    expect(distance(centreOf(travelling(sleeve)), groove(second, 30))).to.be.below(1.5);
    expect([first, second].map((player) => player.matches(':state(drop-target)'))).to.eql([false, true]);
    await release();
    await comeToRest();
    await settle();
    expect([isSounding(second), travelling(sleeve)]).to.eql([true, null]);
    expect(second.record).to.include({ label: 'Album', rpm: 45, size: 10 });
    expect([second.speed, second.record.tracks.length, first.record]).to.eql([45, 2, null]);
  });

  it('sends its pressing along, with its colours if it names one', async () => {
    const [sleeve, player] = await mountCrate(
      'label-size="60" style="--record-color: red; --record-second-color: blue"',
    );
    sleeve.play();
    await comeToRest();
    expect(player.record).to.include({ labelSize: 60, vinyl: 'solid', color: undefined });
    await change(sleeve, { vinyl: 'splatter' });
    sleeve.play();
    await comeToRest();
    expect(player.record).to.include({ vinyl: 'splatter', color: 'red', secondColor: 'blue' });
  });

  it('with href is a link, whose disc slides out and turns under the pointer or the focus', async () => {
    const [sleeve, player] = await mountCrate('href="#album" style="--sleeve-reveal: 20px"');
    const [link, disc] = ['a', '.inside > spin-record'].map((selector) =>
      sleeve.shadowRoot.querySelector(selector),
    );
    const [home, events] = [centreOf(disc), listen(sleeve, 'settle')];
    await moveThrough(centreOf(part(sleeve, 'title')));
    await comeToRest();
    // Its slide is a CSS transition, which the clock does not hold.
    for (const slide of sleeve.shadowRoot.getAnimations()) slide.finish();
    expect([disc.velocity, Math.round(distance(centreOf(disc), home))]).to.eql([200, 20]);
    await moveThrough({ x: 700, y: 500 });
    await comeToRest();
    expect(disc.velocity).to.equal(0);
    link.focus();
    await comeToRest();
    expect(disc.velocity).to.equal(200);
    await clickAt(centreOf(part(sleeve, 'jacket')));
    expect([location.hash, player.record, events]).to.eql(['#album', null, []]);
    history.replaceState(null, '', location.pathname + location.search);
    expect(link.getAttribute('href')).to.equal('#album');
    await change(sleeve, { href: '' });
    await clickAt(centreOf(part(sleeve, 'jacket')));
    await comeToRest();
    expect(isSounding(player)).to.equal(true);
  });

  it('takes its disc back when dropped elsewhere', async () => {
    const [sleeve, first] = await mountCrate();
    await pressAt(centreOf(part(sleeve, 'jacket')));
    await moveThrough(spindle(first), { x: 700, y: 500 });
    await release();
    await comeToRest();
    await settle();
    expect([travelling(sleeve), first.record, first.matches(':state(drop-target)')]).to.eql([
      null,
      null,
      false,
    ]);
  });

  it("loads the page's first player on a click", async () => {
    const [sleeve, first] = await mountCrate();
    await clickAt(centreOf(part(sleeve, 'jacket')));
    await comeToRest();
    expect([first.record.label, isSounding(first)]).to.eql(['Album', true]);
  });

  it('loads the player that it names from the keyboard', async () => {
    const [sleeve, first, second] = await mountCrate('for="second"');
    sleeve.shadowRoot.querySelector('button').focus();
    await press('Enter');
    await comeToRest();
    expect([first.record, isSounding(second)]).to.eql([null, true]);
  });

  it('keeps its disc under the pointer inside CSS zoom', async () => {
    await mount(
      '<div style="zoom: 1.5"><record-sleeve style="--record-label-color: lime; --record-ink-color: lime"></record-sleeve></div>',
    );
    await pressAt({ x: 100, y: 100 });
    await moveThrough({ x: 300, y: 200 }, { x: 500, y: 300 });
    const image = await screenshot();
    expectNear(findGreen(image), { x: 500, y: 300 }, 2);
    expect(colourAt(image, { x: 222, y: 100 })[0], 'where the disc was').to.be.above(240);
    await release();
  });

  for (const [role, attributes] of Object.entries({ button: '', link: 'href="#album"' })) {
    it(`has its title and artist, once each, as its name as a ${role}`, async function () {
      await mount(`<record-sleeve label="Low Tide" artist="Ann" ${attributes}></record-sleeve>`);
      const { nodes } = await devtools(this, 'Accessibility.getFullAXTree');
      const controls = nodes.filter((node) => node.role?.value === role);
      expect(controls.map(({ name }) => name.value)).to.eql(['Low Tide Ann']);
    });
  }

  it('says what is missing when it finds no player', async () => {
    const { children } = await mount(
      '<p><record-sleeve></record-sleeve><record-sleeve for="deck"></record-sleeve></p>',
    );
    for (const sleeve of children) sleeve.play();
    expect(warnings).to.eql([
      '<record-sleeve> has nothing to play on. Add a <record-player> to the page.',
      '<record-sleeve> ignored for="deck". Use the id of a <record-player>.',
    ]);
  });
});
