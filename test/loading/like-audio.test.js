// One list of operations, run on `<audio>` and on the player. docs/instead-of-audio.md lists what may differ.
import { expect } from '@open-wc/testing';
import { settle, sleep, until } from '../support/clock.js';
import { change, listen, mount, typesOf } from '../support/dom.js';
import { mountPlayer, requestLog, toneUrl } from '../support/player.js';
import { leaveUnpainted, next, useRealMedia } from '../support/real-media.js';

/** The rest come as the network or the clock has it. */
const EVENTS = [
  'abort',
  'emptied',
  'loadstart',
  'loadedmetadata',
  'seeking',
  'seeked',
  'play',
  'pause',
  'ended',
  'error',
  'volumechange',
];
const PROPERTIES = [
  'paused',
  'ended',
  'seeking',
  'duration',
  'volume',
  'muted',
  'loop',
  'playbackRate',
  'defaultPlaybackRate',
  'preload',
];

const loaded = (media) => next(media, 'loadeddata');
const outcomeOf = (promise) =>
  promise.then(
    () => 'played',
    ({ name }) => name,
  );
const source = (src, type = '') => `<source src="${src}" ${type && `type="${type}"`}>`;
const TONE = `src="${toneUrl(6)}" preload="auto"`;

/** Each has attributes, children, and steps. What a step returns is compared too. */
const RUNS = {
  seeks: [
    TONE,
    '',
    loaded,
    (media) => (
      (media.currentTime = 5.5),
      Promise.all([media.seeking, next(media, 'seeked').then(() => media.currentTime)])
    ),
  ],
  'takes a new src at once': [
    TONE,
    '',
    loaded,
    (media) => {
      media.src = toneUrl(3);
      const atOnce = [media.duration, media.readyState, media.currentTime];
      media.playbackRate = 1.5;
      return loaded(media).then(() => [atOnce, media.currentSrc]);
    },
  ],
  'starts a new src at the default rate': [
    TONE,
    '',
    loaded,
    (media) => void (media.defaultPlaybackRate = 1.25),
    (media) => ((media.src = toneUrl(3)), loaded(media)),
  ],
  'loads afresh': [
    TONE,
    '',
    loaded,
    (media) => ((media.currentTime = 2), next(media, 'seeked')),
    (media) => (media.load(), Promise.all([media.readyState, media.currentTime, loaded(media)])),
  ],
  'goes on to a new src that is played at once': [
    `${TONE} spin-up="0s" spin-down="0s"`,
    '',
    loaded,
    (media) => ((media.src = toneUrl(60)), outcomeOf(media.play())),
  ],
  'lets go of a src that a script set': [
    'preload="auto"',
    '',
    (media) => ((media.src = toneUrl(3)), loaded(media).then(() => media.getAttribute('src'))),
    (media) => (
      media.removeAttribute('src'),
      media.load(),
      next(media, 'emptied').then(() => [media.src, media.readyState])
    ),
  ],
  'writes its settings to their attributes at once': [
    'preload="auto"',
    '',
    (media) => {
      const written = () =>
        ['preload', 'loop', 'autoplay', 'crossorigin'].map((name) => media.getAttribute(name));
      Object.assign(media, { preload: 'none', loop: true, autoplay: true, crossOrigin: 'anonymous' });
      const on = written();
      Object.assign(media, { preload: 'metadata', loop: false, autoplay: false, crossOrigin: null });
      return [on, written()];
    },
  ],
  'changes volume and mutes': [
    TONE,
    '',
    loaded,
    (media) => ((media.volume = 0.5), next(media, 'volumechange')),
    (media) => ((media.muted = true), next(media, 'volumechange')),
  ],
  'has an error by the time that play() rejects': [
    'preload="auto"',
    '',
    async (media, events) => {
      media.src = '/media/gone.mp3';
      const reason = await outcomeOf(media.play());
      const code = media.error.code === media.error.MEDIA_ERR_SRC_NOT_SUPPORTED;
      // The player also stops, where `<audio>` is left unpaused.
      media.pause();
      await until(() => ['error', 'pause'].every((type) => typesOf(events).includes(type)));
      return [reason, code];
    },
  ],
  'takes the first <source> that plays': [
    'preload="auto"',
    source('/media/a.xyz', 'audio/x-unknown') +
      source('/media/gone.mp3') +
      source(toneUrl(60)) +
      source(toneUrl(6)),
    async (media) => [await outcomeOf(media.play()), media.currentSrc, media.error],
  ],
  'loads a changed <source>': [
    'preload="auto"',
    source(toneUrl(3)),
    loaded,
    (media) => (
      (media.firstChild.src = toneUrl(6)),
      media.load(),
      loaded(media).then(() => media.currentSrc)
    ),
  ],
  'knows what it can play, and its constants': [
    'preload="metadata"',
    '',
    (media) => [
      ['audio/mpeg', 'audio/ogg; codecs=opus', 'text/html', ''].map((type) => media.canPlayType(type)),
      [media.networkState, media.readyState, media.currentSrc, media.played.length],
      Object.keys(HTMLMediaElement).map((name) => [name, media[name], media.constructor[name]]),
    ],
  ],
};

