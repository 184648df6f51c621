// `for`, with elements that are only like an `<audio>`. test/loading/following.test.js has a real one.
import { expect } from '@open-wc/testing';
import { BareMedia } from '../../support/bare-media.js';
import { settle } from '../../support/clock.js';
import { change, listen, mount, part, typesOf, warnings } from '../../support/dom.js';
import { clock, comeToRest } from '../../support/fake-player.js';
import { centreOf } from '../../support/geometry.js';
import { clickAt } from '../../support/input.js';
import { radiusAt, stylusRadius, textOf } from '../../support/player.js';

/** As one that passes its commands to a frame: it answers only when told to, and ignores what seems to change nothing. */
class LateMedia extends BareMedia {
  #commands = [];

  play() {
    if (this.paused) this.#commands.push(() => super.play());
  }
  pause() {
    if (!this.paused) this.#commands.push(() => super.pause());
  }
  async answer() {
    while (this.#commands.length) {
      this.#commands.shift()();
      await clock.advance(50);
    }
  }
}
customElements.define('late-media', LateMedia);

async function mountPair(markup) {
  const player = await mount(
    `<record-player for="followed" motion="always" style="width: 450px"></record-player>${markup}`,
  );
  return [player, document.getElementById('followed')];
}

describe('a player with for', () => {
  it('follows and works an element that has only the least, and is defined later', async () => {
    const [player, media] = await mountPair('<bare-media id="followed"></bare-media>');
    const events = listen(player, 'play', 'pause');
    await settle();
    customElements.define('bare-media', BareMedia);
    await comeToRest();
    expect(textOf(player, 'time')).to.equal('0:00 / 1:40');
    expect(['speed', 'pitch', 'volume', 'mute', 'open'].filter((name) => part(player, name))).to.eql([]);
    await clickAt(centreOf(part(player, 'start')));
    await comeToRest();
    expect([media.paused, part(player, 'record').velocity]).to.eql([false, 200]);
    media.pause();
    media.currentTime = 50;
    await comeToRest();
    expect(stylusRadius(player)).to.be.closeTo(radiusAt(0.5), 0.7);
    await change(player, { currentTime: 75, volume: 0.5, speed: 45 });
    await comeToRest();
    expect(stylusRadius(player)).to.be.closeTo(radiusAt(0.75), 0.7);
    expect([media.currentTime, Object.keys(media), player.canScratch]).to.eql([
      75,
      ['paused', 'duration'],
      false,
    ]);
    expect([typesOf(events), warnings]).to.eql([['play', 'pause'], []]);
  });

  it('loses no press of Start on an element that answers late', async () => {
    const [player, media] = await mountPair('<late-media id="followed"></late-media>');
    const events = listen(player, 'play', 'pause');
    const pausedAfter = async (presses) => {
      for (let press = 0; press < presses; press++) part(player, 'start').click();
      await media.answer();
      return [player.paused, media.paused];
    };
    expect([await pausedAfter(2), await pausedAfter(1), await pausedAfter(2)]).to.eql([
      [true, true],
      [false, false],
      [false, false],
    ]);
    expect(typesOf(events)).to.eql(['play', 'pause', 'play', 'pause', 'play']);
  });

  it("goes by the element's word again when it never answers", async () => {
    const [player] = await mountPair('<late-media id="followed"></late-media>');
    part(player, 'start').click();
    await clock.advance(2999);
    expect(part(player, 'start').ariaLabel).to.equal('Pause');
    await clock.advance(1);
    expect(part(player, 'start').ariaLabel).to.equal('Play');
  });

  it("leaves the page's media session alone", async () => {
    const [player, media] = await mountPair('<late-media id="followed"></late-media>');
    const actions = [];
    navigator.mediaSession.metadata = new MediaMetadata({ title: "The page's" });
    navigator.mediaSession.setActionHandler = (action) => actions.push(action);
    try {
      void player.play();
      await media.answer();
      await comeToRest();
      expect(player.paused).to.equal(false);
      player.remove();
      await comeToRest();
      expect([navigator.mediaSession.metadata.title, actions]).to.eql(["The page's", []]);
    } finally {
      delete navigator.mediaSession.setActionHandler;
    }
  });
});
