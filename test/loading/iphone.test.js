// Stand-ins for what an iPhone does, as WebKit's source has it. No real one has run these.
import { expect } from '@open-wc/testing';
import { sharedContextFor } from '../../src/player/engines/outlets/shared-context.ts';
import { until } from '../support/clock.js';
import { part } from '../support/dom.js';
import { centreOf } from '../support/geometry.js';
import { clickAt, fakePointer, moveTo } from '../support/input.js';
import { groove, mountPlayer, toneUrl, tracks } from '../support/player.js';
import {
  advances,
  leaveUnpainted,
  mediaOf,
  next,
  playing,
  readyToScratch,
  useRealMedia,
} from '../support/real-media.js';
import { useStandIns } from '../support/stand-ins.mjs';

useRealMedia();
leaveUnpainted();

const replace = useStandIns();
const sharedContext = sharedContextFor('');

function beWebKit({ apple }) {
  // Replaced first, so that it is put back.
  replace(HTMLVideoElement.prototype, 'mozHasAudio', {});
  delete HTMLVideoElement.prototype.mozHasAudio;
  // In this disguise Firefox would be asked, which can deadlock it.
  replace(AudioContext.prototype, 'outputLatency', { value: 0 });
  replace(HTMLMediaElement.prototype, 'getStartDate', { value() {} });
  if (apple) replace(HTMLMediaElement.prototype, 'webkitShowPlaybackTargetPicker', { value() {} });
}

describe('on an iPhone', () => {
  beforeEach(() => replace(navigator, 'userAgent', { value: 'iPhone' }));

  describe('where a volume that is set goes back to 1', () => {
    // The library asks once for a page, so this has to come before any other player.
    beforeEach(() => {
      const { get, set } = Object.getOwnPropertyDescriptor(HTMLMediaElement.prototype, 'volume');
      replace(HTMLMediaElement.prototype, 'volume', {
        get,
        set(volume) {
          set.call(this, volume);
          setTimeout(() => set.call(this, 1), 100);
        },
      });
    });

    it('the player has no volume slider, can still be muted, and stops under a hand with no fade', async () => {
      const player = await mountPlayer(`src="${toneUrl(60)}" volume="0.4"`);
      await player.play();
      await until(() => !part(player, 'volume'));
      await clickAt(centreOf(part(player, 'mute')));
      expect([player.volume, mediaOf(player).muted]).to.eql([1, true]);
      fakePointer(part(part(player, 'record'), 'disc'), 'pointerdown', groove(player, 100));
      expect(mediaOf(player).paused).to.equal(true);
    });
  });

  describe('where an element plays only once it has been loaded or played in a tap', () => {
    let isTap, unlocked;
    beforeEach(() => {
      beWebKit({ apple: true });
      unlocked = new Set();
      const { load, play } = HTMLMediaElement.prototype;
      replace(HTMLMediaElement.prototype, 'load', {
        value() {
          if (isTap) unlocked.add(this);
          load.call(this);
        },
      });
      replace(HTMLMediaElement.prototype, 'play', {
        value() {
          if (isTap) unlocked.add(this);
          return unlocked.has(this)
            ? play.call(this)
            : Promise.reject(new DOMException('No', 'NotAllowedError'));
        },
      });
    });

    async function tapPlay() {
      const player = await mountPlayer(`src="${toneUrl(60)}"`);
      isTap = true;
      void player.play();
      isTap = false;
      await advances(player);
      return player;
    }

    async function scratch(player) {
      const touch = (type) => fakePointer(part(part(player, 'record'), 'disc'), type, groove(player, 120));
      await readyToScratch(player, () => touch('pointerdown'));
      touch('pointercancel');
    }

    it('the worklet plays on after a scratch, past the silent switch until the next pause', async () => {
      const audioSession = { type: 'auto' };
      replace(navigator, 'audioSession', { value: audioSession });
      const player = await tapPlay();
      await scratch(player);
      await advances(player);
      expect([player.activeEngine, player.paused, audioSession.type]).to.eql(['worklet', false, 'playback']);
      player.pause();
      await until(() => audioSession.type === 'auto');
    });

    it('the media element is started after a scratch, if the silent one is refused all the same', async () => {
      const player = await tapPlay();
      unlocked = new Set([mediaOf(player)]);
      await scratch(player);
      expect([player.activeEngine, player.paused, mediaOf(player).paused]).to.eql(['media', false, false]);
    });
  });

  describe("the system's Pause, which only suspends the context,", () => {
    for (const attributes of ['engine="worklet"', 'surface-noise="1"']) {
      it(`pauses a player with ${attributes}`, async () => {
        const player = await playing(`src="${toneUrl(600)}" spin-up="0s" spin-down="0s" ${attributes}`);
        const { context } = sharedContext;
        await until(() => context.state === 'running');
        // Only said to be, since a real suspension in mid-sound can hang WebKitGTK.
        replace(context, 'state', { value: 'suspended' });
        await until(() => context.dispatchEvent(new Event('statechange')) && player.paused);
        delete context.state;
        await Promise.all([player.play(), next(player, 'play')]);
        await advances(player);
        expect([player.paused, player.error]).to.eql([false, null]);
      });
    }
  });

  describe('the audio context', () => {
    let contexts, resumes, lastResume;
    beforeEach(async () => {
      await sharedContext.context.close();
      contexts = new Set();
      resumes = 0;
      const { resume } = AudioContext.prototype;
      replace(AudioContext.prototype, 'resume', {
        value() {
          contexts.add(this);
          resumes++;
          lastResume = resume.call(this);
          return lastResume;
        },
      });
    });
    const rests = () => until(() => sharedContext.context.state === 'suspended');
    const liftFinger = (player) =>
      fakePointer(part(player, 'platter'), 'pointerup', groove(player, 100), { pointerType: 'touch' });
    const resumedDuring = (action) => {
      resumes = 0;
      action();
      return resumes;
    };

    it('is started inside the tap on Play, and then rests', async () => {
      const player = await mountPlayer(`src="${toneUrl(60)}"`);
      let duringTap;
      player.addEventListener('click', () => (duringTap = resumes));
      await clickAt(centreOf(part(player, 'start')));
      expect(duringTap).to.equal(1);
      await lastResume;
      await rests();
      expect([player.paused, resumes]).to.eql([false, 1]);
    });

    it('is started as a finger lifts, and again after an interruption', async () => {
      const player = await mountPlayer(`src="${toneUrl(60)}"`);
      const { context } = sharedContext;
      expect(resumedDuring(() => liftFinger(player))).to.equal(1);
      await lastResume;
      await rests();
      expect(resumedDuring(() => liftFinger(player))).to.equal(0);
      replace(context, 'state', { value: 'interrupted' });
      context.dispatchEvent(new Event('statechange'));
      expect(resumedDuring(() => liftFinger(player))).to.equal(1);
    });

    it('rests when a mouse has only come near', async () => {
      const player = await mountPlayer(`src="${toneUrl(60)}"`);
      let made;
      const { addModule } = AudioWorklet.prototype;
      replace(AudioWorklet.prototype, 'addModule', {
        value(url) {
          made = addModule.call(this, url);
          return made;
        },
      });
      await moveTo(groove(player, 100));
      await until(() => made !== undefined);
      await made;
      await rests();
      expect([sharedContext.context.state, player.paused]).to.eql(['suspended', true]);
    });
  });
});

