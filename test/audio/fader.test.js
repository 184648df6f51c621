import { expect } from '@open-wc/testing';
import { Fader } from '../../src/player/engines/media/fader.ts';
import { UNHEARD_VOLUME } from '../../src/player/engines/element/media.ts';
import { useClock } from '../support/clock.js';

describe('a fade', () => {
  const clock = useClock();
  let media, fader, isSilent;
  beforeEach(() => {
    media = Object.assign(document.createElement('div'), { volume: 1, paused: true, currentTime: 0 });
    fader = new Fader(media);
    isSilent = false;
    fader.fadeOut(() => (isSilent = true));
  });

  it('makes no jump after the page has been busy', async () => {
    await clock.block(200);
    expect([media.volume > 0.7, isSilent]).to.eql([true, false]);
    await clock.advance(250);
    expect([media.volume, isSilent]).to.eql([UNHEARD_VOLUME, true]);
  });

  for (const ending of ['seeked', 'emptied', 'error']) {
    it(`in waits out a slow seek, until "${ending}"`, async () => {
      await clock.advance(260);
      fader.fadeIn();
      media.dispatchEvent(new Event('seeking'));
      await clock.advance(1000);
      expect(media.volume).to.equal(UNHEARD_VOLUME);
      media.dispatchEvent(new Event(ending));
      await clock.advance(115);
      expect(media.volume).to.be.closeTo(0.5, 0.03);
      await clock.advance(100);
      expect(media.volume).to.equal(1);
    });
  }

  it('in waits out a slow start', async () => {
    await clock.advance(260);
    fader.fadeIn();
    media.paused = false;
    await clock.advance(1000);
    expect(media.volume).to.equal(UNHEARD_VOLUME);
    media.currentTime = 0.01;
    await clock.advance(115);
    expect(media.volume).to.be.closeTo(0.5, 0.03);
  });

  it('out is not held up or turned round by a seek', async () => {
    for (const type of ['seeking', 'seeked']) media.dispatchEvent(new Event(type));
    await clock.advance(260);
    expect([media.volume, isSilent]).to.eql([UNHEARD_VOLUME, true]);
  });
});
