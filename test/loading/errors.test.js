import { expect } from '@open-wc/testing';
import { settle, until } from '../support/clock.js';
import { listen, mount, otherOrigin, part, warnings } from '../support/dom.js';
import { isWebKit } from '../support/engine.js';
import { centreOf } from '../support/geometry.js';
import { clickAt } from '../support/input.js';
import { fixtureFile, isArmAtRest, mountPlayer, textOf, toneUrl } from '../support/player.js';
import { leaveUnpainted, useRealMedia } from '../support/real-media.js';
import { useStandIns } from '../support/stand-ins.mjs';

useRealMedia();
leaveUnpainted();

describe('a player', () => {
  const MESSAGES = {
    'gone.mp3': 'gone.mp3 was not found (404).',
    'private.mp3': 'The server would not send private.mp3 (403).',
    'empty.mp3': 'empty.mp3 is empty.',
    'page.mp3': 'page.mp3 is not audio that this browser can play.',
    'text.mp3': 'text.mp3 is not audio that this browser can play.',
  };
  for (const [name, message] of Object.entries(MESSAGES)) {
    it(`says "${message}", and opens the next record`, async () => {
      const player = await mountPlayer();
      const errors = listen(player, 'error');
      void player.loadRecord({ src: `/media/${name}` }, true);
      await until(() => errors.length && isArmAtRest(player));
      await settle();
      expect([textOf(player, 'message'), errors.map((error) => error.message), player.paused]).to.eql([
        message,
        [message],
        true,
      ]);
      await player.loadRecord({ src: toneUrl(6) });
      await until(() => player.duration);
      await settle();
      expect([textOf(player, 'message'), player.error]).to.eql(['', null]);
    });
  }

  describe('when WebKitGTK gives metadata before it knows the format', () => {
    const replace = useStandIns();

    /** Until it can play through, every element is endless and has no tracks. */
    beforeEach(function () {
      if (!isWebKit) this.skip();
      const identified = new WeakSet();
      for (const [name, early] of Object.entries({ duration: Infinity, audioTracks: [] })) {
        const { get } = Object.getOwnPropertyDescriptor(HTMLMediaElement.prototype, name);
        replace(HTMLAudioElement.prototype, name, {
          get() {
            this.addEventListener('canplaythrough', () => identified.add(this), {
              capture: true,
              once: true,
            });
            if (this.readyState === 0) identified.delete(this);
            return this.readyState === 0 || identified.has(this) ? get.call(this) : early;
          },
        });
      }
    });

    it('opens a live stream', async () => {
      const player = await mountPlayer();
      await player.loadRecord({ src: otherOrigin('/media/live.mp3') }, true);
      await until(() => player.error || player.readyState >= player.HAVE_FUTURE_DATA);
      expect(player.error).to.equal(null);
      player.eject();
    });

    it('still says that a picture is not audio, once', async () => {
      const player = await mountPlayer();
      const errors = listen(player, 'error');
      void player.loadRecord({ src: '/media/green.png' }, true);
      await until(() => errors.length && isArmAtRest(player));
      expect(errors.map(({ message }) => message)).to.eql([
        'green.png is not audio that this browser can play.',
      ]);
    });
  });

  it('says what is wrong with a bad blob', async () => {
    const player = await mountPlayer();
    const UNPLAYABLE = 'The file is not audio that this browser can play.';
    for (const [blob, message] of [
      [new Blob([]), 'The file is empty.'],
      [new Blob(['words']), UNPLAYABLE],
      [new Blob(['words'], { type: 'audio/mpeg' }), UNPLAYABLE],
      [new Blob(['<html>Not found</html>']), UNPLAYABLE],
      [new Blob([await fixtureFile('green.png')]), UNPLAYABLE],
    ]) {
      const what = `${blob.size} bytes of "${blob.type}"`;
      expect([await player.loadRecord(blob), player.error?.message], what).to.eql([false, message]);
    }
  });

  describe('with a local file that is not audio', () => {
    const replace = useStandIns();

    for (const name of ['', 'page', 'page.ogg', 'page.mp3']) {
      it(`loads only the metadata of "${name}", since more would deadlock WebKitGTK`, async () => {
        const player = await mountPlayer('preload="auto"');
        const { set } = Object.getOwnPropertyDescriptor(HTMLMediaElement.prototype, 'src');
        const preloads = [];
        replace(HTMLAudioElement.prototype, 'src', {
          set(src) {
            preloads.push(this.preload);
            set.call(this, src);
          },
        });
        expect(await player.loadRecord(new File(['<html>Not found</html>'], name), true)).to.equal(false);
        expect(preloads).to.eql(['metadata']);
      });
    }
  });

  it('refuses a web page that WebKitGTK calls endless', async function () {
    if (!isWebKit) this.skip();
    const { prototype } = HTMLMediaElement;
    const real = Object.getOwnPropertyDescriptor(prototype, 'duration');
    Object.defineProperty(prototype, 'duration', {
      ...real,
      get() {
        return real.get.call(this) === 0 ? Infinity : real.get.call(this);
      },
    });
    try {
      const player = await mountPlayer();
      expect(await player.loadRecord(new Blob(['<html>Not found</html>']))).to.equal(false);
      expect(player.error.cause).to.equal('unplayable');
    } finally {
      Object.defineProperty(prototype, 'duration', real);
    }
  });

  it('warns of something that is no record', async () => {
    const player = await mountPlayer();
    for (const wrong of [undefined, 'song.mp3', {}, [], { tracks: [null] }, [new Blob(), 'a.mp3']])
      expect(await player.loadRecord(wrong)).to.equal(false);
    expect(warnings).to.have.length(6);
  });

  it('stays visibly stopped when autoplay is blocked, and starts on the next click', async () => {
    const { play } = HTMLMediaElement.prototype;
    HTMLMediaElement.prototype.play = () => Promise.reject(new DOMException('Blocked', 'NotAllowedError'));
    const player = await mount(
      `<record-player autoplay motion="always" src="${toneUrl(60)}"></record-player>`,
    );
    HTMLMediaElement.prototype.play = play;
    await until(() => player.paused && isArmAtRest(player));
    await settle();
    expect([
      player.paused,
      part(player, 'record').velocity,
      part(player, 'start').ariaLabel,
      player.error,
    ]).to.eql([true, 0, 'Play', null]);
    await clickAt(centreOf(part(player, 'start')));
    expect(player.paused).to.equal(false);
  });
});