describe('in Safari', () => {
  for (const [system, apple, children, expected] of [
    ['Safari', true, tracks(60, 30), ['previoustrack', 'nexttrack']],
    ['Safari', true, tracks(60), ['seekbackward', 'seekforward']],
    ['another browser', false, tracks(60, 30), ['seekbackward', 'seekforward', 'previoustrack', 'nexttrack']],
  ]) {
    it(`the lock screen of ${system} gets ${expected.join(', ')}`, async () => {
      const handlers = {};
      const player = await mountPlayer('', children);
      replace(navigator.mediaSession, 'setActionHandler', {
        value: (action, handler) => (handlers[action] = handler),
      });
      beWebKit({ apple });
      player.play();
      await until(() => handlers.play);
      expect(Object.keys(handlers).filter((action) => handlers[action] && /ward|track/.test(action))).to.eql(
        expected,
      );
    });
  }

  for (const [port, apple] of [
    ['Safari', true],
    ['WebKit with GStreamer', false],
  ]) {
    it(`a media element starts at speed and stops dead in ${port}, where each change of rate is heard`, async () => {
      const player = await mountPlayer(`src="${toneUrl(60)}" engine="media"`);
      const media = mediaOf(player);
      const rates = [];
      beWebKit({ apple });
      replace(media, 'playbackRate', { get: () => 1, set: (rate) => rates.push(rate) });
      await player.play();
      await advances(player);
      player.pause();
      expect([rates, media.paused]).to.eql([[], true]);
    });
  }

  it('before Safari 17.2, pitch follows speed by the prefixed property', async () => {
    replace(HTMLMediaElement.prototype, 'webkitPreservesPitch', { value: true, writable: true });
    const player = await mountPlayer(`src="${toneUrl(60)}"`);
    expect(mediaOf(player).webkitPreservesPitch).to.equal(false);
    player.preservesPitch = true;
    expect(mediaOf(player).webkitPreservesPitch).to.equal(true);
  });
});
