// Which engine plays, and what happens when one cannot go on.
import { expect } from '@open-wc/testing';
import { sharedContextFor } from '../../src/player/engines/outlets/shared-context.ts';
import { sleep, until } from '../support/clock.js';
import { listen, mount, otherOrigin, part, typesOf } from '../support/dom.js';
import { isFirefox, isWebKit } from '../support/engine.js';
import { fakePointer } from '../support/input.js';
import { groove, mountPlayer, requestLog, toneUrl, tracks } from '../support/player.js';
import {
  advances,
  atRest,
  leaveUnpainted,
  mediaOf,
  playing,
  rateOf,
  readyToScratch,
  useRealMedia,
} from '../support/real-media.js';
import { useStandIns } from '../support/stand-ins.mjs';

useRealMedia();
leaveUnpainted();

const replace = useStandIns();
const SIXTY = `src="${toneUrl(60)}"`;
const WORKLET = `${SIXTY} engine="worklet" spin-up="0s"`;
const linksTo = (...urls) => urls.map((url) => `<a href="${url}">A</a>`).join('');
const playingElements = (player) =>
  [...player.shadowRoot.querySelectorAll('audio')].filter(({ paused }) => !paused);
const touch = (player, type) => fakePointer(part(part(player, 'record'), 'disc'), type, groove(player, 120));

async function holdAndLetGo(player) {
  await readyToScratch(player, () => touch(player, 'pointerdown'));
  await sleep(400);
  touch(player, 'pointerup');
  await advances(player);
}

describe('the engine', () => {
  for (const [what, attributes, children, expected] of [
    ['one file', SIXTY, '', isFirefox || isWebKit ? 'worklet' : 'media'],
    ['one file with no ramps', `${SIXTY} spin-up="0s" spin-down="0s"`, '', 'media'],
    ['an album', 'spin-up="0s" spin-down="0s"', tracks(20, 30), 'worklet'],
    ['an album that asks for media', 'engine="media"', tracks(20, 30), 'media'],
    [
      'an album without CORS',
      'engine="worklet"',
      linksTo(...[20, 30].map(toneUrl).map(otherOrigin)),
      'media',
    ],
    [
      'an album with CORS',
      '',
      linksTo(...[20, 30].map((each) => `${otherOrigin(toneUrl(each))}?cors`)),
      'worklet',
    ],
    [
      'an album from a host with no ranges',
      '',
      linksTo(...[20, 30].map((each) => `${toneUrl(each)}?noranges`)),
      'worklet',
    ],
    ['a format whose seams would click', 'src="/media/recording.webm" engine="worklet"', '', 'media'],
  ]) {
    it(`for ${what} is ${expected}`, async () => {
      const player = await mountPlayer(attributes, children);
      await player.play();
      await advances(player);
      const [{ currentSrc }, ...others] = playingElements(player);
      expect([player.activeEngine, others]).to.eql([expected, []]);
      // Beside the worklet, a silent file plays for the media keys.
      if (!attributes.includes('webm'))
        expect(currentSrc.startsWith('blob:')).to.equal(expected === 'worklet');
    });
  }

  it('is the worklet once a hand has played the record, until the next record', async () => {
    const player = await playing(`${SIXTY} spin-up="0s" spin-down="0s"`);
    await holdAndLetGo(player);
    expect([player.activeEngine, mediaOf(player).paused]).to.eql(['worklet', true]);
    player.src = toneUrl(30);
    expect(player.activeEngine).to.equal('media');
  });

  it('on a phone is the worklet only from a hand to the next pause', async () => {
    replace(navigator, 'userAgent', { value: 'Android' });
    const player = await playing('spin-up="0s" spin-down="0s"', tracks(60, 30));
    const engines = [player.activeEngine];
    await holdAndLetGo(player);
    engines.push(player.activeEngine);
    player.pause();
    await atRest(player);
    const { currentTime } = player;
    await player.play();
    expect([...engines, player.activeEngine]).to.eql(['media', 'worklet', 'media']);
    expect(player.currentTime).to.be.within(currentTime - 0.01, currentTime + 1);
  });

  it('on an iPhone has one audio context, which plays past the silent switch only from a hand to the next pause', async () => {
    const audioSession = { type: 'auto' };
    replace(navigator, 'userAgent', { value: 'iPhone' });
    const { context } = sharedContextFor('');
    await until(() => context.state === 'suspended');
    replace(navigator, 'audioSession', { value: audioSession });
    const player = await playing('', tracks(60, 30));
    for (const track of [0, 1]) {
      player.track = track;
      await player.play();
      await until(() => player.duration === [60, 30][track] && player.currentTime > 0.1);
      await holdAndLetGo(player);
      expect([context.state, audioSession.type]).to.eql(['running', 'playback']);
      player.pause();
      await until(() => context.state === 'suspended');
      expect(audioSession.type).to.equal('auto');
    }
  });

  it('becomes media as soon as the pitch is to be kept', async () => {
    const player = await playing(`${WORKLET} speed="45"`);
    player.preservesPitch = true;
    await until(() => player.activeEngine === 'media');
    await advances(player);
    expect([mediaOf(player).preservesPitch, mediaOf(player).playbackRate.toFixed(2)]).to.eql([true, '1.35']);
  });
});

