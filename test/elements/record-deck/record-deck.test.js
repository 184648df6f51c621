import { expect } from '@open-wc/testing';
import '../../../src/elements/record-deck/index.ts';
import { useClock } from '../../support/clock.js';
import { change, listen, mount, part, warnings } from '../../support/dom.js';
import { colourAt, screenshot } from '../../support/pixels.js';
import { isArmAtRest, radiusAt, stylusRadius } from '../../support/player.js';

const mountDeck = (attributes) => mount(`<record-deck ${attributes} style="width: 450px"></record-deck>`);

describe('<record-deck>', () => {
  const clock = useClock();

  it('does not show a small correction, and lifts the arm for a jump', async () => {
    const deck = await mountDeck('playing position="10" duration="30" rpm="1"');
    const [disc, arm] = [part(deck, 'record'), part(deck, 'arm')];
    await clock.advance(2000);
    expect([disc.velocity, arm.lifted]).to.eql([6, false]);
    const [radius, angle] = [stylusRadius(deck), disc.unwrappedAngle];
    await change(deck, { position: deck.position - 2.5 });
    await clock.advance(300);
    expect([stylusRadius(deck) <= radius + 0.1, disc.unwrappedAngle > angle, arm.lifted]).to.eql([
      true,
      true,
      false,
    ]);

    await change(deck, { duration: 3000 });
    await clock.advance(2000);
    expect(arm.lifted).to.equal(false);
    await change(deck, { position: 25 });
    expect(arm.lifted).to.equal(true);
    await clock.advance(2000);
    expect(arm.lifted).to.equal(false);
  });

  it('keeps the `settle` of its arm and its disc from the page', async () => {
    const deck = await mountDeck('playing position="10" duration="30"');
    const heard = [deck, part(deck, 'arm'), part(deck, 'record')].map((each) => listen(each, 'settle'));
    await change(deck, { playing: false, position: 25 });
    await clock.advance(5000);
    expect(heard.map((events) => events.length > 0)).to.eql([false, true, true]);
  });

  it('changes the record for a new label or cover', async () => {
    const deck = await mountDeck('playing label="One" duration="100"');
    for (const next of [{ label: 'Two' }, { cover: '/media/green.png' }]) {
      await clock.advance(2000);
      expect([part(deck, 'arm').lifted, part(deck, 'record').getAnimations().length]).to.eql([false, 0]);
      await change(deck, next);
      expect([part(deck, 'arm').lifted, part(deck, 'record').getAnimations().length]).to.eql([true, 1]);
      expect(part(deck, 'record')).to.include(next);
    }
  });

  it('asks for no frames while it plays', async () => {
    await mountDeck('playing position="5" duration="30"');
    await clock.advance(1000);
    let asked = 0;
    window.requestAnimationFrame = () => asked++;
    await clock.advance(1500);
    expect(asked).to.equal(0);
  });

  it('keeps its shape at 120 px, and with a clear plinth shows the page through', async () => {
    const deck = await mount(
      '<div style="background: #00f"><record-deck style="width: 120px; --player-color: transparent"></record-deck></div>',
      'record-deck',
    );
    const [red, , blue] = colourAt(await screenshot(), { x: 112, y: 88 });
    expect([deck.offsetWidth, deck.offsetHeight, red < 30, blue > 200]).to.eql([120, 96, true, true]);
  });

  it('reads seconds or m:ss, and runs on only while it plays', async () => {
    const deck = await mountDeck('position="1:30" duration="3:00"');
    await clock.advance(3000);
    expect(stylusRadius(deck)).to.be.closeTo(radiusAt(0.5), 0.7);
    expect([deck.position, deck.duration, part(deck, 'record').velocity, part(deck, 'arm').lifted]).to.eql([
      90,
      180,
      0,
      true,
    ]);
    await change(deck, { playing: true, position: 2, duration: '20' });
    await clock.advance(3000);
    expect([deck.position, part(deck, 'record').velocity]).to.eql([5, 200]);
    expect(stylusRadius(deck)).to.be.closeTo(radiusAt(deck.position / 20), 2);
    await change(deck, { playing: false });
    const { position } = deck;
    await clock.advance(200);
    expect(deck.position).to.equal(position);
    await change(deck, { position: 'soon' });
    await clock.advance(3000);
    expect([isArmAtRest(deck), warnings.length]).to.eql([true, 1]);
  });
});

// Outside the controlled clock, since axe waits by timers.
it("<record-deck> is one named picture with nothing to focus, and takes the page's name", async () => {
  const deck = await mountDeck('label="Low Tide" artist="Harbour Band" duration="9"');
  expect([
    deck.getAttribute('role'),
    deck.getAttribute('aria-label'),
    deck.shadowRoot.querySelector('[tabindex]'),
  ]).to.eql(['img', 'Low Tide, Harbour Band', null]);
  await expect(deck).to.be.accessible();
  expect((await mountDeck('label="A" aria-label="Im Radio"')).getAttribute('aria-label')).to.equal(
    'Im Radio',
  );
});