/** WebKit keeps a volume in single precision. */
const rounded = (value) => (typeof value === 'number' ? value.toFixed(4) : value);

async function run(tag, attributes, children, ...steps) {
  const holder = await mount('<div></div>');
  holder.innerHTML = `<${tag} ${attributes}>${children}</${tag}>`;
  const media = holder.firstChild;
  const events = listen(media, ...EVENTS);
  const seen = [];
  for (const step of steps) {
    const result = await step(media, events);
    seen.push({ result, ...Object.fromEntries(PROPERTIES.map((name) => [name, rounded(media[name])])) });
  }
  const types = typesOf(events);
  media.pause();
  return { seen, types };
}

useRealMedia();
leaveUnpainted();

describe('in place of <audio>, a player', () => {
  for (const [name, operations] of Object.entries(RUNS)) {
    it(name, async () => {
      const { seen, types } = await run('audio', ...operations);
      const [attributes, ...rest] = operations;
      // It tells of a fault once it knows the cause, which is after it has stopped.
      const inOrder = (list) => (list.includes('error') ? [...list].sort() : list);
      for (const engine of ['media', 'worklet']) {
        const ours = await run('record-player', `${attributes} engine="${engine}"`, ...rest);
        expect(ours.seen, engine).to.eql(seen);
        expect(inOrder(ours.types), engine).to.eql(inOrder(types));
      }
    });
  }

  it('tells each <source> that fails, and then names the fault', async () => {
    const holder = await mount('<div></div>');
    const player = document.createElement('record-player');
    player.innerHTML = source('/media/gone.mp3') + source('/media/private.mp3');
    const failures = [...player.children].map((each) => listen(each, 'error'));
    holder.append(player);
    const reason = await outcomeOf(player.play());
    expect([failures.map(({ length }) => length), player.error.cause, player.paused]).to.eql([
      [1, 1],
      'missing',
      true,
    ]);
    expect(reason).to.not.equal('played');
  });

  for (const [way, markup] of Object.entries({
    src: (url) => `src="${url}">`,
    '<source>': (url) => `>${source(url)}`,
    links: (url) => `><a href="${url}">A</a><a href="${url}&2">B</a>`,
  })) {
    it(`asks for nothing under preload="none" until it is played, with ${way}`, async () => {
      const [query, requests] = requestLog();
      const player = await mount(
        `<record-player preload="none" ${markup(`/media/id3v23.mp3?${query}`)}</record-player>`,
      );
      const events = listen(player, 'suspend', 'loadedmetadata');
      await sleep(500);
      expect([await requests(), player.duration]).to.eql([[], NaN]);
      await player.play();
      await until(() => player.record.artist === 'Sine & Søn' && typesOf(events).includes('loadedmetadata'));
    });
  }

  it('takes the record off for an empty src, with no fault', async () => {
    const player = await mount(`<record-player ${TONE}></record-player>`);
    const events = listen(player, 'emptied', 'error');
    player.src = '';
    await settle();
    expect([player.record, player.error, typesOf(events)]).to.eql([null, null, ['emptied']]);
  });

  it('loads under preload="none" when it is told to', async () => {
    const player = await mount(`<record-player preload="none" src="${toneUrl(6)}"></record-player>`);
    player.load();
    await next(player, 'canplay');
    expect([player.duration, player.paused]).to.eql([6, true]);
  });

  it('loads a <source> before it is on a page', async () => {
    const player = document.createElement('record-player');
    player.innerHTML = source(toneUrl(3));
    await next(player, 'loadedmetadata');
    expect(player.duration).to.equal(3);
  });

  it('loads before it is on a page, and keeps autoplay for when it is', async () => {
    const player = Object.assign(document.createElement('record-player'), {
      autoplay: true,
      src: toneUrl(60),
    });
    await next(player, 'loadedmetadata');
    expect([player.duration, player.paused]).to.eql([60, true]);
    (await mount('<div></div>')).append(player);
    await next(player, 'play');
    expect(player.paused).to.equal(false);
  });

  it('sends its sound to the device that is asked for, or says that it cannot', async () => {
    const player = await mount(`<record-player ${TONE}></record-player>`);
    const audio = player.shadowRoot.querySelector('audio');
    audio.setSinkId = async (id) => Object.defineProperty(audio, 'sinkId', { value: id });
    await player.setSinkId('kitchen');
    expect(player.sinkId).to.equal('kitchen');
    audio.setSinkId = undefined;
    expect(await outcomeOf(player.setSinkId('hall'))).to.equal('NotSupportedError');
  });

  it('puts its own record back on when src is set to the same value', async () => {
    const player = await mountPlayer(`src="${toneUrl(20)}"`);
    for (const takeOff of [() => player.eject(), () => player.loadRecord({ src: toneUrl(30) })]) {
      await until(() => player.readyState > 0);
      await takeOff();
      await change(player, { src: toneUrl(20) });
      expect(player.record.label).to.equal('tone-20');
    }
  });
});
