// Pages that copy, morph and move their elements. test/slow/pages/turbo.test.mjs does it with the real Turbo.
import { expect } from '@open-wc/testing';
import { BareMedia } from '../support/bare-media.js';
import { settle } from '../support/clock.js';
import { change, listen, mount, part, typesOf } from '../support/dom.js';
import { clock, comeToRest, playing } from '../support/fake-player.js';
import { centreOf, drawnAngle, expectAngle } from '../support/geometry.js';
import { clickAt, press } from '../support/input.js';
import { toneUrl } from '../support/player.js';

customElements.define('bare-media', BareMedia);

const FOLLOWING = '<record-player for="song"></record-player><bare-media id="song"></bare-media>';
const KNOB = '<pivot-arm interactive value="5" value-min="0" value-max="10" value-step="1"></pivot-arm>';
const RANGE = '<input type="range" value="5" min="0" max="10" step="1">';

const attributesOf = (element) =>
  Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value]));

function parse(markup) {
  const template = document.createElement('template');
  template.innerHTML = markup;
  return template.content.firstElementChild;
}

/** As morphdom and idiomorph treat an element's attributes. */
function morph(element, markup) {
  const wanted = attributesOf(parse(markup));
  for (const [name, value] of Object.entries(wanted))
    if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  for (const name of element.getAttributeNames().reverse())
    if (!(name in wanted)) element.removeAttribute(name);
}

async function replaceWithCopy(element, copy = element.cloneNode(true)) {
  element.replaceWith(copy);
  await settle();
  return copy;
}

async function valueAfter(control, key) {
  control.focus();
  await press(key);
  return control.value;
}

describe('a copy', () => {
  for (const [name, markup] of Object.entries({ 'a knob': KNOB, 'a range input': RANGE })) {
    it(`of ${name} starts where its original was, moves by itself, and resets to its markup`, async () => {
      const original = await mount(`<form>${markup}</form>`, 'form > *');
      expect(await valueAfter(original, 'ArrowUp')).to.equal('6');
      const copy = await replaceWithCopy(original);
      expect([copy.value, await valueAfter(copy, 'End'), original.value]).to.eql(['6', '10', '6']);
      copy.value = 2;
      expect(copy.cloneNode().value).to.equal('2');
      copy.form.reset();
      await settle();
      expect([copy.value, copy.cloneNode().value]).to.eql(['5', '5']);
    });
  }

  for (const [how, copyOf] of Object.entries({
    cloning: (element) => element.cloneNode(true),
    'its HTML': (element) => parse(element.outerHTML),
  })) {
    it(`of a knob, by ${how}, says its own value`, async () => {
      const knob = await mount(KNOB);
      const copy = await replaceWithCopy(knob, copyOf(knob));
      expect([await valueAfter(copy, 'End'), copy.ariaValueNow]).to.eql(['10', '10']);
      expectAngle(drawnAngle(copy), 135);
    });

    it(`of a knob, by ${how}, keeps what the page gave it and the copy`, async () => {
      const knob = await mount(KNOB.replace('>', ' tabindex="-1">'));
      const copy = copyOf(knob);
      copy.setAttribute('role', 'spinbutton');
      await replaceWithCopy(knob, copy);
      await change(copy, { interactive: false });
      expect([copy.role, copy.getAttribute('tabindex'), copy.ariaValueNow]).to.eql([
        'spinbutton',
        '-1',
        null,
      ]);
    });
  }

  it('of a disabled knob can be enabled', async () => {
    const copy = await replaceWithCopy(await mount(KNOB.replace('>', ' disabled>')));
    await change(copy, { disabled: false });
    await settle();
    expect([copy.ariaDisabled, await valueAfter(copy, 'End')]).to.eql([null, '10']);
  });

  it('of a knob that is made a gauge is no slider', async () => {
    const knob = await mount(KNOB);
    const copy = knob.cloneNode();
    copy.removeAttribute('interactive');
    await replaceWithCopy(knob, copy);
    expect([copy.role, copy.hasAttribute('tabindex')]).to.eql(['meter', false]);
    await change(copy, { valueMin: null, valueMax: null, valueStep: null });
    expect(copy.getAttributeNames()).to.eql(['value', 'value-min', 'value-max', 'value-step']);
  });

  for (const tag of ['spin-record interactive', 'record-deck', 'pixel-zoom']) {
    it(`of <${tag}> takes its own name`, async () => {
      const copy = await replaceWithCopy(await mount(`<${tag} label="Old">`));
      await change(copy, { label: 'New' });
      expect(copy.ariaLabel).to.equal('New');
    });
  }
});

