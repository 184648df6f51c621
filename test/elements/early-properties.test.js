// turntable.js loads an element after the page's scripts may have set its properties.
import { expect } from '@open-wc/testing';
import { settle } from '../support/clock.js';
import { mount } from '../support/dom.js';
import { clock } from '../support/fake-player.js';
import { drawnAngle, expectAngle } from '../support/geometry.js';
import { toneUrl } from '../support/player.js';

/** In a template an element has no class yet. It gets one as it enters the form. */
async function mountAfterSetting(markup, properties) {
  const form = await mount('<form></form>');
  const { content } = Object.assign(document.createElement('template'), { innerHTML: markup });
  const element = Object.assign(content.firstChild, properties);
  expect(element.shadowRoot).to.equal(null);
  form.append(element);
  await settle();
  return element;
}

describe('with properties that were set before it loaded,', () => {
  const KNOB = '<pivot-arm name="n" value="5" value-min="0" value-max="10" min="0" max="100"></pivot-arm>';

  for (const [properties, value] of [
    [{ valueAsNumber: 2, value: 8 }, 8],
    [{ value: 8, valueAsNumber: 2 }, 2],
    [{ value: 2, angle: 60 }, 6],
    [{ angle: 60, value: 2 }, 2],
    [{ value: 2, defaultValue: '7' }, 2],
    [{ defaultValue: '7' }, 7],
    [{ valueAsNumber: 15, valueMax: 20, max: 200 }, 15],
  ]) {
    it(`an arm that got ${Object.keys(properties).join(', then ')} shows and submits ${value}`, async () => {
      const arm = await mountAfterSetting(KNOB, properties);
      expect([arm.valueAsNumber, new FormData(arm.form).get('n')]).to.eql([value, `${value}`]);
      expectAngle(drawnAngle(arm), value * 10);
    });
  }

  it('a player goes to the track and the time, and plays on from there at the rate', async () => {
    const links = `<a href="${toneUrl(6)}">One</a><a href="${toneUrl(60)}">Two</a>`;
    const player = await mountAfterSetting(`<record-player spin-up="0s">${links}</record-player>`, {
      track: 1,
      currentTime: 30,
      playbackRate: 2,
    });
    await player.play();
    await clock.advance(1000);
    expect([player.track, player.speed]).to.eql([1, 2 * player.rpm]);
    expect(player.currentTime).to.be.closeTo(32, 0.01);
  });

  it('a player seeks in a `src` that was set as a property', async () => {
    const properties = { src: toneUrl(60), currentTime: 30, defaultPlaybackRate: 2 };
    const player = await mountAfterSetting('<record-player></record-player>', properties);
    await clock.advance(100);
    expect([player.currentTime, player.defaultPlaybackRate]).to.eql([30, 2]);
    player.eject();
    expect(player.currentTime).to.equal(0);
  });

  it('a property that can only be read is its own again, and the page keeps its own', async () => {
    const player = await mountAfterSetting('<record-player></record-player>', { paused: false, mine: 1 });
    expect([player.paused, player.mine]).to.eql([true, 1]);
  });
});