describe('a media element takes over at the same place', () => {
  async function expectTakeOver(player, action) {
    const events = listen(player, 'pause', 'error', 'emptied', 'loadstart', 'loadedmetadata');
    await action();
    await until(() => player.activeEngine === 'media');
    await advances(player);
    expect(mediaOf(player).currentTime).to.be.within(30, 34);
    expect(typesOf(events)).to.eql([]);
  }

  it('when a decoder fails', async () => {
    const player = await playing('src="/media/long.mp3" engine="worklet" spin-up="0s"');
    await expectTakeOver(player, () => {
      replace(OfflineAudioContext.prototype, 'decodeAudioData', {
        value: () => Promise.reject(new Error('No')),
      });
      player.currentTime = 30;
    });
  });

  it('when the worklet fails', async () => {
    let node;
    const { connect } = AudioNode.prototype;
    replace(AudioWorkletNode.prototype, 'connect', {
      value(destination) {
        node = this;
        return connect.call(this, destination);
      },
    });
    const player = await playing(WORKLET);
    player.currentTime = 30;
    await advances(player);
    await expectTakeOver(player, () => node.onprocessorerror());
  });
});

describe('on the worklet, a player', () => {
  it('waits while the network stalls, and goes on from there', async () => {
    const { fetch } = window;
    let stall;
    replace(window, 'fetch', {
      value: (...request) => Promise.resolve(stall?.promise).then(() => fetch(...request)),
    });
    const player = await mountPlayer(`src="${toneUrl(600)}" engine="worklet" spin-up="0s" speed="400"`);
    await player.play();
    stall = Promise.withResolvers();
    const events = listen(player, 'waiting', 'playing', 'pause', 'seeking');
    await until(() => events.at(-1)?.type === 'waiting' && rateOf(player) === 0 && player.readyState < 3);
    await sleep(500);
    const { currentTime } = player;
    await sleep(300);
    expect([player.currentTime, player.paused]).to.eql([currentTime, false]);
    player.speed = 33;
    stall.resolve();
    await advances(player);
    expect([events.at(-1).type, player.activeEngine]).to.eql(['playing', 'worklet']);
    expect(player.currentTime - currentTime).to.be.below(8);
  });

  it('empties its media element, but in WebKitGTK not while that is finding the format', async () => {
    const player = await mountPlayer(WORKLET);
    const media = mediaOf(player);
    Object.defineProperty(media, 'readyState', { value: 0, configurable: true });
    await player.play();
    await advances(player);
    const wasKept = media.hasAttribute('src');
    delete media.readyState;
    await advances(player, 0.6);
    expect([wasKept, media.hasAttribute('src')]).to.eql([isWebKit, false]);
  });

  it('says that the connection was lost, whatever the media element that takes over makes of it', async () => {
    const player = await playing(`src="${toneUrl(600)}" engine="worklet" spin-up="0s"`);
    const { set } = Object.getOwnPropertyDescriptor(HTMLMediaElement.prototype, 'src');
    replace(window, 'fetch', { value: () => Promise.reject(new TypeError('Failed to fetch')) });
    replace(HTMLAudioElement.prototype, 'src', {
      set() {
        set.call(this, '/media/text.mp3');
      },
    });
    player.currentTime = 300;
    await until(() => player.error);
    expect([player.error.cause, player.currentTime, player.paused]).to.eql(['lost', 300, true]);
  });

  it('stays paused, and asks for no samples, when autoplay is blocked', async () => {
    const [query, requests] = requestLog();
    replace(HTMLMediaElement.prototype, 'play', {
      value: () => Promise.reject(new DOMException('Blocked', 'NotAllowedError')),
    });
    const player = await mount(
      `<record-player src="${toneUrl(60)}?${query}" engine="worklet" preload="none">`,
    );
    const events = listen(player, 'play', 'error');
    const reason = await player.play().catch(({ name }) => name);
    await sleep(300);
    expect([reason, player.paused, events, await requests()]).to.eql(['NotAllowedError', true, [], []]);
  });

  it('pauses when the system pauses its silent media element', async () => {
    const player = await playing(WORKLET);
    playingElements(player)[0].pause();
    await until(() => player.paused);
    await atRest(player);
    expect([player.error, playingElements(player)]).to.eql([null, []]);
  });

  it('tells the system its position', async () => {
    const states = [];
    replace(navigator.mediaSession, 'setPositionState', { value: (state) => states.push(state) });
    const player = await playing(WORKLET);
    player.currentTime = 40;
    await until(() => states.at(-1)?.position >= 40);
    expect(states.at(-1)).to.include({ duration: 60, playbackRate: 1 });
  });

  it('stops at the end once loop is taken off, though the next lap has been decoded', async () => {
    const player = await playing(`src="${toneUrl(2)}" loop spin-up="0s"`);
    const events = listen(player, 'seeked');
    player.currentTime = 0;
    await until(() => events.length > 0);
    player.loop = false;
    await until(() => player.ended);
    expect([player.currentTime, events.length]).to.eql([2, 1]);
  });

  it('stops at a track that is missing, and says so', async () => {
    const player = await mount(
      `<record-player spin-up="0s">${linksTo(toneUrl(1), '/media/gone.mp3')}</record-player>`,
    );
    await player.play();
    await until(() => player.error);
    expect([player.error.cause, player.track, player.paused]).to.eql(['missing', 1, true]);
  });

  it('reads nothing more once it is removed', async () => {
    const [query, requests] = requestLog();
    const player = await playing(
      'spin-up="0s"',
      linksTo(...[600, 60].map((each) => `${toneUrl(each)}?delay=200&${query}`)),
    );
    player.currentTime = 300;
    player.remove();
    await sleep(400);
    const { length } = await requests();
    await sleep(800);
    expect(await requests()).to.have.length(length);
  });
});