describe('a morph', () => {
  for (const markup of [
    KNOB,
    '<spin-record interactive paused>',
    '<pixel-zoom label="Map">',
    '<record-deck>',
  ]) {
    it(`to the same HTML changes nothing on ${markup}`, async () => {
      const element = await mount(markup);
      element.focus();
      const before = [attributesOf(element), document.activeElement === element];
      morph(element, markup);
      await settle();
      expect([attributesOf(element), document.activeElement === element]).to.eql(before);
    });
  }

  for (const [name, markup] of Object.entries({ 'a knob': KNOB, 'a range input': RANGE })) {
    it(`leaves ${name} its focus, its ring and its keys`, async () => {
      const control = await mount(`<input>${markup}`, 'input + *');
      control.previousSibling.focus();
      await press('Tab');
      morph(control, markup);
      await settle();
      expect(control.matches(':focus-visible')).to.equal(true);
      await press('End');
      expect(control.value).to.equal('10');
    });
  }

  it('gives no ring to a knob that was clicked', async () => {
    const knob = await mount(KNOB.replace('value="5"', 'value="5" style="margin: 20px"'));
    await clickAt(centreOf(part(knob, 'stylus')));
    const before = [knob.matches(':focus'), knob.matches(':focus-visible')];
    morph(knob, KNOB);
    await settle();
    expect([knob.matches(':focus'), knob.matches(':focus-visible')]).to.eql(before);
  });

  it('leaves the focus where the page then puts it', async () => {
    const knob = await mount(`${KNOB}<input>`);
    knob.focus();
    morph(knob, KNOB);
    knob.nextSibling.focus();
    await settle();
    expect(document.activeElement === knob.nextSibling).to.equal(true);
  });

  it("brings the page's new value and attributes, and ours come back where the page's go", async () => {
    const knob = await mount(KNOB);
    morph(knob, KNOB.replace('value="5"', 'value="8" tabindex="-1"'));
    await settle();
    expect([knob.value, knob.ariaValueNow, knob.tabIndex]).to.eql(['8', '8', -1]);
    morph(knob, KNOB.replace('value="5"', 'angle="-135"'));
    await settle();
    expect([knob.value, knob.ariaValueNow, knob.tabIndex]).to.eql(['0', '0', 0]);
  });

  it('to an earlier copy of its HTML leaves nothing stale', async () => {
    const knob = await mount(KNOB);
    const earlier = knob.outerHTML;
    await valueAfter(knob, 'End');
    morph(knob, earlier);
    expect([await valueAfter(knob, 'ArrowDown'), knob.ariaValueNow]).to.eql(['9', '9']);
  });

  it('may remove attributes until there are none', async () => {
    const knob = await mount(KNOB);
    let removals = 0;
    while (knob.attributes.length > 0 && removals++ < 100) knob.removeAttribute(knob.attributes[0].name);
    await settle();
    expect([removals < 100, knob.getAttributeNames()]).to.eql([true, []]);
  });
});

describe('a move that takes a few microtasks', () => {
  async function moveSlowly(...elements) {
    const parent = elements[0].parentNode;
    elements.forEach((element) => element.remove());
    for (let turn = 0; turn < 5; turn++) await Promise.resolve();
    parent.append(...elements);
    await settle();
  }

  it('leaves a player playing', async () => {
    const player = await playing(`src="${toneUrl(60)}"`);
    const events = listen(player, 'pause', 'play', 'emptied');
    await moveSlowly(player);
    await clock.advance(1000);
    expect([player.currentTime.toFixed(2), typesOf(events)]).to.eql(['3.00', []]);
  });

  it('leaves a player following its element', async () => {
    const player = await mount(FOLLOWING);
    const media = player.nextSibling;
    media.play();
    await comeToRest();
    const events = listen(player, 'pause', 'play', 'emptied', 'recordchange');
    player.label = 'Drawn while it is away';
    await moveSlowly(player);
    media.currentTime = 50;
    await comeToRest();
    expect([player.paused, player.currentTime, typesOf(events)]).to.eql([false, 50, []]);
  });

  it('leaves a knob a slider, though it was morphed on the way', async () => {
    const knob = await mount(KNOB);
    const moved = moveSlowly(knob);
    morph(knob, KNOB);
    await moved;
    expect([knob.role, await valueAfter(knob, 'End')]).to.eql(['slider', '10']);
  });
});

it('an arm finds the record that takes the place of its own, however much later', async () => {
  const record = await mount(`<spin-record id="disc" style="width: 300px"></spin-record>
    <pivot-arm for="disc" progress="0.5" style="position: absolute; left: 290px; top: 0; width: 75px"></pivot-arm>`);
  const arm = record.nextElementSibling;
  const onGroove = arm.currentAngle;
  record.remove();
  await settle();
  await clock.advance(60_000);
  expect([onGroove > 0, arm.currentAngle]).to.eql([true, 0]);
  arm.before(record.cloneNode());
  await settle();
  expectAngle(drawnAngle(arm), onGroove);
});

describe('a player follows the element that takes the place of its own', () => {
  async function expectToPlayWith(player, media) {
    await settle();
    const events = listen(player, 'play');
    media.play();
    await comeToRest();
    expect([events.length, part(player, 'record').velocity]).to.eql([1, 200]);
  }

  it('at once', async () => {
    const player = await mount(FOLLOWING);
    await expectToPlayWith(player, await replaceWithCopy(player.nextSibling));
  });

  it('after it has found its own gone', async () => {
    const player = await mount(FOLLOWING);
    const media = player.nextSibling;
    media.remove();
    player.label = 'Drawn without it';
    await comeToRest();
    expect(player.duration).to.eql(NaN);
    player.after(media.cloneNode());
    await expectToPlayWith(player, player.nextSibling);
  });
});
