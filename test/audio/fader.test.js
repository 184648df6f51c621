import { expect } from '@open-wc/testing';
import { Fader } from '../../src/audio/outputs/fader.ts';
import { useClock } from '../support/clock.js';

describe('a fade', () => {
  const clock = useClock();
  let media, fader, isSilent;
  beforeEach(() => {
    media = Object.assign(new EventTarget(), { volume: 1 });
    fader = new Fader(media);
    isSilent = false;
    fader.fadeOut(() => (isSilent = true));
  });

  it('makes no jump after the page has been busy', async () => {
    clock.block(200);
    await clock.advance(0);
    expect([media.volume > 0.7, isSilent]).to.eql([true, false]);
    await clock.advance(130);
    expect([media.volume, isSilent]).to.eql([0, true]);
  });

  for (const ending of ['seeked', 'emptied', 'error']) {
    it(`in waits out a slow seek, until "${ending}"`, async () => {
      await clock.advance(200);
      fader.fadeIn();
      media.dispatchEvent(new Event('seeking'));
      await clock.advance(1000);
      expect(media.volume).to.equal(0);
      media.dispatchEvent(new Event(ending));
      await clock.advance(115);
      expect(media.volume).to.be.closeTo(0.5, 0.03);
      await clock.advance(100);
      expect(media.volume).to.equal(1);
    });
  }

  it('out is not held up or turned round by a seek', async () => {
    for (const type of ['seeking', 'seeked']) media.dispatchEvent(new Event(type));
    await clock.advance(200);
    expect([media.volume, isSilent]).to.eql([0, true]);
  });
});