describe('a change of track', () => {
  it('on media keeps the settings, and outside WebKitGTK goes to an element that has loaded already', async () => {
    const player = await playing('engine="media" spin-up="0s" volume="0.5" speed="45"', tracks(4, 30));
    let readyState;
    player.addEventListener('trackchange', () => ({ readyState } = player));
    await until(() => player.track === 1 && player.currentTime > 0.2);
    const [{ volume, playbackRate }, ...others] = playingElements(player);
    expect([readyState > 1, volume.toFixed(2), playbackRate.toFixed(2), others]).to.eql([
      !isWebKit,
      '0.50',
      '1.35',
      [],
    ]);
  });
});

describe('on media', () => {
  it('an Ogg file under loop goes round and round, and is not left to the loop that sticks in WebKitGTK', async () => {
    const player = await mountPlayer('src="/media/tagged.opus" loop spin-up="0s" engine="media"');
    const events = listen(player, 'pause', 'ended', 'error');
    await player.play();
    for (let round = 0; round < 3; round++) {
      await until(() => player.currentTime > 0.6 * player.duration, 'the end');
      await until(() => player.currentTime < 0.4 * player.duration, 'the start');
    }
    expect([typesOf(events), mediaOf(player).loop]).to.eql([[], !isWebKit]);
  });

  it('the motor with 0s starts at full speed, and stops dead', async () => {
    const player = await mountPlayer(`${SIXTY} spin-up="0s" spin-down="0s"`);
    const started = player.play();
    expect(mediaOf(player).playbackRate).to.equal(1);
    await started;
    await advances(player);
    player.pause();
    expect([mediaOf(player).paused, mediaOf(player).playbackRate]).to.eql([true, 1]);
  });
});

for (const engine of ['media', 'worklet']) {
  it(`the motor on ${engine} takes the times that it is given, where it has ramps`, async () => {
    const player = await mountPlayer(`${SIXTY} engine="${engine}" spin-up="100s" spin-down="100s"`);
    const hasRamps = engine === 'worklet' || !(isFirefox || isWebKit);
    await player.play();
    await sleep(900);
    expect(rateOf(player)).to.be.within(...(hasRamps ? [0.001, 0.2] : [1, 1]));
    player.spinUp = 0;
    await player.play();
    await advances(player);
    player.pause();
    await sleep(900);
    expect(rateOf(player)).to.be.within(...(hasRamps ? [0.9, 0.999] : [0, 0]));
  });
}
